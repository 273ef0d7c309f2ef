import { forAllSeeds, randomBytes, randomChunks } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import { Locator, StreamFinder } from '../extend.js';
import * as B from '../index.js';

const run = (length) => B.replicate(length, 0x61);
const b = B.utf8('b');

// A quadratic algorithm would exceed the time limit on any of these tests.
it.each([
  ['second', B.concat([run(1), b, run(3998)])],
  ['in the middle', B.concat([run(50_000), b, run(50_000)])],
  ['last', B.concat([run(100_000), b])],
])('is linear on 8 MiB of a, with b %s in the needle', (_, needle) => {
  const haystack = run(8 << 20);
  expect(B.indexOf(haystack, needle)).toBe(-1);
  expect(B.lastIndexOf(haystack, needle)).toBe(-1);
  const planted = B.concat([haystack, needle, haystack, needle, haystack]);
  const second = 2 * haystack.length + needle.length;
  expect(B.indices(planted, needle)).toEqual([haystack.length, second]);
  expect(B.indexOf(planted, needle)).toBe(haystack.length);
  expect(B.lastIndexOf(planted, needle)).toBe(second);
});

it('agrees with Buffer on long, periodic needles', () => {
  forAllSeeds(200, (random) => {
    const haystack = Buffer.from(randomBytes(random, 3000, [...Array(500).fill(0x61), 0x62]));
    const at = random(2500);
    const needle = haystack.subarray(at, at + 2 + random(500));
    const finder = new B.Finder(B.from(needle));
    const bytes = B.from(haystack);
    const from = random(3000);
    expect(finder.indexIn(bytes, from)).toBe(haystack.indexOf(needle, from));
    expect(finder.lastIndexIn(bytes, from)).toBe(haystack.lastIndexOf(needle, from));
    expect(finder.countIn(bytes)).toBe(String(haystack).split(String(needle)).length - 1);
    expect(finder.indicesIn(bytes)).toHaveLength(finder.countIn(bytes));
  });
});

it('treats an empty needle as a match, but rejects it in functions that find every match', () => {
  expect(B.indexOf(b, B.empty, 5)).toBe(1);
  expect(B.lastIndexOf(b, B.empty)).toBe(1);
  for (const fn of [B.count, B.indices, B.splitOn, B.replaceAll]) {
    expect(() => fn(b, B.empty, b)).toThrow('not empty');
  }
});

it('finds a needle across chunks', () => {
  forAllSeeds(500, (random) => {
    const bytes = B.pack(randomBytes(random, random(60), [1, 2]));
    const needle = B.pack(randomBytes(random, 1 + random(6), [1, 2]));
    const finder = new StreamFinder(needle);
    let [state, offset, found] = [0, 0, -1];
    for (const chunk of randomChunks(bytes, random)) {
      const end = finder.matchEnd(state, chunk);
      if (end >= 0) {
        found = offset + end - needle.length;
        break;
      }
      state = finder.stateAfter(state, chunk);
      offset += chunk.length;
    }
    expect(found).toBe(B.indexOf(bytes, needle));
  });
});

it('locates a set of bytes block by block', () => {
  const bytes = B.utf8('a,b;'.repeat(20_000));
  const locator = new Locator(B.utf8(',;'));
  const all = [];
  for (let from = 0; from < bytes.length; from = locator.end) {
    const found = locator.locate(bytes, from);
    for (const at of locator.positions.subarray(0, found)) all.push(from + at);
  }
  expect(all).toEqual(B.findIndices(bytes, (byte) => byte < 0x61));
});
