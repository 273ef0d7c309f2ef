import { expect, it } from 'vitest';
import { compareRanges } from './ranges.js';

it.each([1, 7, 8, 9, 23, 160, 161])('finds a difference at each position of %i bytes', (length) => {
  const same = new Uint8Array(length + 2).fill(5);
  const signs = Array.from(same, (_, at) =>
    Math.sign(compareRanges(same.with(at, 6), 1, same, 2, length)),
  );
  // The first and the last byte are outside the range.
  expect(signs).toEqual([0, ...Array(length).fill(1), 0]);
});
