// A Markdown table whose columns line up in a terminal.
import { MAX_SLICE_LENGTH, type Printer } from './printer.js';
import { escapeControls } from './terminal.js';

/** Limits the padding, so that one long cell does not widen every row. */
const MAX_COLUMN_WIDTH = 60;
/** The separator row below the header needs room for a colon and a dash. */
const MIN_COLUMN_WIDTH = 2;
/** Each of these takes one column: ASCII, the Latin, Greek and Cyrillic letters, dashes and quotation marks. */
const NARROW = /^[ -~\xc0-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1fff\u2010-\u201f]*$/;

/**
 * Escapes control characters, and each `|` with any backslashes before it, so that it cannot end the
 * cell.
 */
const tableCell = (text: string): string =>
  escapeControls(text).replace(/\\+\|?|\|/g, (run) =>
    run.endsWith('|') ? `${'\\'.repeat(2 * run.length - 1)}|` : run,
  );

export type Measure = (text: string) => number;

/**
 * Returns a function that measures the width of text on a terminal. The Unicode width tables are loaded
 * only if some text has other characters than those of `NARROW`.
 */
export async function measureFor(
  titles: readonly string[],
  rows: Iterable<{ readonly keys: readonly string[] }>,
): Promise<Measure> {
  const isPlain = (cells: readonly string[]): boolean => cells.every((cell) => NARROW.test(cell));
  let needsTables = !isPlain(titles);
  for (const { keys } of rows) if ((needsTables ||= !isPlain(keys))) break;
  return needsTables ? (await import('string-width')).default : (text) => text.length;
}

/** The first `textColumns` columns hold left-aligned text. The others hold right-aligned numbers. */
export class Table {
  private readonly widths: number[];

  constructor(
    private readonly titles: readonly string[],
    private readonly textColumns: number,
    private readonly measure: Measure,
  ) {
    this.widths = titles.map((title, i) =>
      Math.max(this.widthOf(this.escaped(title, i), i), MIN_COLUMN_WIDTH),
    );
  }

  /** The width of a whole line. */
  get width(): number {
    return this.widths.reduce((sum, width) => sum + width + '|  '.length, '|'.length);
  }

  /** Widens the columns to fit a row. */
  fit(cells: readonly string[]): void {
    const { widths } = this;
    cells.forEach((cell, i) => (widths[i] = Math.max(widths[i]!, this.widthOf(cell, i))));
  }

  printHead(out: Printer, after = ''): void {
    const titles = this.titles.map((title, i) => this.escaped(title, i));
    this.printRow(out, titles, escapeControls(after));
    this.printRow(
      out,
      this.titles.map(() => ':'),
      '',
      '-',
    );
  }

  /** `after` is printed to the right of the table. */
  printRow(out: Printer, cells: readonly string[], after = '', fill = ' '): void {
    cells.forEach((cell, i) => {
      const padding = fill.repeat(Math.max(this.widths[i]! - this.widthOf(cell, i), 0));
      if (i >= this.textColumns) return out.add(`| ${padding}${cell} `);
      out.add('| ');
      out.addEscaped(cell, tableCell, '\\');
      out.add(`${padding} `);
    });
    out.add(after ? `| ${after}\n` : '|\n');
  }

  /** A column of numbers is printed as it is, so its title is escaped beforehand. */
  private escaped(title: string, i: number): string {
    return i < this.textColumns ? title : tableCell(title);
  }

  private widthOf(cell: string, i: number): number {
    if (cell.length > MAX_SLICE_LENGTH) return MAX_COLUMN_WIDTH;
    const text = i < this.textColumns ? tableCell(cell) : cell;
    return Math.min(NARROW.test(text) ? text.length : this.measure(text), MAX_COLUMN_WIDTH);
  }
}
