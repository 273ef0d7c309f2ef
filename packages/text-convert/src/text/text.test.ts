import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { forAllSeeds, randomChunks } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
import { asLazyText, isLazyText } from '../index.js';
import * as X from './index.js';

const isCat = (char) => char === '😻';
const plain = (value) =>
  isLazyText(value) ? String(value) : typeof value === 'object' ? Array.from(value, plain) : value;

const MODEL = {
  length: (s) => [[], [...s].length],
  at: (s, n) => [[n], [...s].at(n)],
  find: (s) => [[isCat], [...s].find(isCat)],
  findIndex: (s) => [[isCat], [...s].findIndex(isCat)],
  take: (s, n) => [[n], [...s].slice(0, Math.max(n, 0)).join('')],
  drop: (s, n) => [[n], [...s].slice(Math.max(n, 0)).join('')],
  count: (s, _, needle) => [[needle], s.split(needle).length - 1],
  strip: (s) => [[], s.trim()],
  filter: (s) => [[isCat], [...s].filter(isCat).join('')],
  splitOn: (s, _, needle) => [[needle], s.split(needle)],
  splitWith: (s) => [[isCat], s.split('😻')],
  replaceAll: (s, _, needle) => [[needle, '$&'], s.split(needle).join('$&')],
  startsWith: (s, _, needle) => [[needle], s.startsWith(needle)],
  endsWith: (s, _, needle) => [[needle], s.endsWith(needle)],
  includes: (s, _, needle) => [[needle], s.includes(needle)],
  lines: (s) => [[{ newline: 'lf-or-crlf' }], s ? s.replace(/\r?\n$/, '').split(/\r?\n/) : []],
  words: (s) => [[], s.match(/\S+/g) ?? []],
};

describe.each([
  ['strict', (text) => text],
  ['lazy', (text, random) => asLazyText(L.fromChunks(randomChunks(B.utf8(text), random)))],
])('%s text', (_, make) => {
  it.each(Object.entries(MODEL))('%s', (name, model) => {
    forAllSeeds(200, (random) => {
      const some = (length) =>
        Array.from({ length }, () => ['a', '😻', '😺', '\n', '\r', '\u3000'][random(6)]).join('');
      const text = some(random(10));
      const [args, want] = model(text, random(14) - 3, some(1 + random(2)));
      expect(plain(X[name](make(text, random), ...args))).toEqual(want);
    });
  });
});

it('works on endless text', () => {
  const endless = asLazyText(L.cycle(B.utf8('😻 a\n')));
  const [line] = X.lines(endless);
  expect(
    [line, X.take(X.join(X.words(endless), asLazyText('-')), 3), X.index(endless, 4)].map(String),
  ).toEqual(['😻 a', '😻-a', '😻']);
});

it('refuses half of a pair', () => {
  expect(() => X.splitOn('😻', '\ude3b')).toThrow('lone surrogate');
  expect(() => X.length('\ud83d')).toThrow('lone surrogate');
  expect(() => X.index('😻', 1)).toThrow('no code point at index 1');
});
