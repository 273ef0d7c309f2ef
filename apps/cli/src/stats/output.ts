// Prints the groups as they are produced, so that millions of them need not be held in memory.
import { styleOf } from '../output/delimited.js';
import { Printer } from '../output/printer.js';
import { measureFor, Table } from '../output/table.js';
import { escapeJsonString, toJson } from '../output/terminal.js';
import { type Figure, figureIn, type Row } from './figures.js';
import type { StatsOptions } from './options.js';

/** The columns to print. */
export interface OutputColumns {
  readonly keyNames: readonly string[];
  readonly figures: readonly Figure[];
}

/** The bar chart that is drawn beside a table. */
export interface Chart {
  readonly title: string;
  /** Returns the bar for a row. The table already takes up `tableWidth` columns of the terminal. */
  barOf(row: Row, tableWidth: number): string;
  /** Returns whether some empty buckets between two rows are omitted. */
  skips(before: Row, after: Row): boolean;
}

function printJson(out: Printer, groups: Iterable<Row>, { figures }: OutputColumns): void {
  const addStrings = (before: string, keys: readonly string[], after: string): void => {
    out.add(before);
    for (let i = 0; i < keys.length; i++) {
      out.add(i > 0 ? ',"' : '"');
      out.addEscaped(keys[i]!, escapeJsonString);
      out.add('"');
    }
    out.add(after);
  };
  const labels = figures.map(({ name }, i) => `${i > 0 ? ',' : ''}${toJson(name)}:`);
  let before = '[\n';
  for (const group of groups) {
    const { keys } = group;
    out.add(`${before}  {`);
    if (keys.length === 1) addStrings('"key":', keys, ',');
    addStrings('"keys":[', keys, '],');
    let text = '';
    for (let i = 0; i < figures.length; i++)
      text += `${labels[i]!}${figureIn(group, figures[i]!) ?? 'null'}`;
    out.add(`${text}}`);
    before = ',\n';
  }
  out.add(before === '[\n' ? '[]\n' : '\n]\n');
}

function printDelimited(
  out: Printer,
  groups: Iterable<Row>,
  { keyNames, figures }: OutputColumns,
  format: 'csv' | 'tsv',
): void {
  const { delimiter, printCell } = styleOf(format);
  const titles = [...keyNames, ...figures.map(({ name }) => name)];
  titles.forEach((title, i) => {
    printCell(out, title);
    out.add(i < titles.length - 1 ? delimiter : '\n');
  });
  for (const group of groups) {
    for (const key of group.keys) {
      printCell(out, key);
      out.add(delimiter);
    }
    out.add(`${figures.map((figure) => figureIn(group, figure)).join(delimiter)}\n`);
  }
}

/** Rounds to four decimals, or to four significant digits if that is more precise. */
const rounded = (value: number): number =>
  Number(Math.abs(value) < 1 ? value.toPrecision(4) : value.toFixed(4));

/** A group without rows has no figures except its counts. */
function figureText(group: Row, figure: Figure): string {
  const { statistic } = figure;
  const value = figureIn(group, figure);
  if (
    value === undefined ||
    (group.count === 0 && statistic !== 'count' && statistic !== 'distinct')
  )
    return '';
  return String(statistic === 'mean' || statistic === 'percentile' ? rounded(value) : value);
}

async function printTable(
  out: Printer,
  groups: Iterable<Row>,
  { keyNames, figures }: OutputColumns,
  chart: Chart | undefined,
): Promise<void> {
  const titles = [...keyNames, ...figures.map(({ name }) => name)];
  const table = new Table(titles, keyNames.length, await measureFor(titles, groups));
  const cellsOf = (group: Row): string[] => [
    ...group.keys,
    ...figures.map((figure) => figureText(group, figure)),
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
