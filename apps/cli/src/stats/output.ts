// Prints the groups as they are made, so that millions of them need no memory.
import type { Group } from '@bytestring/records';
import { BadData } from '../errors.js';
import { styleOf } from '../output/delimited.js';
import { Printer } from '../output/printer.js';
import { measureFor, Table } from '../output/table.js';
import { inJsonString } from '../output/terminal.js';
import { quoted } from '../output/wording.js';
import type { Figure, StatsOptions } from './options.js';

export type Row = Group & Readonly<Record<`p${number}`, number>>;

/** Which columns there are to print. */
export interface Shape {
  /** `undefined` for the one key of `--key`. */
  readonly keyNames: readonly string[] | undefined;
  readonly figures: readonly Figure[];
}

/** What is drawn beside a table. */
export interface Chart {
  readonly title: string;
  /** `tableWidth` columns of the terminal are taken. */
  barOf(row: Row, tableWidth: number): string;
  /** Whether some empty buckets between two rows are not listed. */
  skips(before: Row, after: Row): boolean;
}

export const figuresOf = (hasValues: boolean, percentiles: readonly number[]): Figure[] =>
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

/** Makes certain that all can be printed. */
export function checkSums(groups: Iterable<Group>): void {
  for (const { keys, sum } of groups) {
    if (Number.isFinite(sum)) continue;
    const which = keys.length > 0 ? ` for ${keys.map(quoted).join(', ')}` : '';
    throw new BadData(`The sum${which} is too large for a double.`);
  }
}

function printJson(out: Printer, groups: Iterable<Row>, { keyNames, figures }: Shape): void {
  const addStrings = (before: string, keys: readonly string[], after: string): void => {
    out.add(before);
    for (let i = 0; i < keys.length; i++) {
      out.add(i > 0 ? ',"' : '"');
      out.addEscaped(keys[i]!, inJsonString);
      out.add('"');
    }
    out.add(after);
  };
  const labels = figures.map((figure, i) => `${i > 0 ? ',' : ''}"${figure}":`);
  let before = '[\n';
  for (const group of groups) {
    const { keys } = group;
    out.add(`${before}  {`);
    if (keys.length === 1) addStrings('"key":', keys, ',');
    if (keyNames) addStrings('"keys":[', keys, '],');
    let text = '';
    for (let i = 0; i < figures.length; i++) text += `${labels[i]!}${group[figures[i]!]!}`;
    out.add(`${text}}`);
    before = ',\n';
  }
  out.add(before === '[\n' ? '[]\n' : '\n]\n');
}

function printDelimited(
  out: Printer,
  groups: Iterable<Row>,
  { keyNames = ['key'], figures }: Shape,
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
  printLine(keyNames, figures);
  for (const group of groups)
    printLine(
      group.keys,
      figures.map((figure) => group[figure]!),
    );
}

/** Four decimals, or four significant digits if that is more. */
const shortened = (value: number): number =>
  Number(Math.abs(value) < 1 ? value.toPrecision(4) : value.toFixed(4));

/** An empty bucket has no figures but its count. */
function figureText(group: Row, figure: Figure): string {
  if (group.count === 0 && figure !== 'count') return '';
  return String(
    figure === 'mean' || figure.startsWith('p') ? shortened(group[figure]!) : group[figure],
  );
}

async function printTable(
  out: Printer,
  groups: Iterable<Row>,
  { keyNames = ['key'], figures }: Shape,
  chart: Chart | undefined,
): Promise<void> {
  const table = new Table(
    [...keyNames, ...figures],
    keyNames.length,
    await measureFor(keyNames, groups),
  );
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
  shape: Shape,
  format: StatsOptions['format'],
  chart: Chart | undefined,
): Promise<void> {
  const out = new Printer();
  if (format === 'table') await printTable(out, groups, shape, chart);
  else if (format === 'json') printJson(out, groups, shape);
  else printDelimited(out, groups, shape, format);
  out.flush();
}
