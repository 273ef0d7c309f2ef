import { checkChoice, checkSize } from '@bytestring/bytes-core/extend';
import { sortKeys } from './key-order.js';
import { compareKeys, type Keys } from './key-table.js';
import type { FigureReader } from './accumulators/accumulator.js';
import type { Group } from './summary.js';

/** How `groupsOf` lists groups of type `G`. */
export interface GroupOrder<G = Group> {
  /**
   * Sorts by key in ascending order, which is the default, or by a figure in descending order. Groups
   * with an equal figure are sorted by key, and those without the figure come last.
   */
  readonly sort?: 'key' | (Exclude<keyof G, 'keys'> & string) | undefined;
  /** Reverses the order. Groups without the figure stay last. */
  readonly reverse?: boolean | undefined;
  /** Lists only this many groups, from the start of the order. */
  readonly top?: number | undefined;
  /**
   * Lists up to this many empty buckets in each gap, if there are time buckets and the groups are sorted
   * by key. An empty bucket has counts of 0, and empty strings for the other keys. Its aggregates are
   * `undefined`. In a query with only a `value`, its `sum` is 0 and its other statistics are NaN.
   */
  readonly emptyBuckets?: number | undefined;
}

/**
 * Returns the first `max` of the ids below `size`, in order. Only a buffer of candidates is sorted, and
 * an id that sorts after the best `max` so far costs one comparison.
 */
function firstInOrder(
  size: number,
  max: number,
  compare: (a: number, b: number) => number,
): Int32Array {
  const candidates = new Int32Array(Math.min(size, 2 * max));
  let count = 0;
  let last = -1;
  for (let id = 0; id < size && max > 0; id++) {
    if (last >= 0 && compare(id, last) > 0) continue;
    if (count === candidates.length) {
      last = candidates.sort(compare)[max - 1]!;
      count = max;
    }
    candidates[count++] = id;
  }
  return candidates.subarray(0, count).sort(compare).subarray(0, max);
}

export function idsInOrder<G>(
  keys: Keys,
  figures: ReadonlyMap<string, FigureReader>,
  { sort = 'key', reverse = false, top = Infinity }: GroupOrder<G>,
): Int32Array {
  const size = keys.bounds.length - 1;
  const max = top === Infinity ? size : checkSize(top, 0, 'top');
  checkChoice(reverse, [true, false], 'reverse');
  // The merge of no summaries has no figures.
  if (figures.size > 0) checkChoice<string>(sort, ['key', ...figures.keys()], 'sort');
  if (sort === 'key' && max >= size) return reverse ? sortKeys(keys).reverse() : sortKeys(keys);
  const sign = reverse ? -1 : 1;
  const byKey = (a: number, b: number): number => sign * compareKeys(keys, a, b);
  const figure = figures.get(sort);
  if (!figure) return firstInOrder(size, max, byKey);
  const values = new Float64Array(size);
  for (let id = 0; id < size; id++) values[id] = sign * (figure(id) ?? NaN);
  const lacks = (id: number): number => Number(Number.isNaN(values[id]));
  return firstInOrder(
    size,
    max,
    (a, b) => values[b]! - values[a]! || lacks(a) - lacks(b) || byKey(a, b),
  );
}
