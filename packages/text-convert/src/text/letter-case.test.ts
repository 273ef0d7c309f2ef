import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { forAllSeeds, randomChunks } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import { asLazyText } from '../index.js';
import * as X from './index.js';

const CHARS = [..."ΣΣΣaA .'\u0301ʰßİı😻𐐀"];

it('converts lazy text as a whole string is converted, wherever the chunks end', () => {
  forAllSeeds(2000, (random) => {
    const text = Array.from({ length: random(9) }, () => CHARS[random(CHARS.length)]).join('');
    const lazy = asLazyText(L.fromChunks(randomChunks(B.utf8(text), random)));
    const want = [text.toLowerCase(), text.toUpperCase(), X.toCaseFold(text)];
    for (const input of [text, lazy])
      expect([X.toLower(input), X.toUpper(input), X.toCaseFold(input)].map(String)).toEqual(want);
  });
});

it('folds case fully', () => {
  expect(X.toCaseFold('ẞ ΟΔΟΣ ς ı')).toBe('ss οδοσ σ ı');
});

it('converts endless text', () => {
  expect(String(X.take(X.toLower(asLazyText(L.cycle(B.utf8('AΣ')))), 4))).toBe('aσaσ');
});
