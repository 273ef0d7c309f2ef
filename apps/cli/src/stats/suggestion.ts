// For a value column that holds text: what the file has, and a command that would work.
import type { ColumnSample, RecordError } from '@bytestring/records';
import { BadData } from '../errors.js';
import { listColumns } from '../output/column-list.js';
import { quoted } from '../output/wording.js';
import type { Column } from '../input/options.js';
import type { StatsOptions } from './options.js';
import type { Plan } from './plan.js';

/** As one word of a POSIX shell. */
const word = (text: string): string =>
  /^[\p{L}\p{N}_./:,=+-]+$/u.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;

/** By its name, if that is plain and means no other column. */
function argumentFor(columns: readonly ColumnSample[], position: number): string {
  const { name = '' } = columns[position]!;
  const namesakes = columns.filter((column) => column.name === name);
  const isUsable = /^\p{L}[^\p{C}\p{Zl}\p{Zp}]{0,60}$/u.test(name) && namesakes.length === 1;
  return isUsable ? word(name) : String(position + 1);
}

/** The flags that say how to read the file, which the suggestion must keep. */
function readingFlags(options: StatsOptions): string[] {
  const { delimiter, quote, comment, decimal, encoding, dialect, header, missing } = options;
  const skipLines = options.skipLines || undefined;
  const valued = {
    delimiter,
    quote,
    escape: options.escape,
    comment,
    decimal,
    encoding,
    dialect,
    'log-format': options.logFormat,
    missing: missing?.join(),
    'skip-lines': skipLines,
  };
  return [
    ...Object.entries(valued)
      .filter(([, value]) => value !== undefined)
      .map(
        ([flag, value]) => `--${flag} ${word(value === '\t' ? 'tab' : String(value || 'none'))}`,
      ),
    ...(header === undefined ? [] : [header ? '--header' : '--no-header']),
  ];
}

function keyFlags({ key, by }: StatsOptions): string[] | undefined {
  const spelt = (column: Column): string =>
    word(
      typeof column === 'string' && /^(-?\d+|none)$/.test(column)
        ? `name:${column}`
        : String(column),
    );
  if (by) return by.length > 0 ? by.map((column) => `--by ${spelt(column)}`) : ['--by none'];
  return key && [`--key ${spelt(key.at(-1)!)}`];
}

/** `undefined` unless the bad row is one of a value column that holds text throughout. */
export function refusalOfText(
  { line, column, problem }: RecordError,
  { query, columns }: Plan,
  path: string,
  options: StatsOptions,
): BadData | undefined {
  if (column === undefined || column !== query.value) return undefined;
  const folded = String(column).trim().toLowerCase();
  const position =
    typeof column === 'number'
      ? column
      : columns.findIndex(({ name }) => name?.toLowerCase() === folded);
  if (!columns[position] || columns[position].isNumeric) return undefined;

  // Names of rows tend to come first, and measurements after them.
  const numbers = [...columns.keys()].filter((at) => columns[at]!.isNumeric);
  const value = numbers.find((at) => at > position) ?? numbers.at(-1);
  const command = [
    'bytestring stats',
    ...(path === '-' ? [] : [word(path)]),
    ...readingFlags(options),
    ...(keyFlags(options) ?? [`--key ${argumentFor(columns, position)}`]),
    value === undefined ? '--count' : `--value ${argumentFor(columns, value)}`,
  ];
  const name = columns[position].name;
  const which = name ? `The column ${quoted(name)}` : `Column ${position + 1}`;
  return new BadData(`Line ${line}: ${problem}. ${which} holds text. The columns are:`, [
    ...listColumns(columns),
    `Try: ${command.join(' ')}`,
  ]);
}
