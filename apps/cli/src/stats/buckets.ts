// Builds the time buckets of --every for one file.
import type { Query, Sniffed, TimeBuckets } from '@bytestring/records';
import { UsageError } from '../errors.js';
import { resolveColumn } from '../input/columns.js';
import { timeOptionsOf } from '../input/conditions.js';
import { fieldOf } from '../input/options.js';
import type { StatsOptions } from './options.js';

const TIME_COLUMN_NAMES = [
  'time',
  'timestamp',
  'ts',
  '@timestamp',
  'date',
  'time_local',
  'time_iso8601',
];

/**
 * Finds the time column by its name. A header that was mistaken for data is searched too, because `sniff`
 * recognizes it once the query uses one of its names.
 */
function findTimeColumn({ columns }: Sniffed<unknown>, { header }: StatsOptions): string {
  const names = columns.map(({ name, sample }) => name ?? (header === false ? undefined : sample));
  const [found] = TIME_COLUMN_NAMES.flatMap((usual) =>
    names.filter((name) => name?.toLowerCase() === usual),
  );
  if (found) return found;
  throw new UsageError(
    `--every needs a time column, but no column has one of the usual names (${TIME_COLUMN_NAMES.join(', ')}). Specify it with --time.`,
  );
}

export function bucketsOf(
  sniffed: Sniffed<unknown>,
  options: StatsOptions,
): TimeBuckets | undefined {
  if (!options.every) return undefined;
  const column = resolveColumn(sniffed, options.time ?? findTimeColumn(sniffed, options));
  return {
    column: fieldOf(column),
    interval: options.every,
    ...timeOptionsOf(sniffed, column, options),
  };
}

export function timeNameOf({ every }: Query, { columns }: Sniffed<unknown>): string | undefined {
  const column = every?.column;
  return typeof column === 'number' ? (columns[column]?.name ?? 'time') : column;
}
