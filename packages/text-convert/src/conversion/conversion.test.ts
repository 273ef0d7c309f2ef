import * as B from '@bytestring/bytes-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as T from '../index.js';
import { fromLaws, isoLaws, roundTripLaws, tryFromLaws } from '../laws.js';
import * as C from './index.js';

const bytes = fc.uint8Array().map(B.from);
const text = fc.string({ unit: 'binary' });
const strings = fc.oneof(text, fc.constant('\ud800'));
const numbers = fc.oneof(fc.double(), fc.integer(), fc.bigInt());
const word8 = fc.nat(255);

const sized = (bits, min, max) =>
  bits === 64 ? fc.bigInt({ min, max }) : fc.bigInt({ min, max }).map(Number);

function reinterpretLaws(bits) {
  const half = 1n << BigInt(bits - 1);
  return isoLaws(
    C.reinterpret(`int${bits}`, `word${bits}`),
    sized(bits, -half, half - 1n),
    sized(bits, 0n, 2n * half - 1n),
  );
}

const LAWS = {
  ...Object.fromEntries(
    [8, 16, 32, 64].map((bits) => [`reinterpret at ${bits} bits`, reinterpretLaws(bits)]),
  ),
  bytesToWord8s: isoLaws(C.bytesToWord8s, bytes, fc.array(word8)),
  bytesToLazy: isoLaws(C.bytesToLazy, bytes, bytes.map(T.asLazyByteString)),
  bytesToShort: isoLaws(C.bytesToShort, bytes, bytes.map(T.asShortByteString)),
  bytesToBuilder: isoLaws(C.bytesToBuilder, bytes, bytes.map(T.asByteStringBuilder)),
  bytesToUint8Array: isoLaws(C.bytesToUint8Array, bytes, fc.uint8Array()),
  textToLazy: isoLaws(C.textToLazy, text, text.map(T.asLazyText)),
  textToBuilder: isoLaws(C.textToBuilder, text, text.map(T.asTextBuilder)),
  textToUtf8: isoLaws(C.textToUtf8, text, text.map(B.utf8)),
  via: isoLaws(
    C.via(C.invert(C.bytesToShort), C.bytesToUint8Array),
    bytes.map(T.asShortByteString),
    fc.uint8Array(),
  ),
  bytesToArray: roundTripLaws(C.bytesToArray, C.arrayToBytes, bytes),
  textToString: roundTripLaws(C.textToString, C.stringToText, text),
  encodedToText: roundTripLaws(
    C.encodedToText('windows-1252'),
    C.stringToEncoded('windows-1252'),
    bytes,
  ),
  widen: roundTripLaws(C.widen('word8', 'int64'), C.toSized('word8'), word8),
  sizedToBigInt: roundTripLaws(C.sizedToBigInt, C.bigIntToNumber, word8),
  sizedToNumber: fromLaws(C.sizedToNumber, word8),
  arrayToBytes: tryFromLaws(C.arrayToBytes, fc.array(fc.nat(300))),
  stringToText: tryFromLaws(C.stringToText, strings),
  stringToEncoded: tryFromLaws(C.stringToEncoded('latin1'), strings),
  bytesToEncoded: tryFromLaws(C.bytesToEncoded('utf-8'), bytes),
  toSized: tryFromLaws(C.toSized('int16'), numbers),
  numberToBigInt: tryFromLaws(C.numberToBigInt, fc.double()),
};

it.each(Object.entries(LAWS))('%s obeys its laws', (_, laws) => {
  for (const law of Object.values(laws)) fc.assert(law);
});

it('has laws that a lossy conversion breaks', () => {
  const lossy = C.iso(T.asString, T.asByteString);
  expect(Object.values(isoLaws(lossy, bytes, text)).map((law) => fc.check(law).failed)).toEqual([
    true,
    false,
  ]);
});

it('accepts sized integers up to their limits and no further', () => {
  const fits = (name, ...values) => values.map((value) => C.tryInto(value, C.toSized(name)).ok);
  expect(fits('int8', -129, -128, 127, 128, 0.5)).toEqual([false, true, true, false, false]);
  expect(fits('word64', -1, 2n ** 64n - 1n, 2n ** 64n, 2 ** 53)).toEqual([
    false,
    true,
    false,
    false,
  ]);
});

it.each([
  ['int8', -128, 'word8', 128],
  ['int8', 127, 'word8', 127],
  ['int16', -2, 'word16', 65534],
  ['int32', -(2 ** 31), 'word32', 2 ** 31],
  ['int64', -1n, 'word64', 2n ** 64n - 1n],
])('%s %s has the bits of %s %s', (signed, a, unsigned, b) => {
  expect([
    C.into(a, C.reinterpret(signed, unsigned)),
    C.into(b, C.reinterpret(unsigned, signed)),
  ]).toEqual([b, a]);
});

it('throws instead of wrapping a value that is outside its type', () => {
  const { convert, convertBack } = C.reinterpret('int8', 'word8');
  expect(() => convert(128)).toThrow('Cannot convert 128 to int8');
  expect(() => convertBack(-1)).toThrow('Cannot convert -1 to word8');
  expect(() => C.bytesToWord8s.convertBack([256])).toThrow('got 256');
  for (const to of ['int8', 'word16'])
    expect(() => C.reinterpret('int8', to)).toThrow('the other 8-bit integer');
});

it('reports the first source, the last target and the failing step', () => {
  const chain = C.tryVia(C.bigIntToNumber, C.toSized('word8'));
  expect(C.unsafeInto(7n, chain)).toBe(7);
  expect(C.tryInto(300n, chain).error).toMatchObject({
    code: 'CONVERSION_FAILED',
    source: 300n,
    target: 'word8',
    cause: { source: 300, cause: { code: 'TOO_LARGE' } },
  });
});
