import * as B from '@bytestring/bytes-core';
import { forAllSeeds, publicData } from '@bytestring/test-kit';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import assert from 'node:assert/strict';
import { describe, expect, it } from 'vitest';
import * as F from '../fractional.js';
import * as N from '../index.js';
import { ExactSum } from '../sum.js';

const { utf8 } = B;
const shown = (result) => result && [result.value, String(result.rest)];

it.skipIf(!publicData).each(['freetype-2-7', 'lemire-fast-float', 'more-test-cases'])(
  'rounds every line of %s correctly',
  (name) => {
    const wrong = readFileSync(`${publicData}/floats/${name}.txt`, 'utf8')
      .trim()
      .split('\n')
      .filter((line) => {
        const [, single, double, text] = line.split(' ');
        const [float, full] = [N.readFloat(utf8(text)), N.readDouble(utf8(text))];
        return (
          float.value !== Buffer.from(single, 'hex').readFloatBE() ||
          full.value !== Buffer.from(double, 'hex').readDoubleBE() ||
          full.rest.length > 0
        );
      });
    expect(wrong).toEqual([]);
  },
);

it('agrees with Number on random decimals', () => {
  forAllSeeds(100, (random) => {
    const digits = (max) => Array.from({ length: random(max) }, () => random(10)).join('');
    const texts = Array.from(
      { length: 1000 },
      () =>
        `${['', '-', '+'][random(3)]}${digits(12)}${random(10)}.${digits(14)}${random(2) ? `e${random(660) - 330}` : ''}`,
    );
    expect(
      texts.filter((text) => !Object.is(N.readDouble(utf8(text)).value, Number(text))),
    ).toEqual([]);
  });
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(N.parseDouble(utf8(value.toPrecision(17))).value).toBe(value + 0);
    }),
    { numRuns: 3000 },
  );
});

it.each([
  '0.7531531167929774',
  '99999999999999999999.0',
  '0e309',
  '-0',
  '.5',
  '5.',
  '9007199254740993',
  '9007199254740993.0000001',
  '1e99999999999999999999999',
  '4.9e-324',
])('reads %s as Number does', (text) => {
  expect(shown(N.readDouble(utf8(text)))).toEqual([Number(text), '']);
});

it.each([
  ['16777217', 16777216],
  ['16777217.00000000000000000001', 16777218],
  ['-16777218.99999999999999999999', -16777218],
  ['7.038531e-26', 7.038530691851209e-26],
  ['340282356779733661637539395458142568447', 3.4028234663852886e38],
  ['340282356779733661637539395458142568448', Infinity],
])('rounds %s to a float once', (text, want) => {
  expect(N.readFloat(utf8(text)).value).toBe(want);
});

const grouped = { grouping: ',' };
it.each([
  ['1e', undefined, [1, 'e']],
  ['1e+x', undefined, [1, 'e+x']],
  ['1.2.3', undefined, [1.2, '.3']],
  ['.', undefined, undefined],
  ['-.e1', undefined, undefined],
  ['NaN', undefined, undefined],
  ['nan', { nonFinite: true }, [NaN, '']],
  ['-Infinite', { nonFinite: true }, [-Infinity, 'inite']],
  ['1,5', { decimal: ',' }, [1.5, '']],
  ['1,234,567.5', grouped, [1234567.5, '']],
  ['12,34,567', grouped, [1234567, '']],
  ['1,23', grouped, [1, ',23']],
  ['1,2345', grouped, [1, ',2345']],
  ['1234,567', grouped, [1234, ',567']],
  ['0,123', grouped, [0, ',123']],
  ['1\u202f234,5', { decimal: ',', grouping: '\u202f' }, [1234.5, '']],
])('reads %s with %j', (text, format, want) => {
  expect(shown(N.readDouble(utf8(text), format))).toEqual(want);
});

it('reads money exactly', () => {
  expect(
    ['0.29', '-0.00', '1.100', '.5', '90071992547409.91'].map(
      (text) => N.parseFixed(utf8(text), 2).value,
    ),
  ).toEqual([29, 0, 110, 50, 2 ** 53 - 1]);
  expect(
    ['1.005', '90071992547409.92', '1e2'].map((text) => N.parseFixed(utf8(text), 2).error.code),
  ).toEqual(['TOO_PRECISE', 'TOO_LARGE', 'TRAILING_INPUT']);
  expect(N.parseBigFixed(utf8('-90,071,992,547,409.93'), 2, grouped).value).toBe(
    -9007199254740993n,
  );
  expect(() => N.readDouble(B.empty, { grouping: '.' })).toThrow('grouping');
});

