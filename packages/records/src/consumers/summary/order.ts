import { checkChoice, checkSize } from '@bytestring/bytes-core/extend';
import { compareKeys, type Keys } from './key-table.js';
import { countOf, figuresOf, type TotalsState } from './totals.js';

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

export function idsInOrder<G>(
  { hasValues, keys, totals }: Groups,
  percentiles: ReadonlyMap<string, Float64Array>,
  { sort = 'key', reverse = false, top = Infinity }: GroupOrder<G>,
): Int32Array {
  const ids = new Int32Array(keys.bounds.length - 1).map((_, id) => id);
  const most = top === Infinity ? ids.length : checkSize(top, 0, 'top');
  checkChoice(reverse, [true, false], 'reverse');
  const sorts =
    hasValues || ids.length === 0 ? [...SORTS, ...percentiles.keys()] : SORTS.slice(0, 2);
  checkChoice<string>(sort, sorts, 'sort');
  if (sort === 'key') {
    ids.sort((a, b) => compareKeys(keys, a, b));
  } else {
    const figures =
      percentiles.get(sort) ??
      Float64Array.from(ids, (id) =>
        sort === 'count' ? countOf(totals, id) : figuresOf(totals, id)[sort as Figure],
      );
    ids.sort((a, b) => figures[b]! - figures[a]! || compareKeys(keys, a, b));
  }
  return (reverse ? ids.reverse() : ids).subarray(0, most);
}
