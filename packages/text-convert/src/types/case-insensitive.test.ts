import * as B from '@bytestring/bytes-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as C from '../codec/index.js';
import * as E from '../explicit.js';
import * as T from '../index.js';

const ci = T.asCaseInsensitive;
const TEXT = ['string', 'Text', 'LazyText', 'TextBuilder'];
const BYTES = ['ByteString', 'LazyByteString', 'Builder', 'ShortByteString'];

it.each([
  ['Content-Type', 'content-type'],
  ['Maße MASSE ẞ', 'masse masse ss'],
  ['ΟΔΟΣ οδος', 'οδοσ οδοσ'],
  ['ﬃ ŉ ǅ ᾼ', 'ffi \u02bcn ǆ αι'],
  ['\u212a \u017f \u00b5', 'k s \u03bc'],
  ['Iı İi', 'iı i\u0307i'],
  ['\uab70\u13a0\u13f8', '\u13a0\u13a0\u13f0'],
  ['\u{10400}\ud800', '\u{10428}\ud800'],
  ['E\u0301 \u00c9', 'e\u0301 \u00e9'],
  ['', ''],
])('folds %j as Unicode does, and keeps its spelling', (text, key) => {
  expect([ci(text).key, ci(key).key, T.asString(ci(text))]).toEqual([key, key, text]);
});

it('folds only the ASCII letters among bytes', () => {
  const all = Array.from({ length: 256 }, (_, byte) => byte);
  const folded = all.map((byte) => (byte >= 65 && byte <= 90 ? byte + 32 : byte));
  expect(B.latin1(ci(B.pack(all)).key)).toEqual(B.pack(folded));
  expect([ci(B.utf8('Ab')).equals(B.utf8('aB')), ci(B.utf8('É')).equals(B.utf8('é'))]).toEqual([
    true,
    false,
  ]);
});

it('folds each code point alone, and orders as the folded UTF-8 does', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'aAßsΣςıI\uffff😻😼'), maxLength: 4 });
  const folded = (text) => B.utf8([...text].map((char) => ci(char).key).join(''));
  fc.assert(
    fc.property(texts, texts, (a, b) => {
      const order = B.compare(folded(a), folded(b));
      expect([ci(a).compare(ci(b)), ci(a).compare(b), ci(a).equals(ci(b))]).toEqual([
        order,
        order,
        order === 0,
      ]);
    }),
  );
  expect([ci('\uffff').compare('😻'), ci(B.hex('5a')).compare(B.hex('5f'))]).toEqual([-1, 1]);
});

it('throws on comparing text with bytes', () => {
  expect(() => ci('a').equals(ci(B.utf8('a')))).toThrow('expected a string');
  expect(() => ci(B.utf8('a')).compare('a')).toThrow('expected a ByteString');
  expect(() => ci(7)).toThrow('got 7');
});

it.each([...TEXT, ...BYTES])('wraps %s, and converts to every type of its kind', (from) => {
  const wrapped = ci(T.convert('Éa', from));
  expect(wrapped.original).toEqual(TEXT.includes(from) ? 'Éa' : B.utf8('Éa'));
  expect(ci(wrapped)).toBe(wrapped);
  for (const to of [...TEXT, ...BYTES]) {
    expect(String(T.convert(wrapped, to))).toBe('Éa');
    if (TEXT.includes(from) === TEXT.includes(to))
      expect(String(E.convert(wrapped, to))).toBe('Éa');
    else expect(() => E.convert(wrapped, to)).toThrow('name an encoding');
  }
  expect(T.toStrict(wrapped)).toEqual(wrapped.original);
  expect(T.isLazyText(T.toLazy(wrapped))).toBe(TEXT.includes(from));
});

it('is parsed, printed and serialised as its original', () => {
  expect([C.parseMaybe(ci('Ab'), C.text), C.parseMaybe(ci(B.hex('ff')), C.text)]).toEqual([
    'Ab',
    undefined,
  ]);
  expect(C.int['~standard'].validate(ci('7'))).toEqual({ value: 7 });
  expect(JSON.stringify([ci('A'), ci(B.utf8('A')), `${ci(B.utf8('A'))}`])).toBe('["A","QQ==","A"]');
  expect([ci('a') instanceof T.CaseInsensitive, T.isCaseInsensitive('a')]).toEqual([true, false]);
});
