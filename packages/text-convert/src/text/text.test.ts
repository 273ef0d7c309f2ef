import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { forAllSeeds, randomChunks } from '@bytestring/test-kit';
import assert from 'node:assert/strict';
import { describe, expect, it } from 'vitest';
import { asLazyText, isLazyText } from '../index.js';
import * as X from './index.js';

const isCat = (char) => char === '😻';
const plain = (value) =>
  isLazyText(value) ? String(value) : typeof value === 'object' ? Array.from(value, plain) : value;

const notA = (char) => char !== 'a';
const cut = (s, at) => [[...s].slice(0, at).join(''), [...s].slice(at).join('')];
const cutEnd = (s, n) => cut(s, Math.max([...s].length - Math.max(n, 0), 0));
const spanned = (s) => cut(s, [...s, 'a'].indexOf('a'));
const spannedEnd = (s) => cut(s, [...s].lastIndexOf('a') + 1);
const padded = (s, n, side) => {
  const chars = [...s];
  for (let i = 0; chars.length < n; i++) chars[side(i)]('😺');
  return [[n, '😺'], chars.join('')];
};
/** Every position of `needle`, overlaps included, in code points. */
const matches = (s, needle) =>
  [...s, ''].flatMap((_, at) => (cut(s, at)[1].startsWith(needle) ? [at] : []));
/** For the functions that take an empty needle too. */
const orEmpty = (model) => (s, n, needle) => {
  const used = n < 0 ? '' : needle;
  return [[used], model(s, matches(s, used), [...used].length)];
};

