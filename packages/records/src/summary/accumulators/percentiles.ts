// Exact percentiles, by linear interpolation between the two nearest values.

/** In a range longer than this, choosing the pivot from several random values is worth its cost. */
const MAX_SINGLE_DRAW_LENGTH = 64;

/**
 * A random pivot keeps the expected time linear for any order of the values. For a rank near one end, the
 * pivot is the most extreme of several random values, which leaves a small partition and makes the
 * comparisons predictable.
 */
function pivotFor(values: Float64Array, low: number, high: number, rank: number): number {
  const size = high - low + 1;
  const nearest = Math.min(rank - low, high - rank) + 1;
  const draws = size > MAX_SINGLE_DRAW_LENGTH ? Math.min(size / (2 * nearest), 16) : 1;
  let pivot = values[low + Math.floor(Math.random() * size)]!;
  for (let i = 2; i <= draws; i++) {
    const other = values[low + Math.floor(Math.random() * size)]!;
    pivot = rank - low < high - rank ? Math.min(pivot, other) : Math.max(pivot, other);
  }
  return pivot;
}

/**
 * Quickselect: reorders the values from `from` to `to` so that `values[rank]` is in its sorted position,
 * with no larger value before it and no smaller value after it.
 */
function select(values: Float64Array, from: number, to: number, rank: number): void {
  for (let low = from, high = to - 1; low < high;) {
    const pivot = pivotFor(values, low, high, rank);
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i]! < pivot) i++;
      while (values[j]! > pivot) j--;
      if (i > j) break;
      const value = values[i]!;
      values[i++] = values[j]!;
      values[j--] = value;
    }
    if (rank <= j) high = j;
    else if (rank >= i) low = i;
    else return;
  }
}

/** Interpolates from the nearer end, which keeps the result between `low` and `high` despite rounding. */
function interpolate(low: number, high: number, share: number): number {
  const distance = high - low;
  if (!Number.isFinite(distance)) return low * (1 - share) + high * share;
  return share < 0.5 ? low + distance * share : high - distance * (1 - share);
}

/** Returns a percentile of the values from `from` to `to`, which it reorders, or NaN if there are none. */
export function percentileOf(
  values: Float64Array,
  from: number,
  to: number,
  percent: number,
): number {
  if (from === to) return NaN;
  const position = ((to - from - 1) * percent) / 100;
  const rank = from + Math.floor(position);
  select(values, from, to, rank);
  // Adding zero turns -0 into 0.
  if (position % 1 === 0) return values[rank]! + 0;
  let next = values[to - 1]!;
  for (let i = rank + 1; i < to; i++) if (values[i]! < next) next = values[i]!;
  return interpolate(values[rank]!, next, position % 1) + 0;
}