it('has the fractional readers of bytestring-lexing', () => {
  expect(
    ['5.', '.5', '-1', '5.e1', '1.5E+1x'].map((text) => shown(F.readExponential(utf8(text)))),
  ).toEqual([[5, '.'], undefined, undefined, [5, '.e1'], [15, 'x']]);
  expect(shown(F.readDecimalLimited(utf8('0.012345!'), 3))).toEqual([0.0123, '!']);
  expect(F.readExponentialLimited(utf8('98765e1'), 2).value).toBe(980_000);
  expect([F.readHexadecimal(utf8('f'.repeat(16))).value, F.readOctal(utf8('17')).value]).toEqual([
    2 ** 64,
    15,
  ]);
  expect(F.readSigned(utf8('-0.0'), F.readDecimal).value).toBe(-0);
});

describe('ExactSum', () => {
  const total = (values) => values.reduce((sum, value) => sum.add(value), new ExactSum());

  it('is the same in any order, and when merged from partial sums', () => {
    const term = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((n) => n / 100),
    );
    fc.assert(
      fc.property(fc.array(term), fc.array(term), (a, b) => {
        const [whole, merged] = [
          total([...a, ...b]),
          total(b.toReversed()).merge(structuredClone(total(a).state)),
        ];
        expect([merged.count, merged.sum, merged.mean]).toEqual([
          whole.count,
          whole.sum,
          whole.mean,
        ]);
      }),
    );
  });

  it('rounds once', () => {
    expect(total(Array(100).fill(999_999_999.1)).sum).toBe(99_999_999_910);
    expect(total([2 ** 53, 1, 5e-324]).sum).toBe(2 ** 53 + 2);
    expect(total([Number.MAX_VALUE, Number.MAX_VALUE]).mean).toBe(Number.MAX_VALUE);
    expect(() => total([NaN])).toThrow('finite');
  });
});

it('scans a long input with the same results as reading each number separately', () => {
  forAllSeeds(20, (random) => {
    const digits = (max) => Array.from({ length: random(max) }, () => random(10)).join('');
    const sometimes = (...choices) => (random(8) ? '' : choices[random(choices.length)]);
    const texts = Array.from(
      { length: 2000 },
      () =>
        `${random(3) ? sometimes('+', '--') : '-'}${digits(random(2) ? 5 : 19)}${random(2) ? `.${digits(8)}` : ''}${sometimes('e2', 'E', ':', '/', 'é', '.', '-1')} `,
    );
    const scanner = new N.Scanner(utf8(texts.join('')));
    let offset = 0;
    for (const bytes of texts.map(utf8)) {
      const [method, read] = random(3) ? ['double', N.readDouble] : ['int', N.readInt];
      const want = read(bytes);
      scanner.offset = offset;
      if (want)
        assert.deepEqual(
          [scanner[method](), scanner.offset - offset],
          [want.value, bytes.length - want.rest.length],
        );
      else expect(() => scanner[method]()).toThrow(`offset ${offset}`);
      offset += bytes.length;
    }
  });
});

it('scans long decimals and exponents as Number reads them, across the ends of blocks', () => {
  forAllSeeds(10, (random) => {
    const texts = Array.from({ length: 3000 }, () => {
      const value = ((random(2 ** 30) - 2 ** 29) / 7) * 10 ** (random(60) - 30);
      return [String(value), value.toExponential(18), `${random(99)}e${random(9)}`][random(3)];
    });
    const scanner = new N.Scanner(utf8(texts.join(' ')));
    expect(texts.filter((text) => scanner.skipSpace().double() !== Number(text))).toEqual([]);
  });
});

it.each([
  '0e00001',
  '-0e5',
  '1.5e00002',
  '12345678901234567890123e-3',
  '9007199254740993e0',
  '-4.9e-324',
  `0.${'0'.repeat(40)}1e2`,
])('scans %s between other numbers in a long input', (text) => {
  const values = [...N.readDoubles(utf8(`${text} 7 0.12345678901234567 `.repeat(1000)))];
  expect(values).toEqual(
    Array(1000)
      .fill([Number(text), 7, Number('0.12345678901234567')])
      .flat(),
  );
});

it.each(['readInts', 'readDoubles'])('%s names itself when it gets no bytes', (name) => {
  expect(() => N[name]('1 2')).toThrow(name);
});
