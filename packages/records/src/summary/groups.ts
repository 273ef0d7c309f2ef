// Lists the groups of a summary.
import * as B from '@bytestring/bytes-core';
import { checkOptions, checkSize, type OptionNames } from '@bytestring/bytes-core/extend';
import { decodeCell } from '../scan/strings.js';
import { Intervals } from '../columns/time/intervals.js';
import { zoneNamed } from '../columns/time/zone.js';
import type { AccumulatorKind, FigureReader } from './accumulators/accumulator.js';
import { KINDS } from './accumulators/kinds.js';
import { keyAt, type Keys } from './key-table.js';
import { KEY_SEPARATOR } from './memory-map.js';
import { type GroupOrder, idsInOrder } from './order.js';
import { accumulatorId, type Figure, type Plan, VALUE } from './plan.js';
import type { GroupCount, Summary, SummaryState } from './summary.js';
import { stateOf } from './upgrade.js';

const OPTIONS: OptionNames<GroupOrder> = {
  sort: true,
  reverse: true,
  top: true,
  emptyBuckets: true,
};

/** Returns the reader of each figure, by its name. */
function readersOf({ plan, keys, accumulators }: SummaryState): Map<string, FigureReader> {
  const opened = new Map<string, ReturnType<AccumulatorKind<unknown>['open']>>();
  const readerOf = (figure: Figure): FigureReader => {
    const id = accumulatorId(figure);
    if (!opened.has(id))
      opened.set(id, KINDS[figure.kind].open(accumulators[id], keys.bounds.length - 1));
    return opened.get(id)!(figure.statistic, figure.percent ?? NaN);
  };
  return new Map(plan?.figures.map((figure) => [figure.name, readerOf(figure)]));
}

function partsOf(keys: Keys, keyColumns: number, id: number): string[] {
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

function emptyFigure({ statistic, of }: Figure): number | undefined {
  if (statistic === 'count' || statistic === 'distinct') return 0;
  // The type of such a group promises numbers.
  if (of === VALUE) return statistic === 'sum' ? 0 : NaN;
  return undefined;
}

function emptyBucket({ keyColumns, figures }: Plan, start: string): GroupCount {
  return {
    keys: Array.from({ length: keyColumns }, (_, i) => (i === 0 ? start : '')),
    count: 0,
    ...Object.fromEntries(figures.map((figure) => [figure.name, emptyFigure(figure)])),
  };
}

/** Formats each group's bucket in its time zone, and adds up to `max` empty buckets in each gap. */
function* withBuckets<G extends GroupCount>(
  groups: Iterable<G>,
  plan: Plan,
  max: number,
): Generator<G> {
  const intervals = new Intervals(plan.every!.interval, zoneNamed(plan.every!.zone));
  let last: number | undefined;
  for (const group of groups) {
    const start = Date.parse(group.keys[0]!);
    for (const empty of bucketsBetween(intervals, last ?? start, start, max))
      yield emptyBucket(plan, intervals.textOf(empty)) as G;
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
  checkOptions(order, OPTIONS, 'groupsOf');
  const state = stateOf(summary, 'groupsOf');
  const { plan, keys } = state;
  const figures = readersOf(state);
  const ids = idsInOrder(keys, figures, order);
  const { sort = 'key', emptyBuckets = 0 } = order;
  const maxEmpty =
    emptyBuckets === Infinity ? Infinity : checkSize(emptyBuckets, 0, 'emptyBuckets');
  const [names, readers] = [[...figures.keys()], [...figures.values()]];

  function* groups(): Generator<G> {
    for (const id of ids) {
      const group: Record<string, unknown> = { keys: partsOf(keys, plan!.keyColumns, id) };
      for (let i = 0; i < names.length; i++) group[names[i]!] = readers[i]!(id);
      yield group as unknown as G;
    }
  }
  if (!plan?.every) return { [Symbol.iterator]: groups };
  return { [Symbol.iterator]: () => withBuckets(groups(), plan, sort === 'key' ? maxEmpty : 0) };
}
