import { checkChoice, checkSize } from '@bytestring/bytes-core/extend';
import { sortKeys } from './key-order.js';
import { compareKeys, type Keys } from './key-table.js';
import { columnOf, type TotalsState } from './totals.js';

/** How `groupsOf` lists groups of type `G`. */
export interface GroupOrder<G = Record<Figure, number>> {
  /** Keys ascend, as by default. A figure descends, and its ties go by key. */
  readonly sort?: 'key' | ((Figure | Percentile) & keyof G) | undefined;
  /** Turns the whole order round. */
  readonly reverse?: boolean | undefined;
  /** Only so many, from the start of that order. */
  readonly top?: number | undefined;
  /**
   * With time buckets in the order of their keys, lists up to so many empty buckets in each gap. Each has a
   * `count` and a `sum` of 0, NaN for other figures, and empty strings for other keys.
   */
  readonly emptyBuckets?: number | undefined;
}

type Figure = 'count' | 'min' | 'mean' | 'max' | 'sum';
type Percentile = `p${number}`;

const SORTS = ['key', 'count', 'min', 'mean', 'max', 'sum'] as const;

interface Groups {
  readonly hasValues: boolean;
  readonly keys: Keys;
  readonly totals: TotalsState;
}

/**
 * The first `most` of the ids below `size`, in order. It sorts only a buffer of candidates, and an id that
 * comes after the last of the best so far costs one comparison.
 */
function firstInOrder(
  size: number,
  most: number,
  compare: (a: number, b: number) => number,
): Int32Array {
  const candidates = new Int32Array(Math.min(size, 2 * most));
  let count = 0;
  let last = -1;
  for (let id = 0; id < size && most > 0; id++) {
    if (last >= 0 && compare(id, last) > 0) continue;
    if (count === candidates.length) {
      last = candidates.sort(compare)[most - 1]!;
      count = most;
    }
    candidates[count++] = id;
  }
  return candidates.subarray(0, count).sort(compare).subarray(0, most);
}

export function idsInOrder<G>(
  { hasValues, keys, totals }: Groups,
  percentiles: ReadonlyMap<string, Float64Array>,
  { sort = 'key', reverse = false, top = Infinity }: GroupOrder<G>,
): Int32Array {
  const size = keys.bounds.length - 1;
  const most = top === Infinity ? size : checkSize(top, 0, 'top');
  checkChoice(reverse, [true, false], 'reverse');
  const sorts = hasValues || size === 0 ? [...SORTS, ...percentiles.keys()] : SORTS.slice(0, 2);
  checkChoice<string>(sort, sorts, 'sort');
  if (sort === 'key' && most >= size) return reverse ? sortKeys(keys).reverse() : sortKeys(keys);
  const sign = reverse ? -1 : 1;
  if (sort === 'key') return firstInOrder(size, most, (a, b) => sign * compareKeys(keys, a, b));
  const figures = percentiles.get(sort) ?? columnOf(totals, size, sort as Figure);
  return firstInOrder(
    size,
    most,
    (a, b) => sign * (figures[b]! - figures[a]! || compareKeys(keys, a, b)),
  );
}
