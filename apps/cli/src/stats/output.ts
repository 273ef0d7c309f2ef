// Prints the groups as they are made, so that millions of them need no memory.
import { escapeFormula, type Group } from '@bytestring/records';
import { BadData } from '../errors.js';
import { LONGEST_SLICE, Printer } from '../output/printer.js';
import { escapeControls, stdoutIsTerminal, toJson } from '../output/terminal.js';
import { quoted } from '../output/wording.js';
import type { StatsOptions } from './options.js';

/** Which columns there are to print. */
export interface Shape {
  /** `undefined` for the one key of `--key`. */
  readonly keyNames: readonly string[] | undefined;
  readonly hasValues: boolean;
}

const FIGURES = ['count', 'min', 'mean', 'max', 'sum'] as const;

/** One long key does not widen every row. */
const WIDEST_COLUMN = 60;
/** The rule needs a colon and a dash. */
const NARROWEST_COLUMN = 2;
const PRINTABLE_ASCII = /^[ -~]*$/;

const figuresIn = ({ hasValues }: Shape): readonly (typeof FIGURES)[number][] =>
  hasValues ? FIGURES : ['count'];

/** Makes certain that all can be printed. */
export function checkSums(groups: Iterable<Group>): void {
  for (const { keys, sum } of groups) {
    if (Number.isFinite(sum)) continue;
    const which = keys.length > 0 ? ` for ${keys.map(quoted).join(', ')}` : '';
    throw new BadData(`The sum${which} is too large for a double.`);
  }
}

const inJsonString = (text: string): string => toJson(text).slice(1, -1);

function printJson(out: Printer, groups: Iterable<Group>, { keyNames, hasValues }: Shape): void {
  const addStrings = (before: string, keys: readonly string[], after: string): void => {
    out.add(before);
    keys.forEach((key, i) => {
      out.add(i > 0 ? ',"' : '"');
      out.addEscaped(key, inJsonString);
      out.add('"');
    });
    out.add(after);
  };
  let before = '[\n';
  for (const { keys, count, min, mean, max, sum } of groups) {
    out.add(`${before}  {`);
    if (keys.length === 1) addStrings('"key":', keys, ',');
    if (keyNames) addStrings('"keys":[', keys, '],');
    const figures = hasValues ? `,"min":${min},"mean":${mean},"max":${max},"sum":${sum}` : '';
    out.add(`"count":${count}${figures}}`);
    before = ',\n';
  }
  out.add(before === '[\n' ? '[]\n' : '\n]\n');
}

type CellPrinter = (out: Printer, key: string, forTerminal: boolean) => void;

const QUOTED = { quoted: true };

const printCsvCell: CellPrinter = (out, key, forTerminal) => {
  const text = escapeFormula(key, QUOTED);
  const quote = /^[\s#]|\s$|[",;\t\r\n]/.test(text) ? '"' : '';
  out.add(quote);
  out.addEscaped(text, (slice) => {
    const shown = forTerminal ? escapeControls(slice) : slice;
    return quote ? shown.replaceAll('"', '""') : shown;
  });
  out.add(quote);
};

/** It stays on its line, for `cut` and `awk`. */
const printTsvCell: CellPrinter = (out, key, forTerminal) =>
  out.addEscaped(escapeFormula(key), (slice) => {
    const text = slice.replace(/[\\\t\r\n]/g, inJsonString);
    return forTerminal ? escapeControls(text) : text;
  });

function printDelimited(
  out: Printer,
  groups: Iterable<Group>,
  shape: Shape,
  format: 'csv' | 'tsv',
): void {
  const forTerminal = stdoutIsTerminal();
  const [delimiter, printCell] = format === 'csv' ? [',', printCsvCell] : ['\t', printTsvCell];
  const figures = figuresIn(shape);
  const printLine = (keys: readonly string[], rest: readonly (string | number)[]): void => {
    for (const key of keys) {
      printCell(out, key, forTerminal);
      out.add(delimiter);
    }
    out.add(`${rest.join(delimiter)}\n`);
  };
  printLine(shape.keyNames ?? ['key'], figures);
  for (const group of groups)
    printLine(
      group.keys,
      figures.map((figure) => group[figure]),
    );
}

/** Four decimals, or four significant digits if that is more. */
const shortMean = (mean: number): number =>
  Number(Math.abs(mean) < 1 ? mean.toPrecision(4) : mean.toFixed(4));

/** A bar, with any backslashes before it, must not end the cell. */
const tableCell = (text: string): string =>
  escapeControls(text).replace(/\\+\|?|\|/g, (run) =>
    run.endsWith('|') ? `${'\\'.repeat(2 * run.length - 1)}|` : run,
  );

/** Markdown, with the keys on the left and the figures on the right. */
function printTable(
  out: Printer,
  groups: Iterable<Group>,
  shape: Shape,
  stringWidth: (text: string) => number,
): void {
  const { keyNames = ['key'] } = shape;
  const figures = figuresIn(shape);
  const titles = [...keyNames, ...figures];
  const cellsOf = (group: Group): string[] => [
    ...group.keys,
    ...figures.map((figure) => String(figure === 'mean' ? shortMean(group.mean) : group[figure])),
  ];
  const widthOf = (cell: string, i: number): number => {
    if (cell.length > LONGEST_SLICE) return WIDEST_COLUMN;
    const text = i < keyNames.length ? tableCell(cell) : cell;
    return Math.min(PRINTABLE_ASCII.test(text) ? text.length : stringWidth(text), WIDEST_COLUMN);
  };
  const widths = titles.map((title, i) => Math.max(widthOf(title, i), NARROWEST_COLUMN));
  for (const group of groups)
    cellsOf(group).forEach((cell, i) => (widths[i] = Math.max(widths[i]!, widthOf(cell, i))));

  const printLine = (cells: readonly string[], fill = ' '): void => {
    cells.forEach((cell, i) => {
      const padding = fill.repeat(widths[i]! - widthOf(cell, i));
      if (i >= keyNames.length) return out.add(`| ${padding}${cell} `);
      out.add('| ');
      out.addEscaped(cell, tableCell, '\\');
      out.add(`${padding} `);
    });
    out.add('|\n');
  };
  printLine(titles);
  printLine(
    titles.map(() => ':'),
    '-',
  );
  for (const group of groups) printLine(cellsOf(group));
}

/** Widths on a terminal. Its tables are loaded only for text that is not ASCII. */
async function measurerFor(
  groups: Iterable<Group>,
  { keyNames = [] }: Shape,
): Promise<(text: string) => number> {
  const isPlain = (keys: readonly string[]): boolean =>
    keys.every((key) => PRINTABLE_ASCII.test(key));
  let needsTables = !isPlain(keyNames);
  for (const { keys } of groups) if ((needsTables ||= !isPlain(keys))) break;
  return needsTables ? (await import('string-width')).default : (text) => text.length;
}

export async function print(
  groups: Iterable<Group>,
  shape: Shape,
  format: StatsOptions['format'],
): Promise<void> {
  const out = new Printer();
  if (format === 'table') printTable(out, groups, shape, await measurerFor(groups, shape));
  else if (format === 'json') printJson(out, groups, shape);
  else printDelimited(out, groups, shape, format);
  out.flush();
}
