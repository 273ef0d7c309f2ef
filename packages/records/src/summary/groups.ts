// Lists the groups of a summary.
import * as B from '@bytestring/bytes-core';
import { checkOptions, checkSize, type OptionNames } from '@bytestring/bytes-core/extend';
import { decodeCell } from '../scan/strings.js';
import { Intervals } from '../columns/time/intervals.js';
import { zoneNamed } from '../columns/time/zone.js';
import { keyAt } from './key-table.js';
import { KEY_SEPARATOR } from './memory-map.js';
import { type GroupOrder, idsInOrder } from './order.js';
import { percentilesOf } from './percentiles.js';
import { DEFAULT_SIGNATURE } from './query-signature.js';
import { type GroupCount, stateOf, type Summary, type SummaryState } from './summary.js';
import { statisticsOf } from './totals.js';

function partsOf({ keys, keyColumns }: SummaryState, id: number): string[] {
  const key = keyAt(keys, id);
  if (keyColumns === 1) return [decodeCell(key)!];
  const parts = B.split(key, KEY_SEPARATOR);
  return Array.from({ length: keyColumns }, (_, column) => decodeCell(parts[column] ?? B.empty)!);
}

/** Yields the starts of the earliest `max` buckets between `first` and `second`, in that direction. */
function* bucketsBetween(
  intervals: Intervals,
  first: number,
  second: number,
  max: number,
): Generator<number> {
  const [low, high] = [Math.min(first, second), Math.max(first, second)];
  let start = low;
  for (
    let count = 0, next;
    count < max && low < high && (next = intervals.after(start)) < high;
    count++
  ) {
    start = next;
    if (first < second) yield start;
  }
  for (; first > second && start > low; start = intervals.startOf(start - 1)) yield start;
}

function emptyLike<G extends GroupCount>(group: G, bucket: string): G {
  const statistics = Object.fromEntries(
    Object.keys(group).map((name) => [name, name === 'count' || name === 'sum' ? 0 : NaN]),
  );
  return { ...statistics, keys: group.keys.map((_, i) => (i === 0 ? bucket : '')) } as unknown as G;
}

/** Formats each group's bucket in its time zone, and adds up to `max` empty buckets in each gap. */
function* withBuckets<G extends GroupCount>(
  groups: Iterable<G>,
  intervals: Intervals,
  max: number,
): Generator<G> {
  let last: number | undefined;
  for (const group of groups) {
    const start = Date.parse(group.keys[0]!);
    for (const empty of bucketsBetween(intervals, last ?? start, start, max))
      yield emptyLike(group, intervals.textOf(empty));
    group.keys[0] = intervals.textOf((last = start));
    yield group;
  }
}

/**
 * Lists the groups of a summary. By default they are sorted by the UTF-8 bytes of their keys, and time
 * buckets are in time order. Each group is created when the iteration reaches it, so millions of groups
 * need little memory. The result can be iterated more than once.
 *
 * @example
 * const summary = summarizeSync(utf8('city\nRome\nOslo\nRome'), { by: 'city' });
 * [...groupsOf(summary)]; // => [{ keys: ['Oslo'], count: 1 }, { keys: ['Rome'], count: 2 }]
 * [...groupsOf(summary, { sort: 'count', top: 1 })]; // => [{ keys: ['Rome'], count: 2 }]
 */
export function groupsOf<G extends GroupCount>(
  summary: Summary<G>,
  order: GroupOrder<G> = {},
): Iterable<G> {
  const names: OptionNames<GroupOrder> = {
    sort: true,
    reverse: true,
    top: true,
    emptyBuckets: true,
  };
  checkOptions(order, names, 'groupsOf');
  const state = stateOf(summary, 'groupsOf');
  const {
    hasValues,
    totals,
    question: { percentiles: percents, interval, zone } = DEFAULT_SIGNATURE,
  } = state;
  const columns = percentilesOf(totals, state.keys.bounds.length - 1, percents);
  const percentiles = new Map(percents.map((percent, i) => [`p${percent}`, columns[i]!]));
  const ids = idsInOrder(state, percentiles, order);
  const { sort = 'key', emptyBuckets = 0 } = order;
  const maxEmpty =
    emptyBuckets === Infinity ? Infinity : checkSize(emptyBuckets, 0, 'emptyBuckets');

  function* groups(): Generator<G> {
    for (const id of ids) {
      const { count, min, mean, max, sum } = statisticsOf(totals, id);
      const keys = partsOf(state, id);
      const group: Record<string, unknown> = hasValues
        ? { keys, count, min, mean, max, sum }
        : { keys, count };
      if (percentiles.size > 0) for (const [name, values] of percentiles) group[name] = values[id];
      yield group as unknown as G;
    }
  }
  if (interval === 0) return { [Symbol.iterator]: groups };
  const intervals = new Intervals(interval, zoneNamed(zone));
  return {
    [Symbol.iterator]: () => withBuckets(groups(), intervals, sort === 'key' ? maxEmpty : 0),
  };
}
