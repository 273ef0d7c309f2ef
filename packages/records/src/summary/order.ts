import { checkChoice, checkSize } from '@bytestring/bytes-core/extend';
import { sortKeys } from './key-order.js';
import { compareKeys, type Keys } from './key-table.js';
import { columnOf, type TotalsState } from './totals.js';

/** How `groupsOf` lists groups of type `G`. */
export interface GroupOrder<G = Record<Statistic, number>> {
  /**
   * Sorts by key in ascending order, which is the default, or by a statistic in descending order. Groups
   * with an equal statistic are sorted by key.
   */
  readonly sort?: 'key' | ((Statistic | Percentile) & keyof G) | undefined;
  /** Reverses the whole order. */
  readonly reverse?: boolean | undefined;
  /** Lists only this many groups, from the start of the order. */
  readonly top?: number | undefined;
  /**
   * Lists up to this many empty buckets in each gap, if there are time buckets and the groups are sorted
   * by key. An empty bucket has a `count` and a `sum` of 0, NaN for the other statistics, and empty
   * strings for the other keys.
   */
  readonly emptyBuckets?: number | undefined;
}

type Statistic = 'count' | 'min' | 'mean' | 'max' | 'sum';
type Percentile = `p${number}`;

const SORTS = ['key', 'count', 'min', 'mean', 'max', 'sum'] as const;

interface Groups {
  readonly hasValues: boolean;
  readonly keys: Keys;
  readonly totals: TotalsState;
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
  { hasValues, keys, totals }: Groups,
  percentiles: ReadonlyMap<string, Float64Array>,
  { sort = 'key', reverse = false, top = Infinity }: GroupOrder<G>,
): Int32Array {
  const size = keys.bounds.length - 1;
  const max = top === Infinity ? size : checkSize(top, 0, 'top');
  checkChoice(reverse, [true, false], 'reverse');
  const sorts = hasValues || size === 0 ? [...SORTS, ...percentiles.keys()] : SORTS.slice(0, 2);
  checkChoice<string>(sort, sorts, 'sort');
  if (sort === 'key' && max >= size) return reverse ? sortKeys(keys).reverse() : sortKeys(keys);
  const sign = reverse ? -1 : 1;
  if (sort === 'key') return firstInOrder(size, max, (a, b) => sign * compareKeys(keys, a, b));
  const values = percentiles.get(sort) ?? columnOf(totals, size, sort as Statistic);
  return firstInOrder(
    size,
    max,
    (a, b) => sign * (values[b]! - values[a]! || compareKeys(keys, a, b)),
  );
}
