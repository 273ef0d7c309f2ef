import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { isRepeat } from '@bytestring/test-kit';
import { typeErrors } from '@bytestring/test-kit/types';
import { expect, it } from 'vitest';
import * as E from '../explicit.js';
import * as T from '../index.js';

const TEXT = ['string', 'Text', 'LazyText', 'TextBuilder'];
const BYTES = ['ByteString', 'LazyByteString', 'Builder', 'ShortByteString'];
const pairs = (from, to) => from.flatMap((a) => to.map((b) => [a, b]));
const sample = '\ufeffaé€😻';

it.each(pairs([...TEXT, ...BYTES], [...TEXT, ...BYTES]))('%s to %s', (from, to) => {
  const source = T.convert(sample, from);
  const result = T.convert(source, to);
  expect([result[Symbol.toStringTag] ?? typeof result, String(result)]).toEqual([
    to === 'Text' ? 'string' : to,
    sample,
  ]);
  if (TEXT.includes(from) === TEXT.includes(to)) expect(String(E.convert(source, to))).toBe(sample);
  else expect(() => E.convert(source, to)).toThrow('name an encoding');
});

it.each(pairs(BYTES, [...TEXT, ...BYTES]))('invalid UTF-8 from %s to %s', (from, to) => {
  const result = T.convert(T.convert(Uint8Array.of(0x61, 0xff), from), to);
  expect(T.asByteString(result)).toEqual(B.hex(TEXT.includes(to) ? '61efbfbd' : '61ff'));
});

it.each([...TEXT, ...BYTES])('%s to CaseInsensitive, and back', (from) => {
  for (const { convert } of [T, E]) {
    const wrapped = convert(T.convert('Éa', from), 'CaseInsensitive');
    expect([T.isCaseInsensitive(wrapped), wrapped.original, wrapped.key]).toEqual(
      TEXT.includes(from) ? [true, 'Éa', 'éa'] : [true, B.utf8('Éa'), '\xc3\x89a'],
    );
    expect(convert(wrapped, 'CaseInsensitive')).toBe(wrapped);
    expect(String(convert(wrapped, from))).toBe('Éa');
    expect(() => convert(7, 'CaseInsensitive')).toThrow('got 7');
  }
});

it('lists every target when it is given an unknown one', () => {
  expect(() => T.convert('a', 'CI')).toThrow(/ShortByteString.*CaseInsensitive/);
});

it('replaces a lone surrogate, except in a plain string', () => {
  expect(
    [T.asString, T.asText, T.asByteString, T.asLazyText].map((as) => String(as('\ud800'))),
  ).toEqual(['\ud800', '\ufffd', '\ufffd', '\ufffd']);
});

it('keeps lazy values lazy', () => {
  const lazy = ['LazyText', 'TextBuilder', 'LazyByteString', 'Builder'];
  for (const [from, to] of pairs(lazy, lazy)) {
    const endless = T.convert(T.convert(L.cycle(B.utf8('é'.repeat(999))), from), to);
    expect(String(L.take(T.asLazyByteString(endless), 4))).toBe('éé');
  }
});

it('converts between strict and lazy, and lets a function accept any type', () => {
  expect([T.toStrict(T.toLazy('a')), T.toStrict(T.toLazy(B.hex('ff')))]).toEqual([
    'a',
    B.hex('ff'),
  ]);
  expect(T.accepting('string', (text, n) => text.repeat(n))(B.utf8('a'), 2)).toBe('aa');
  expect(() => T.asString(7)).toThrow('got 7');
});

it.skipIf(isRepeat)('rejects invalid conversions at compile time', () => {
  const cases = [
    [
      "import { utf8 } from '@bytestring/bytes-core'; import * as E from '@bytestring/text-convert/explicit';",
      '',
    ],
    [
      "import * as C from '@bytestring/text-convert/conversion'; import { int } from '@bytestring/text-convert/codec';",
      '',
    ],
    ["E.asLazyText('a'); E.asByteString(new Uint8Array()); E.convert(utf8('a'), 'Builder');", ''],
    ["E.asString(utf8('a'));", 'name an encoding with decode'],
    ["E.asByteString('a');", 'name an encoding with encode'],
    ["E.convert('a', 'Builder');", 'name an encoding with encode'],
    ["declare const tagged: C.Encoded<'utf-8'>; C.into(tagged, C.encodedToText('utf-8'));", ''],
    ["C.into(tagged, C.encodedToText('latin1'));", 'not assignable'],
    ["C.widen('word8', 'int16');", ''],
    ["C.widen('int8', 'word16');", 'not assignable'],
    ["C.into(C.unsafeInto(1, C.toSized('int64')), C.reinterpret('int64', 'word64')) + 1n;", ''],
    ["C.reinterpret('int8', 'word16');", 'not assignable'],
    ['C.into([256], C.invert(C.bytesToWord8s));', 'not assignable'],
    ["import * as K from '@bytestring/text-convert/codec';", ''],
    ["K.render(1, K.prefixError(K.withError(int, 'a'), 'b'));", ''],
    ["K.render(1n, K.withError(K.parserFromThrowing(BigInt), 'a'));", "'render' is missing"],
    ["E.asText(E.asCaseInsensitive('a')); E.asByteString(E.asCaseInsensitive(utf8('a')));", ''],
    ["E.asByteString(E.asCaseInsensitive('a'));", 'name an encoding with encode'],
    ["E.asCaseInsensitive('a').equals(E.asCaseInsensitive(utf8('a')));", 'not assignable'],
    ["['a'].map(E.asCaseInsensitive).map(({ original }) => original.trim());", ''],
    ["import { convert } from '@bytestring/text-convert';", ''],
    ["convert('a', 'CaseInsensitive').original.trim(); convert('a', 'Text').trim();", ''],
    ["convert(new Uint8Array(), 'CaseInsensitive').original.toUint8Array();", ''],
    ["convert(utf8('a'), 'CaseInsensitive').equals('a');", 'not assignable'],
    ["E.asText(E.convert(E.asLazyText('a'), 'CaseInsensitive'));", ''],
    ["E.asText(E.convert(utf8('a'), 'CaseInsensitive'));", 'name an encoding with decode'],
    ["const schema: import('@standard-schema/spec').StandardSchemaV1<unknown, number> = int;", ''],
  ];
  expect(typeErrors(cases.map(([code]) => code))).toEqual(
    cases.map(([, message]) => message && expect.stringContaining(message)),
  );
});
