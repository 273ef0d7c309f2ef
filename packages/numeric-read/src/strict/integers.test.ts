import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { failures, loadVectors, plain } from '@bytestring/conformance';
import { forAllSeeds, randomChunks, seeded, thrownBy } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import * as N from '../index.js';
import * as LN from '../lazy/index.js';

const vectors = loadVectors('numeric');
const { utf8 } = B;
const amidDigits = (bytes) => B.from(Uint8Array.of(0x31, ...bytes, 0x31)).slice(1, -1);

it('matches the conformance vectors with strict input, lazy input and a scanner', () => {
  const random = seeded(1);
  const scanning = new Proxy(
    {},
    {
      get: (_, name) => (bytes) => {
        const scanner = new N.Scanner(bytes);
        const value = scanner[name.replace('read', 'try')]();
        return value === undefined && scanner.offset === 0
          ? undefined
          : { value, rest: scanner.rest() };
      },
    },
  );
  expect(failures(vectors, N, amidDigits)).toEqual([]);
  expect(failures(vectors, scanning, amidDigits)).toEqual([]);
  expect(
    failures(vectors, LN, (bytes) => L.fromChunks(randomChunks(B.from(bytes), random))),
  ).toEqual([]);
});

it.each([
  ['parseInt', '', 'EMPTY_INPUT', 0],
  ['parseInt', ' 1', 'INVALID_SYNTAX', 0],
  ['parseInt', '-', 'INVALID_SYNTAX', 0],
  ['parseInt', '12px', 'TRAILING_INPUT', 2],
  ['parseInt', '9007199254740993', 'TOO_LARGE', 0],
  ['parseInt', `-${'9'.repeat(400)}`, 'TOO_SMALL', 0],
  ['parseWord8', '256', 'TOO_LARGE', 0],
  ['parseInt64', '-9223372036854775809', 'TOO_SMALL', 0],
  ['parseHexadecimal', '20000000000000', 'TOO_LARGE', 0],
  ['parseOctal', '18', 'TRAILING_INPUT', 1],
  ['parseDouble', '-1e999', 'TOO_SMALL', 0],
  ['parseFloat', '1e39', 'TOO_LARGE', 0],
])('%s(%j) is %s', (name, text, code, offset) => {
  expect(N[name](utf8(text))).toMatchObject({ ok: false, error: { code, offset } });
});

it('is exact in edge cases', () => {
  expect(N.parseInteger(utf8('9007199254740993')).value).toBe(9007199254740993n);
  expect(N.parseInt(utf8('-0')).value).toBe(0);
  expect(N.parseWord64(utf8(`${'0'.repeat(99)}7`)).value).toBe(7n);
  expect(N.readSigned(utf8('-0'), N.readDecimal).value).toBe(0);
  expect(N.readSigned(utf8('-fFg'), N.readBigHexadecimal)).toEqual({
    value: -255n,
    rest: utf8('g'),
  });
  expect([
    N.readDecimal(utf8('+1')),
    N.readDecimalOrZero(utf8('x')),
    N.readDecimalOrZero(utf8('12x')),
  ]).toEqual([undefined, 0, 12]);
  expect(() => N.readDecimalOrZero(utf8('9'.repeat(20)))).toThrow('too large');
});

it('reads back what the pack functions write', () => {
  for (const radix of ['Decimal', 'Hexadecimal', 'Octal']) {
    expect(N[`parse${radix}`](N[`pack${radix}`](2 ** 53 - 1)).value).toBe(2 ** 53 - 1);
    expect(N[`parseBig${radix}`](N[`pack${radix}`](7n ** 99n)).value).toBe(7n ** 99n);
    expect(N[`pack${radix}`](-1)).toBeUndefined();
  }
  expect(N.asHexadecimal(B.hex('00af10'))).toEqual(utf8('00af10'));
});

it('returns the same from every lazy reader as from the strict one, under any chunking', () => {
  const names = Object.keys(LN).filter((name) => name !== 'readSigned');
  const pieces = [
    '1',
    '23',
    '000',
    '.',
    ',',
    'e',
    '-',
    '+',
    'inf',
    'inity',
    'a',
    ' ',
    '9'.repeat(70),
  ];
  forAllSeeds(3000, (random) => {
    const bytes = utf8(
      Array.from({ length: random(7) }, () => pieces[random(pieces.length)]).join(''),
    );
    const name = names[random(names.length)];
    const format = [undefined, { grouping: ',', nonFinite: true }, { decimal: ',' }][random(3)];
    const args = name.endsWith('Fixed') ? [2, format] : /Double|Float/.test(name) ? [format] : [];
    const outcome = (api, input) => {
      let result;
      const error = thrownBy(() => (result = api[name](input, ...args))) ?? result?.error;
      return error?.message ?? plain(result);
    };
    expect(outcome(LN, L.fromChunks(randomChunks(bytes, random)))).toEqual(outcome(N, bytes));
  });
});

