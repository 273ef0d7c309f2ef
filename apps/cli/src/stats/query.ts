// Turns the flags into a query. The first file supplies the defaults, and the names of numbered columns.
import type { Query, Sniffed } from '@bytestring/records';
import { UsageError } from '../errors.js';
import { fieldOf, namesAmong, resolveColumn } from '../input/columns.js';
import { conditionsOf } from '../input/conditions.js';
import { isKeyed } from '../input/formats.js';
import type { Column } from '../input/options.js';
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

export interface Question {
  readonly query: Query;
  /** The heading of each key in the output. */
  readonly keyNames: readonly string[];
}

/** Returns a query that has only the names in the flags, with which `sniff` finds the header. */
export const namesQuery = ({ by = [], value, time, where = [] }: StatsOptions): Query => ({
  by: namesAmong([...by, value, time, ...where.map(({ column }) => column)]),
});

function findTimeColumn({ names = [] }: Sniffed<unknown>): string {
  const [found] = TIME_COLUMN_NAMES.flatMap((usual) =>
    names.filter((name) => name.toLowerCase() === usual),
  );
  if (found) return found;
  throw new UsageError(
    `--every needs a time column, but no column has one of the usual names (${TIME_COLUMN_NAMES.join(', ')}). Specify it with --time.`,
  );
}

/** A list of numbers has no key, and only a table of one or two columns has an obvious value. */
function defaultsOf(
  { dialect, names, width, columns }: Sniffed<unknown>,
  options: StatsOptions,
): { by: Column[]; value: Column | undefined } {
  if (dialect.format && (names?.length ?? 0) > 0)
    return { by: isKeyed(dialect) ? [] : [1], value: undefined };
  const hasValue =
    options.value !== undefined || (columns[0]?.isNumeric === true && !options.count);
  if (width === 1) return hasValue ? { by: [], value: 1 } : { by: [1], value: undefined };
  return { by: [1], value: width === 2 ? 2 : undefined };
}

export function questionOf(first: Sniffed<unknown>, options: StatsOptions): Question {
  const {
    every: interval,
    timeFormat: format,
    zone,
    count,
    percentiles,
    skipInvalid,
    totals,
  } = options;
  const resolve = (column: Column): Column => resolveColumn(first, column);
  const defaults = defaultsOf(first, options);
  const by = (options.by ?? (interval ? [] : defaults.by)).map(resolve);
  const time = interval ? resolve(options.time ?? findTimeColumn(first)) : undefined;
  const keys = time === undefined ? by : [time, ...by];

  const isKey = (column: Column): boolean =>
    keys.some((key) => String(key).toLowerCase() === String(column).toLowerCase());
  const usual = count || defaults.value === undefined ? undefined : resolve(defaults.value);
  const value =
    options.value === undefined
      ? usual === undefined || isKey(usual)
        ? undefined
        : usual
      : resolve(options.value);
  const unnamed = (i: number): string => (by.length === 1 ? 'key' : `key${i + 1}`);
  return {
    query: {
      by: by.map(fieldOf),
      value: value === undefined ? value : fieldOf(value),
      where: conditionsOf(options, first),
      every:
        interval && time !== undefined
          ? { column: fieldOf(time), interval, format, zone }
          : undefined,
      ...{ percentiles, skipInvalid, totals },
    },
    keyNames: [
      ...(time === undefined ? [] : [typeof time === 'string' ? time : 'time']),
      ...by.map((column, i) => (typeof column === 'string' ? column : unnamed(i))),
    ],
  };
}
