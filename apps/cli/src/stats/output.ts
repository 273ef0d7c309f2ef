// Prints the groups as they are produced, so that millions of them need not be held in memory.
import {
  type Column,
  type Columns,
  double,
  json,
  optional,
  text,
  writeRecordsSync,
} from '@bytestring/records';
import { Printer } from '../output/printer.js';
import { type RecordFlags, RecordOutput } from '../output/records.js';
import { measureFor, Table } from '../output/table.js';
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

/** Yields one record for all the groups in turn, with each key and figure under the name of its place. */
function* recordsOf(
  groups: Iterable<Row>,
  { keyNames, figures }: OutputColumns,
): Generator<Record<string, unknown>> {
  const record: Record<string, unknown> = { keys: [] };
  const names = [...keyNames, ...figures].map((_, i) => `c${i}`);
  for (const group of groups) {
    const { keys } = group;
    record.key = keys[0];
    for (let i = 0; i < keys.length; i++) record[names[i]!] = keys[i];
    for (let i = 0; i < figures.length; i++) {
      const value = figureIn(group, figures[i]!);
      record[names[keys.length + i]!] = value === 0 ? 0 : (value ?? null);
    }
    yield record;
  }
}

const byPlace = (columns: readonly Column[]): Columns =>
  Object.fromEntries(columns.map((column, i) => [`c${i}`, column]));

function jsonColumns({ keyNames, figures }: OutputColumns): Columns {
  const pointerTo = ({ name }: Figure): string =>
    `/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`;
  return {
    ...(keyNames.length === 0 && { keys: json() }),
    ...(keyNames.length === 1 && { key: text() }),
    ...byPlace([
      ...keyNames.map((_, i) => text(`/keys/${i}`)),
      ...figures.map((figure) => json(pointerTo(figure))),
    ]),
  };
}

function printRecords(groups: Iterable<Row>, columns: OutputColumns, flags: RecordFlags): void {
  const { keyNames, figures } = columns;
  const output = new RecordOutput(flags);
  const { sink, dialect } = output;
  const records = recordsOf(groups, columns);
  if (dialect.format) return void writeRecordsSync(sink, jsonColumns(columns), records, dialect);

  // A key may have the name of a figure, so the header is written as a row.
  const titles = [...keyNames, ...figures.map(({ name }) => name)];
  const header = Object.fromEntries(titles.map((title, i) => [`c${i}`, title]));
  const rows = { ...dialect, header: false };
  writeRecordsSync(sink, byPlace(titles.map(() => text())), [header], rows);
  const types = [...keyNames.map(() => text()), ...figures.map(() => optional(double()))];
  writeRecordsSync(sink, byPlace(types), records, rows);
  output.end();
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
  groups: Iterable<Row>,
  { keyNames, figures }: OutputColumns,
  chart: Chart | undefined,
): Promise<void> {
  const titles = [...keyNames, ...figures.map(({ name }) => name)];
  const out = new Printer();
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
  out.flush();
}

export async function print(
  groups: Iterable<Row>,
  columns: OutputColumns,
  { format, formulas }: StatsOptions,
  chart: Chart | undefined,
): Promise<void> {
  if (format === 'table') await printTable(groups, columns, chart);
  else printRecords(groups, columns, { format, formulas });
}