it('reads no chunk past the end of a number', () => {
  const lazy = L.append(
    L.fromChunks([utf8('-1'), utf8('2.5\n')]),
    L.unfoldChunks(0, () => expect.unreachable()),
  );
  expect([
    LN.readInt(lazy).value,
    LN.readDouble(lazy).value,
    LN.readSigned(lazy, LN.readOctal).value,
  ]).toEqual([-12, -12.5, -10]);
});

it.each(['0', '7'])('throws at the length limit on an endless run of %s', (digit) => {
  const endless = L.repeat(digit.charCodeAt(0));
  for (const read of digit === '0' ? [LN.readInt, LN.readDouble] : [LN.readDouble])
    expect(() => read(endless)).toThrow('limit of 4194304 bytes');
  expect(LN.readInteger(L.take(endless, 10), { maxLength: 10 }).value).toBe(
    BigInt(digit.repeat(10)),
  );
  expect(() => LN.readInteger(L.take(endless, 11), { maxLength: 10 })).toThrow('limit of 10 bytes');
});

it('reads a million digits from small chunks', () => {
  expect(LN.readInteger(L.take(L.cycle(utf8('99999')), 1e6)).value + 1n === 10n ** 1_000_000n).toBe(
    true,
  );
});

it('scans, and stays where it was on a failure', () => {
  const scanner = new N.Scanner(utf8('x 12,\t-0.5 300').slice(2));
  expect([
    scanner.int(),
    scanner.accept(0x3b),
    scanner.accept(0x2c),
    scanner.skipSpace().double(),
  ]).toEqual([12, false, true, -0.5]);
  expect(thrownBy(() => scanner.skipSpace().word8())).toMatchObject({
    code: 'TOO_LARGE',
    offset: 9,
  });
  expect([scanner.fixed(1), scanner.done]).toEqual([3000, true]);
  scanner.offset = 1;
  expect(scanner.hexadecimal()).toBe(2);
  expect([
    scanner.reset(utf8('id;7')).until(0x3b),
    scanner.until(0x3b),
    scanner.int(),
    scanner.offset,
  ]).toEqual([utf8('id'), undefined, 7, 4]);
  expect(() => scanner.skip(99)).toThrow('past the end');
});

it('fills typed arrays, and names the offset of a bad field', () => {
  const comma = { delimiter: 0x2c };
  expect(N.readInts(utf8(' 1 2\r\n\n-3\t'.repeat(50)))).toHaveLength(150);
  expect(N.readInts(utf8('1 , 2\r\n3\n'), { ...comma, into: new Int8Array(9) })).toEqual(
    Int8Array.of(1, 2, 3),
  );
  expect(N.readDoubles(utf8('1,5;2'), { delimiter: 0x3b, decimal: ',' })).toEqual(
    Float64Array.of(1.5, 2),
  );
  expect(N.readInts(B.empty)).toHaveLength(0);
  for (const [text, options, code, offset] of [
    ['1 2x', {}, 'TRAILING_INPUT', 3],
    ['1-2', {}, 'TRAILING_INPUT', 1],
    ['1,,2', comma, 'INVALID_SYNTAX', 2],
    ['1,\n2', comma, 'INVALID_SYNTAX', 2],
    ['1,', comma, 'EMPTY_INPUT', 2],
    ['1 2', comma, 'TRAILING_INPUT', 2],
    ['1 128', { into: new Int8Array(2) }, 'TOO_LARGE', 2],
    ['1 2', { into: new Int8Array(1) }, 'LIMIT_EXCEEDED', 2],
  ]) {
    expect(thrownBy(() => N.readInts(utf8(text), options))).toMatchObject({ code, offset });
  }
});

it.each(['Int', 'Int8', 'Int64', 'Word16', 'Word64', 'Decimal', 'Hexadecimal', 'Octal'])(
  'stops a lazy %s as soon as it has overflowed',
  (name) => {
    let forced = 0;
    const sevens = L.fromChunks(function* () {
      for (;;) yield (forced++, B.ascii('7'));
    });
    expect(LN[`read${name}`](sevens)).toBeUndefined();
    expect(forced).toBeLessThanOrEqual(21);
    expect(LN[`parse${name}`](sevens).error.code).toBe('TOO_LARGE');
  },
);

it('keeps reading while more input could still make a valid number', () => {
  const bytewise = (text) => L.fromChunks(B.chunksOf(B.ascii(text), 1));
  expect(LN.readInt8(bytewise(`${'0'.repeat(99)}7`)).value).toBe(7);
  expect(LN.parseDouble(bytewise(`1${'0'.repeat(400)}e-400`)).value).toBe(1);
  expect(LN.parseInt8(L.append(B.ascii('-'), L.repeat(0x39))).error.code).toBe('TOO_SMALL');
  expect(() => LN.readInteger(L.repeat(0x39), { maxLength: 99 })).toThrow('limit of 99');
});
