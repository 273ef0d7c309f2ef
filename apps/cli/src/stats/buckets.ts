// What --every asks of a file.
import type { Query, Sniffed, TimeBuckets } from '@bytestring/records';
import { BadUsage } from '../errors.js';
import { columnIn } from '../input/columns.js';
import { timeOptionsOf } from '../input/conditions.js';
import { fieldOf } from '../input/options.js';
import type { StatsOptions } from './options.js';

const USUAL_NAMES = ['time', 'timestamp', 'ts', '@timestamp', 'date'];

/** A header that was taken for data still counts, since asking for one of its names finds it. */
function usualTime({ columns }: Sniffed<unknown>, { header }: StatsOptions): string {
  const names = columns.map(({ name, sample }) => name ?? (header === false ? undefined : sample));
  const [found] = USUAL_NAMES.flatMap((usual) =>
    names.filter((name) => name?.toLowerCase() === usual),
  );
  if (found) return found;
  throw new BadUsage(
    `--every needs a column of times, and none is named ${USUAL_NAMES.join(', ')}. Name it with --time.`,
  );
}

export function bucketsOf(
  sniffed: Sniffed<unknown>,
  options: StatsOptions,
): TimeBuckets | undefined {
  if (!options.every) return undefined;
  const column = columnIn(sniffed, options.time ?? usualTime(sniffed, options));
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
