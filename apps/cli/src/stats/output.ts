// Prints the groups as they are produced, so that millions of them need not be held in memory.
import type { Group } from '@bytestring/records';
import { DataError } from '../errors.js';
import { styleOf } from '../output/delimited.js';
import { Printer } from '../output/printer.js';
import { measureFor, Table } from '../output/table.js';
import { escapeJsonString } from '../output/terminal.js';
import { quoted } from '../output/wording.js';
import type { Statistic, StatsOptions } from './options.js';

export type Row = Group & Readonly<Record<`p${number}`, number>>;

/** The columns to print. */
export interface OutputColumns {
  readonly keyNames: readonly string[];
  readonly statistics: readonly Statistic[];
}

/** The bar chart that is drawn beside a table. */
export interface Chart {
  readonly title: string;
  /** Returns the bar for a row. The table already takes up `tableWidth` columns of the terminal. */
  barOf(row: Row, tableWidth: number): string;
  /** Returns whether some empty buckets between two rows are omitted. */
  skips(before: Row, after: Row): boolean;
}

export const statisticsOf = (hasValues: boolean, percentiles: readonly number[]): Statistic[] =>
  hasValues
    ? [
        'count',
        'min',
        'mean',
        'max',
        'sum',
        ...percentiles.map((percent) => `p${percent}` as const),
      ]
    : ['count'];

/** Throws if a sum has overflowed, and so cannot be printed. */
export function checkSums(groups: Iterable<Group>): void {
  for (const { keys, sum } of groups) {
    if (Number.isFinite(sum)) continue;
    const which = keys.length > 0 ? ` for ${keys.map(quoted).join(', ')}` : '';
    throw new DataError(`The sum${which} is too large for a 64-bit floating-point number.`);
  }
}

function printJson(out: Printer, groups: Iterable<Row>, { statistics }: OutputColumns): void {
  const addStrings = (before: string, keys: readonly string[], after: string): void => {
    out.add(before);
    for (let i = 0; i < keys.length; i++) {
      out.add(i > 0 ? ',"' : '"');
      out.addEscaped(keys[i]!, escapeJsonString);
      out.add('"');
    }
    out.add(after);
  };
  const labels = statistics.map((statistic, i) => `${i > 0 ? ',' : ''}"${statistic}":`);
  let before = '[\n';
  for (const group of groups) {
    const { keys } = group;
    out.add(`${before}  {`);
    if (keys.length === 1) addStrings('"key":', keys, ',');
    addStrings('"keys":[', keys, '],');
    let text = '';
    for (let i = 0; i < statistics.length; i++) text += `${labels[i]!}${group[statistics[i]!]!}`;
    out.add(`${text}}`);
    before = ',\n';
  }
  out.add(before === '[\n' ? '[]\n' : '\n]\n');
}

function printDelimited(
  out: Printer,
  groups: Iterable<Row>,
  { keyNames, statistics }: OutputColumns,
  format: 'csv' | 'tsv',
): void {
  const { delimiter, printCell } = styleOf(format);
  const printLine = (keys: readonly string[], rest: readonly (string | number)[]): void => {
    for (const key of keys) {
      printCell(out, key);
      out.add(delimiter);
    }
    out.add(`${rest.join(delimiter)}\n`);
  };
  printLine(keyNames, statistics);
  for (const group of groups)
    printLine(
      group.keys,
      statistics.map((statistic) => group[statistic]!),
    );
}

/** Rounds to four decimals, or to four significant digits if that is more precise. */
const rounded = (value: number): number =>
  Number(Math.abs(value) < 1 ? value.toPrecision(4) : value.toFixed(4));

/** An empty bucket has no statistics except its count. */
function statisticText(group: Row, statistic: Statistic): string {
  if (group.count === 0 && statistic !== 'count') return '';
  return String(
    statistic === 'mean' || statistic.startsWith('p')
      ? rounded(group[statistic]!)
      : group[statistic],
  );
}

async function printTable(
  out: Printer,
  groups: Iterable<Row>,
  { keyNames, statistics }: OutputColumns,
  chart: Chart | undefined,
): Promise<void> {
  const table = new Table(
    [...keyNames, ...statistics],
    keyNames.length,
    await measureFor(keyNames, groups),
  );
  const cellsOf = (group: Row): string[] => [
    ...group.keys,
    ...statistics.map((statistic) => statisticText(group, statistic)),
  ];
  for (const group of groups) table.fit(cellsOf(group));
  const { width } = table;
  table.printHead(out, chart?.title);
  let last: Row | undefined;
  for (const group of groups) {
    if (last && chart?.skips(last, group))
      table.printRow(
        out,
        cellsOf(group).map((_, i) => (i === 0 ? '...' : '')),
      );
    table.printRow(out, cellsOf(group), chart?.barOf(group, width));
    last = group;
  }
}

export async function print(
  groups: Iterable<Row>,
  columns: OutputColumns,
  format: StatsOptions['format'],
  chart: Chart | undefined,
): Promise<void> {
  const out = new Printer();
  if (format === 'table') await printTable(out, groups, columns, chart);
  else if (format === 'json') printJson(out, groups, columns);
  else printDelimited(out, groups, columns, format);
  out.flush();
}
