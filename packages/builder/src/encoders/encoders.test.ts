import * as B from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import { failures, loadVectors } from '@bytestring/conformance';
import { forAllSeeds, seeded } from '@bytestring/test-kit';
import fc from 'fast-check';
import { endianness } from 'node:os';
import { describe, expect, it } from 'vitest';
import * as Bd from '../index.js';

const apis = [
  ['Builder', (name, ...args) => Bd.toByteString(Bd[name](...args))],
  ['ByteWriter', (name, ...args) => new Bd.ByteWriter()[name](...args).toByteString()],
];

describe.each(apis)('%s', (_, write) => {
  const text = (...args) => String(write(...args));

  it('matches the conformance vectors of the Haskell library', () => {
    const api = new Proxy({}, { get: (_, name) => write.bind(null, name) });
    expect(failures(loadVectors('builder'), api, B.from)).toEqual([]);
  });

  const int = (bits) => fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });
  const bytes = fc.uint8Array({ min: 1, maxLength: 300, size: 'max' }).map(B.from);
  it.each([
    ['int16LE', int(16)],
    ['int32BE', int(32)],
    ['int64LE', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
    ['word64BE', fc.bigInt(0n, 2n ** 64n - 1n)],
    ['floatLE', fc.float()],
    ['doubleBE', fc.double()],
    ['varint', fc.maxSafeNat()],
    ['signedVarint', fc.oneof(int(9), fc.maxSafeInteger())],
    ['varint64', fc.bigInt(0n, 2n ** 64n - 1n)],
    ['signedVarint64', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
    ['zigzag', fc.oneof(int(9), fc.maxSafeInteger())],
    ['zigzag64', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
    ...['BE', 'LE'].flatMap((order) =>
      [24, 48].flatMap((bits) => [
        [`int${bits}${order}`, int(bits)],
        [`word${bits}${order}`, fc.integer({ min: 0, max: 2 ** bits - 1 })],
      ]),
    ),
    ['countedBytes', bytes],
    ['nulTerminated', bytes],
  ])('writes a %s that Cursor reads back', (name, values) => {
    fc.assert(
      fc.property(values, (value) => {
        const cursor = new Cursor(write(name, value));
        expect([cursor[name](), cursor.done]).toEqual([value, true]);
      }),
    );
  });

  it('accepts a safe integer as a 64-bit value', () => {
    fc.assert(
      fc.property(fc.maxSafeInteger(), (value) => {
        for (const name of ['int64BE', 'int64LE', 'int64Dec', 'int64HexFixed', 'signedVarint64']) {
          expect(write(name, value)).toEqual(write(name, BigInt(value)));
        }
        expect(write('intHost', value)).toEqual(write(`int64${endianness()}`, value));
      }),
    );
  });

  it.each([
    ['doubleDec', [-0], '-0'],
    ['doubleDec', [-1.2345678901234567e-6], '-0.0000012345678901234567'],
    ['floatDec', [0.1], '0.1'],
    ['floatDec', [2 ** 24], '16777216'],
    ['floatDec', [-(2 ** -149)], '-1e-45'],
    ['floatDec', [3.4028234663852886e38], '3.4028235e+38'],
    ['floatDec', [2 ** 87], '1.5474251e+26'],
    ['floatDec', [7.038530691851209e-26], '7.038531e-26'],
    ['floatDec', [NaN], 'NaN'],
    ['floatHexFixed', [1], '3f800000'],
    ['wordHex', [2 ** 53 - 1], '1fffffffffffff'],
    ['intDec', [-0], '0'],
    ['intDecPadded', [-7, 4, ' '], '  -7'],
    ['formatDouble', [1.2345e-2, Bd.standard(1)], '0.0'],
    ['formatDouble', [12.345, Bd.standard(10)], '12.3450000000'],
    ['formatDouble', [9.996, Bd.standard(2)], '10.00'],
    ['formatDouble', [2.5, Bd.standard(0)], '2'],
    ['formatDouble', [2.675, Bd.standard(2)], '2.68'],
    ['formatDouble', [0, Bd.standard(2)], '0.00'],
    ['formatDouble', [1e21, Bd.standardDefaultPrecision], '1000000000000000000000.0'],
    ['formatDouble', [-0, Bd.scientific], '-0.0e0'],
    ['formatDouble', [0.1, Bd.generic], '0.1'],
    ['formatDouble', [0.05, Bd.generic], '5.0e-2'],
    ['formatDouble', [9_999_999, Bd.generic], '9999999.0'],
    ['formatDouble', [1e7, Bd.generic], '1.0e7'],
    ['formatFloat', [Math.fround(12.345), Bd.scientific], '1.2345e1'],
    ['charUtf8', ['😻'], '😻'],
  ])('%s(%j) is %s', (name, args, want) => {
    expect(text(name, ...args)).toBe(want);
  });

  it('writes floats with the fewest digits that read back', () => {
    forAllSeeds(2000, (random) => {
      const [value] = new Float32Array(Uint32Array.of(1 + random(0x7f7fffff)).buffer);
      const written = Number(text('floatDec', value));
      const digits = written.toExponential().split('e')[0].replace('.', '').length;
      expect(Math.fround(written)).toBe(value);
      if (digits > 1) expect(Math.fround(Number(value.toPrecision(digits - 1)))).not.toBe(value);
    });
  });
});

it.each([
  ['word8', 256],
  ['int8', -129],
  ['word16LE', -1],
  ['int32BE', 2 ** 31],
  ['int32Dec', 1n],
  ['intDec', 1.5],
  ['intDec', '1'],
  ['intDec', 2 ** 53],
  ['word64LE', -1],
  ['int64BE', 2 ** 60],
  ['int64BE', 2n ** 63n],
  ['varint', -1],
  ['floatBE', 1e39],
  ['doubleDec', '1'],
  ['char7', 'é'],
  ['char7', 'ab'],
  ['char8', '語'],
  ['charUtf8', '\ud83d'],
  ['string7', 'abé'],
  ['string8', 'ab語'],
  ['stringUtf8', 'ab\ud83d'],
  ['byteString', 'text'],
  ['nulTerminated', B.hex('6100')],
  ['countedBytes', 'text'],
  ['intDecPadded', 100, 2],
])('%s(%o) throws, and leaves a writer unchanged', (name, ...args) => {
  const error = expect.objectContaining({ name: 'ByteStringError' });
  const writer = new Bd.ByteWriter().char7('a');
  expect(() => Bd[name](...args)).toThrow(error);
  expect(() => writer[name](...args)).toThrow(error);
  expect(String(writer.char7('b').toByteString())).toBe('ab');
});

it('has uint… aliases for word…, and rejects values that overflow 24 or 48 bits', () => {
  const writer = new Bd.ByteWriter().uint8(1).uint24BE(2).uintDec(3).zigzag(-2);
  expect(writer.toByteString()).toEqual(B.hex('010000023303'));
  expect(() => writer.word24LE(2 ** 24)).toThrow('does not fit in word24');
  expect(() => writer.int48BE(2 ** 47)).toThrow('does not fit in int48');
});

it('rounds once in fixed notation, as toFixed does', () => {
  const shown = (value, digits) => String(Bd.formatDouble(value, Bd.fixed(digits)));
  const random = seeded(1);
  for (let i = 0; i < 500; i++) {
    const [value, digits] = [(random(2e6) - 1e6) / 2 ** random(40), random(30)];
    expect(shown(value, digits)).toBe(value.toFixed(digits));
    expect(shown(value, 101)).toBe(`${value.toFixed(100)}0`);
  }
  expect([shown(12.345, 2), shown(2.675, 2), shown(2.5, 0), shown(-0, 1), shown(NaN, 1)]).toEqual(
    '12.35 2.67 3 0.0 NaN'.split(' '),
  );
  expect(shown(-1e23, 1)).toBe('-99999999999999991611392.0');
  expect(shown(2 ** -102, 101)).toBe(`0.${String((5n ** 102n + 5n) / 10n).padStart(101, '0')}`);
  expect(shown(5e-324, 1074)).toMatch(/^0\.0{323}49406\d+5625$/);
  expect(String(Bd.formatFloat(0.1, Bd.fixed(10)))).toBe('0.1000000015');
  expect(() => Bd.fixed(1075)).toThrow('at most 1074');
});
