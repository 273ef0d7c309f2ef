// Turns the flags into a query. The first file supplies the defaults, and the names of numbered columns.
import type { Query } from '@bytestring/records';
import { UsageError } from '../errors.js';
import { fieldOf, type Layout, namesAmong, resolveColumn } from '../input/columns.js';
import { conditionsOf } from '../input/conditions.js';
import { isKeyed } from '../input/formats.js';
import type { Column } from '../input/options.js';
import { quoted } from '../output/wording.js';
import { calculationOf, type Figure, figureNamed } from './figures.js';
import { columnsIn, type StatsOptions } from './options.js';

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
  readonly figures: readonly Figure[];
  /** The figure to sort by, unless that is the key. */
  readonly sort: Figure | undefined;
  readonly chart: Figure | undefined;
}

/** Returns a query that has only the names in the flags, with which `sniff` finds the header. */
export const namesQuery = (options: StatsOptions): Query => ({
  by: namesAmong([...columnsIn(options), ...(options.where ?? []).map(({ column }) => column)]),
});

function findTimeColumn({ names = [] }: Layout): string {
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
  { dialect, names, width, columns }: Layout,
  options: StatsOptions,
): { by: Column[]; value: Column | undefined } {
  if (dialect.format && (names?.length ?? 0) > 0)
    return { by: isKeyed(dialect) ? [] : [1], value: undefined };
  const hasValue =
    (options.value ?? options.aggregates) !== undefined ||
    (columns[0]?.isNumeric === true && !options.count);
  if (width === 1) return hasValue ? { by: [], value: 1 } : { by: [1], value: undefined };
  return { by: [1], value: width === 2 ? 2 : undefined };
}

/** The default is the figure of `--sort`, or else the first that was asked for by name, or the mean or the count. */
function chartFigure(
  figures: readonly Figure[],
  sort: Figure | undefined,
  options: StatsOptions,
): Figure | undefined {
  const { chart, aggregates, value } = options;
  if (chart === undefined) return undefined;
  if (chart) return figureNamed(chart, figures, '--chart');
  const first = (wanted: Figure['statistic']): Figure | undefined =>
    figures.find(({ statistic }) => statistic === wanted);
  return (
    sort ?? first('percentile') ?? (aggregates && !value ? figures[1] : first('mean')) ?? figures[0]
  );
}

export function questionOf(first: Layout, options: StatsOptions): Question {
  const { every: interval, timeFormat: format, zone, skipInvalid, totals } = options;
  const resolve = (column: Column): Column => resolveColumn(first, column);
  const defaults = defaultsOf(first, options);
  const by = (options.by ?? (interval ? [] : defaults.by)).map(resolve);
  const time = interval ? resolve(options.time ?? findTimeColumn(first)) : undefined;
  const keys = time === undefined ? by : [time, ...by];

  const isKey = (column: Column): boolean =>
    keys.some((key) => String(key).toLowerCase() === String(column).toLowerCase());
  const hasDefault = defaults.value !== undefined && !options.count && !options.aggregates;
  const usual = hasDefault ? [resolve(defaults.value!)].filter((column) => !isKey(column)) : [];
  const { query, figures } = calculationOf(
    [...new Set(options.value?.map(resolve) ?? usual)],
    (options.aggregates ?? []).map((flag) => ({ ...flag, column: resolve(flag.column) })),
    options,
  );
  const sort = options.sort === 'key' ? undefined : figureNamed(options.sort, figures, '--sort');
  const unnamed = (i: number): string => (by.length === 1 ? 'key' : `key${i + 1}`);
  return {
    query: {
      ...query,
      by: by.map(fieldOf),
      where: conditionsOf(options, first),
      every:
        interval && time !== undefined
          ? { column: fieldOf(time), interval, format, zone }
          : undefined,
      ...{ skipInvalid, totals },
    },
    keyNames: [
      ...(time === undefined ? [] : [typeof time === 'string' ? time : 'time']),
      ...by.map((column, i) => (typeof column === 'string' ? column : unnamed(i))),
    ],
    figures,
    sort,
    chart: chartFigure(figures, sort, options),
  };
}

/** An empty input is taken for a table of a key and a value, without a header. */
export function questionOfEmpty(options: StatsOptions): Question {
  const name = columnsIn(options).find((column) => typeof column === 'string');
  if (name)
    throw new UsageError(`The file is empty, so the header with ${quoted(name)} is missing.`);
  const layout = { dialect: { ragged: true }, names: undefined, width: 2, columns: [] };
  return questionOf(layout, { time: 1, ...options, where: [] });
}
