import * as B from '@bytestring/bytes-core';
import { forAllSeeds, thrownBy } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import * as N from '../index.js';

it('reads short numbers as the lexers do, and `to…` returns the value or throws the error of `parse…`', () => {
  const parts = ['-', '+', '.', 'e', ' ', '0', '0', '7', '42', '999', '12345', '99999999'];
  forAllSeeds(4000, (random) => {
    const text = Array.from({ length: random(5) }, () => parts[random(parts.length)]).join('');
    const bytes = B.ascii(`1${text}1`).slice(1, -1);
    expect(N.readDouble(bytes), text).toEqual(N.readDouble(bytes, {}));
    const big = N.readInteger(bytes);
    const isSafe = big && Number.isSafeInteger(Number(big.value));
    expect(N.readInt(bytes), text).toEqual(
      isSafe ? { ...big, value: Number(big.value) } : undefined,
    );
    for (const type of ['Int', 'Double']) {
      const { ok, value, error } = N[`parse${type}`](bytes);
      const convert = () => N[`to${type}`](bytes);
      expect(ok ? convert() : thrownBy(convert), text).toEqual(ok ? value : error);
    }
  });
});

it('accepts a format, and rejects a string as input', () => {
  expect(N.toDouble(B.ascii('1.234,5'), { decimal: ',', grouping: '.' })).toBe(1234.5);
  expect(() => N.toInt('1')).toThrow('toInt: expected a ByteString');
});

it('takes a delimiter as a character', () => {
  expect(String(new N.Scanner(B.ascii('a;1')).until(';'))).toBe('a');
  expect([...N.readDoubles(B.ascii('1.5;2'), { delimiter: ';' })]).toEqual([1.5, 2]);
  expect(() => N.readDoubles(B.ascii('1'), { delimiter: '.' })).toThrow(
    'other than the decimal mark',
  );
  expect(() => N.readInts(B.ascii('1'), { delimiter: '·' })).toThrow('one ASCII character');
});