const MODEL = {
  isEmpty: (s) => [[], s === ''],
  span: (s) => [[notA], spanned(s)],
  takeEnd: (s, n) => [[n], cutEnd(s, n)[1]],
  dropEnd: (s, n) => [[n], cutEnd(s, n)[0]],
  takeWhile: (s) => [[notA], spanned(s)[0]],
  dropWhile: (s) => [[notA], spanned(s)[1]],
  takeWhileEnd: (s) => [[notA], spannedEnd(s)[1]],
  dropWhileEnd: (s) => [[notA], spannedEnd(s)[0]],
  dropAround: (s) => [[notA], spannedEnd(spanned(s)[1])[0]],
  uncons: (s) => [[], s ? cut(s, 1) : undefined],
  unsnoc: (s) => [[], s ? cut(s, -1) : undefined],
  reverse: (s) => [[], [...s].reverse().join('')],
  chunksOf: (s, n) => [[n + 4], s.match(new RegExp(`.{1,${n + 4}}`, 'gsu')) ?? []],
  justifyLeft: (s, n) => padded(s, n, () => 'push'),
  justifyRight: (s, n) => padded(s, n, () => 'unshift'),
  center: (s, n) => padded(s, n, (i) => (i % 2 ? 'push' : 'unshift')),
  stripPrefix: orEmpty((s, found, size) => (found[0] === 0 ? cut(s, size)[1] : undefined)),
  stripSuffix: orEmpty((s, found, size) =>
    found.includes([...s].length - size) ? cutEnd(s, size)[0] : undefined,
  ),
  breakOn: orEmpty((s, found) => cut(s, found[0] ?? Infinity)),
  breakOnEnd: orEmpty((s, found, size) => cut(s, found.length ? found.at(-1) + size : 0)),
  splitOnce: orEmpty((s, [at], size) =>
    at === undefined ? undefined : [cut(s, at)[0], cut(s, at + size)[1]],
  ),
  breakOnAll: (s, _, needle) => {
    const apart = [];
    for (const at of matches(s, needle))
      if (!apart.length || at >= apart.at(-1) + [...needle].length) apart.push(at);
    return [[needle], apart.map((at) => cut(s, at))];
  },
  commonPrefixes: (s, n, needle) => {
    const other = cut(s, n)[0] + needle;
    const shared = [...s, ''].findIndex((char, at) => char !== [...other][at]);
    return [[other], shared ? [...cut(s, shared), cut(other, shared)[1]] : undefined];
  },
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

const ALPHABET = ['a', '😻', '😺', '\n', '\r', '\u3000', 'é'];
const chunked = (text, random) => asLazyText(L.fromChunks(randomChunks(B.utf8(text), random)));
/** Of unknown length, like a file. */
const streamed = (chunks) => asLazyText(L.fromChunks(() => chunks));

describe.each([
  ['strict', (text) => text],
  ['lazy', chunked],
  ['streamed', (text, random) => streamed(randomChunks(B.utf8(text), random))],
])('%s text', (flavour, make) => {
  const someText = (random, length) =>
    Array.from({ length }, () => ALPHABET[random(ALPHABET.length)]).join('');

  it.each(Object.entries(MODEL))('%s', (name, model) => {
    forAllSeeds(200, (random) => {
      const text = someText(random, random(random(8) ? 10 : 60));
      const [args, want] = model(text, random(14) - 3, someText(random, 1 + random(2)));
      const result = X[name](make(text, random), ...args);
      // A lazy result must give the same on a second pass.
      assert.deepEqual([plain(result), plain(result)], [want, want]);
    });
  });

  it('unlines and unwords', () => {
    forAllSeeds(200, (random) => {
      const items = Array.from({ length: random(4) }, () => someText(random, random(3)));
      const pieces = items.map((item) => make(item, random));
      const given = () => (flavour === 'streamed' ? pieces.values() : pieces);
      const results = [X.unlines(given()), X.unwords(given())];
      const want = [items.map((item) => `${item}\n`).join(''), items.join(' ')];
      expect([plain(results), plain(results)]).toEqual([want, want]);
      const lazy = flavour === 'streamed' || pieces.some(isLazyText);
      expect(results.map(isLazyText)).toEqual([lazy, lazy]);
    });
  });

  it('keeps its flavour, and a leading U+FEFF', () => {
    forAllSeeds(10, (random) => {
      const text = make('a\ufeff', random);
      const results = [
        X.takeEnd(text, 1),
        X.dropWhile(text, (char) => char === 'a'),
        X.takeWhileEnd(text, notA),
        X.breakOnEnd(text, 'a')[1],
        X.splitOnce(text, 'a')[1],
        X.stripPrefix(text, make('a', random)),
        X.commonPrefixes(text, make('ab', random))[1],
        X.uncons(text)[1],
        X.dropEnd(X.reverse(text), 1),
        X.center(X.drop(text, 1), -Infinity, ' '),
        [...X.chunksOf(text, 1)][1],
      ];
      for (const result of results)
        expect([String(result), isLazyText(result)]).toEqual(['\ufeff', flavour !== 'strict']);
    });
  });

  it('takes Infinity as a count, and text longer than its blocks', () => {
    forAllSeeds(2, (random) => {
      const long = 'a😻'.repeat(5000);
      const text = make(long, random);
      expect(
        plain([X.takeEnd(text, Infinity), X.dropEnd(text, Infinity), X.chunksOf(text, Infinity)]),
      ).toEqual([long, '', [long]]);
      expect(String(X.reverse(text))).toBe('😻a'.repeat(5000));
      expect(String(X.justifyRight(text, 19_000, '😺'))).toBe('😺'.repeat(9000) + long);
    });
  });

  it.each([
    ['takeEnd', 1.5],
    ['dropEnd', NaN],
    ['chunksOf', 0],
    ['chunksOf', '2'],
    ['takeWhile', 'a'],
    ['dropWhile'],
    ['takeWhileEnd', null],
    ['dropWhileEnd', /a/],
    ['dropAround', 1],
    ['justifyLeft', 3],
    ['justifyLeft', 3, ''],
    ['justifyRight', 3, 'ab'],
    ['justifyRight', Infinity, ' '],
    ['center', ' ', 3],
    ['center', 3, '\ud83d'],
    ['stripPrefix', '\ud83d'],
    ['stripSuffix', 1],
    ['commonPrefixes', 1],
    ['breakOn', 0x61],
    ['breakOnEnd', '\ude3b'],
    ['breakOnAll', ''],
    ['splitOnce'],
    ['unlines'],
    ['unwords'],
  ])('%s rejects a wrong argument (%#)', (name, ...args) => {
    forAllSeeds(1, (random) => {
      expect(() => X[name](make('', random), ...args)).toThrow(B.ByteStringError);
    });
  });
});

it.each(Object.entries(MODEL))('%s rejects input that is not text', (name, model) => {
  for (const wrong of ['a\ud83d', B.utf8('a'), undefined])
    expect(() => X[name](wrong, ...model('a', 1, 'a')[0])).toThrow(B.ByteStringError);
});

it.each([
  ['takeWhile', (text) => X.takeWhile(text, () => true), '😻 a\n😻'],
  ['dropWhile', (text) => X.dropWhile(text, notA), 'a\n😻 a'],
  ['takeEnd', (text) => X.takeEnd(text, 0), ''],
  ['dropEnd', (text) => X.dropEnd(text, 9), '😻 a\n😻'],
  ['dropWhileEnd', (text) => X.dropWhileEnd(text, notA), '😻 a\n😻'],
  ['dropAround', (text) => X.dropAround(text, notA), 'a\n😻 a'],
  ['chunksOf', (text) => X.unwords(X.chunksOf(text, 3)), '😻 a \n'],
  ['center', (text) => X.center(text, 99, '.'), '😻 a\n😻'],
  ['justifyRight', () => X.justifyRight(asLazyText('a'), 2 ** 40, '😺'), '😺'.repeat(5)],
  ['stripPrefix', (text) => X.stripPrefix(text, '😻 '), 'a\n😻 a'],
  ['commonPrefixes', (text) => X.commonPrefixes('😻!', text)[2], ' a\n😻 '],
  ['breakOn', (text) => X.breakOn(text, '?')[0], '😻 a\n😻'],
  ['breakOnAll', (text) => X.breakOnAll(text, 'a')[Symbol.iterator]().next().value[1], 'a\n😻 a'],
  ['splitOnce', (text) => X.splitOnce(text, 'a')[1], '\n😻 a\n'],
  ['uncons', (text) => X.uncons(text)[1], ' a\n😻 '],
  ['unlines', (text) => X.unlines(X.words(text)), '😻\na\n😻'],
  ['unwords', (text) => X.unwords(['b', text]), 'b 😻 a'],
])('%s works on endless text', (_, use, want) => {
  expect(String(X.take(use(asLazyText(L.cycle(B.utf8('😻 a\n')))), 5))).toBe(want);
});

it.each([
  ['uncons', (text) => X.uncons(text)[1]],
  ['dropWhile', (text) => X.drop(X.dropWhile(text, notA), 1)],
  ['splitOnce', (text) => X.splitOnce(text, 'a')?.[1]],
  ['stripPrefix', (text) => X.stripPrefix(text, '😻 a')],
])('a loop of %s reads each chunk a few times at most', (_, step) => {
  const chunk = B.utf8('😻 a'.repeat(3));
  let reads = 0;
  const source = L.fromChunks(function* () {
    for (let i = 0; i < 500; i++, reads++) yield chunk;
  });
  for (let text = asLazyText(source); !X.isEmpty(text);) text = step(text);
  expect(reads).toBeGreaterThanOrEqual(500);
  expect(reads).toBeLessThan(5000);
});

it('works on endless text', () => {
  const endless = asLazyText(L.cycle(B.utf8('😻 a\n')));
  const [line] = X.lines(endless);
  expect(
    [line, X.take(X.join(X.words(endless), asLazyText('-')), 3), X.index(endless, 4)].map(String),
  ).toEqual(['😻 a', '😻-a', '😻']);
});

it('rejects half of a surrogate pair', () => {
  expect(() => X.splitOn('😻', '\ude3b')).toThrow('lone surrogate');
  expect(() => X.length('\ud83d')).toThrow('lone surrogate');
  expect(() => X.index('😻', 1)).toThrow('no code point at index 1');
});
