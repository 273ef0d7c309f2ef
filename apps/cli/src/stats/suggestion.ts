// Builds the error for a value column that holds text. It lists the file's columns and suggests a
// command.
import type { ColumnSample, RecordError } from '@bytestring/records';
import { DataError } from '../errors.js';
import { listColumns } from '../output/column-list.js';
import { quoted, shellQuote } from '../output/wording.js';
import type { Column } from '../input/options.js';
import type { Figure } from './figures.js';
import type { StatsOptions } from './options.js';

/** Refers to a column by its name if that is simple and unique, and otherwise by its number. */
function argumentFor(columns: readonly ColumnSample[], position: number): string {
  const { name = '' } = columns[position]!;
  const sameName = columns.filter((column) => column.name === name);
  const isUsable = /^\p{L}[^\p{C}\p{Zl}\p{Zp}]{0,60}$/u.test(name) && sameName.length === 1;
  return isUsable ? shellQuote(name) : String(position + 1);
}

/** The flags that say how to read the file, which the suggestion must keep. */
function readingFlags(options: StatsOptions): string[] {
  const { delimiter, quote, comment, decimal, encoding, dialect, header, missing } = options;
  const flagValues = {
    delimiter,
    quote,
    escape: options.escape,
    comment,
    decimal,
    encoding,
    dialect,
    'log-format': options.logFormat,
    root: options.root,
    year: options.year,
    missing: missing?.join(),
    'skip-lines': options.skipLines,
  };
  return [
    ...Object.entries(flagValues)
      .filter(([, value]) => value !== undefined)
      .map(
        ([flag, value]) =>
          `--${flag} ${shellQuote(value === '\t' ? 'tab' : String(value || 'none'))}`,
      ),
    ...(header === undefined ? [] : [header ? '--header' : '--no-header']),
    ...(options.container ? ['--container'] : []),
    ...(options.ragged ? ['--ragged'] : []),
  ];
}

function keyFlags({ by }: StatsOptions): string[] | undefined {
  const asArgument = (column: Column): string =>
    shellQuote(
      typeof column === 'string' && /^(-?\d+|none)$/.test(column)
        ? `name:${column}`
        : String(column),
    );
  return by?.length === 0 ? ['--by none'] : by?.map((column) => `--by ${asArgument(column)}`);
}

/**
 * Returns `undefined` unless the error is in a column of values, and that column holds text instead of
 * numbers.
 */
export function textColumnError(
  error: RecordError,
  figures: readonly Figure[],
  columns: readonly ColumnSample[],
  path: string,
  options: StatsOptions,
): DataError | undefined {
  const { line, column, problem } = error;
  const figure = figures.find(
    ({ field, statistic }) => field === column && !/^(count|distinct)$/.test(statistic),
  );
  if (column === undefined || !figure) return undefined;
  const folded = String(column).trim().toLowerCase();
  const position =
    typeof column === 'number'
      ? column
      : columns.findIndex(({ name }) => name?.toLowerCase() === folded);
  if (!columns[position] || columns[position].isNumeric) return undefined;

  // Labels tend to come before measurements, so prefer a numeric column to the right.
  const numbers = [...columns.keys()].filter((at) => columns[at]!.isNumeric);
  const value = numbers.find((at) => at > position) ?? numbers.at(-1);
  const flag = options.aggregates && !options.value ? figure.statistic : 'value';
  const command = [
    'bytestring stats',
    ...(path === '-' ? [] : [shellQuote(path)]),
    ...readingFlags(options),
    ...(keyFlags(options) ?? [`--by ${argumentFor(columns, position)}`]),
    value === undefined ? '--count' : `--${flag} ${argumentFor(columns, value)}`,
  ];
  const name = columns[position].name;
  const which = name ? `The column ${quoted(name)}` : `Column ${position + 1}`;
  return new DataError(
    `Line ${line}: ${problem}. ${which} holds text. The columns are:`,
    [...listColumns(columns), `Try: ${command.join(' ')}`],
    { cause: error },
  );
}
