// Sorts keys four bytes at a time, because the engine sorts an array of numbers several times as fast as
// it sorts with a comparison function.
import { compareKeys, type Keys } from './key-table.js';

/** A range with fewer keys than this is sorted with a comparison function. */
const MIN_RADIX_SORT_KEYS = 32;

/** Which of two 32-bit words is the upper half of a 64-bit one, on this machine. */
const UPPER = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0]!)();
const LOWER = 1 - UPPER;

/**
 * Returns four bytes of a key from `depth` on, as a number that sorts as `compareKeys` does, apart from
 * ties.
 */
function wordAt({ bytes, bounds }: Keys, id: number, depth: number): number {
  let word = 0;
  for (let i = 0, at = bounds[id]! + depth, end = bounds[id + 1]!; i < 4; i++, at++)
    word = (word << 8) | (at < end ? (bytes[at]! + 1) & 0xff : 0);
  return word;
}

/** Returns the ids of all keys, in the order of `compareKeys`. */
export function sortKeys(keys: Keys): Int32Array {
  const ids = new Int32Array(keys.bounds.length - 1);
  for (let id = 0; id < ids.length; id++) ids[id] = id;
  // Each pair has a word in its upper half, and an id in its lower half.
  const pairs = new BigUint64Array(ids.length);
  const halves = new Int32Array(pairs.buffer);
  const ranges = [{ from: 0, to: ids.length, depth: 0 }];
  for (let range; (range = ranges.pop());) {
    const { from, to, depth } = range;
    let seen = 0;
    for (let i = from; to - from >= MIN_RADIX_SORT_KEYS && i < to; i++) {
      halves[2 * i + LOWER] = ids[i]!;
      seen |= halves[2 * i + UPPER] = wordAt(keys, ids[i]!, depth);
    }
    if (seen === 0) {
      ids.subarray(from, to).sort((a, b) => compareKeys(keys, a, b));
      continue;
    }
    pairs.subarray(from, to).sort();
    for (let start = from, i = from; i < to; i++) {
      ids[i] = halves[2 * i + LOWER]!;
      if (i + 1 < to && halves[2 * i + 2 + UPPER] === halves[2 * i + UPPER]) continue;
      if (i > start) ranges.push({ from: start, to: i + 1, depth: depth + 4 });
      start = i + 1;
    }
  }
  return ids;
}
