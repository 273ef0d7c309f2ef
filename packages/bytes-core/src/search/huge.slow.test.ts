import { expect, it } from 'vitest';
import * as B from '../index.js';
import { unsafeWrap } from '../unsafe.js';

it('returns correct positions past 2^31', () => {
  const at = 2 ** 31 + 12_345;
  const data = new Uint8Array(at + 1000);
  data.set([1, 2, 3], at);
  const bytes = unsafeWrap(data);
  const needle = B.hex('010203');

  expect(B.indexOf(bytes, 1)).toBe(at);
  expect(B.indexOf(bytes, needle)).toBe(at);
  expect(B.indexOfAny(bytes, B.hex('0302'))).toBe(at + 1);
  expect(B.lastIndexOf(bytes, needle)).toBe(at);
  expect(B.count(bytes, 0)).toBe(data.length - 3);
  expect(B.split(bytes, 2).map(B.length)).toEqual([at + 1, 998]);
  expect(B.isValidUtf8(bytes)).toBe(true);

  const longer = B.append(bytes, needle);
  expect(B.takeEnd(longer, 3)).toEqual(needle);
  expect(B.startsWith(longer, bytes)).toBe(true);
  expect(B.compare(B.drop(longer, 1), bytes)).toBe(1);
});
