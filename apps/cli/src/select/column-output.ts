// Prints rows under a single header. The first rows are buffered, because they decide the columns and
// their widths.
import type { Verbatim } from '@bytestring/records';
import { DataError } from '../errors.js';
import { styleOf } from '../output/delimited.js';
import { Printer } from '../output/printer.js';
import { type Measure, Table } from '../output/table.js';
import { plural, quoted } from '../output/wording.js';
import type { SelectOptions } from './options.js';
import type { Output } from './output.js';
import type { Heading } from './rows.js';

const MAX_BUFFERED_ROWS = 1000;
const MAX_BUFFERED_CHARACTERS = 2 ** 22;
const MAX_LISTED_NAMES = 12;

/** Prints the header, if any, and returns a function that prints one row. */
export type Layout = (
  out: Printer,
  header: readonly string[] | undefined,
  rows: readonly (readonly string[])[],
) => (cells: readonly string[]) => void;

export function delimitedLayout(
  format: 'csv' | 'tsv',
  formulas: SelectOptions['formulas'],
): Layout {
  const { delimiter, printCell } = styleOf(format, formulas);
  return (out, header) => {
    const printRow = (cells: readonly string[]): void => {
      cells.forEach((cell, i) => {
        if (i > 0) out.add(delimiter);
        printCell(out, cell);
      });
      // A single empty cell is quoted, because CSV readers skip an empty line.
      out.add(format === 'csv' && cells.length === 1 && cells[0] === '' ? '""\n' : '\n');
    };
    if (header) printRow(header);
    return printRow;
  };
}

export function tableLayout(measure: Measure): Layout {
  return (out, header, rows) => {
    const titles = header ?? rows[0]?.map((_, i) => String(i + 1)) ?? [];
    const table = new Table(titles, titles.length, measure);
    for (const row of rows) table.fit(row);
    if (titles.length > 0) table.printHead(out);
    return (cells) => table.printRow(out, cells);
  };
}

/** Returns a unique id for each column, made of its name and which occurrence of that name it is. */
function columnIdsOf(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => `${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)!} ${name}`);
}

function cellOf(value: NonNullable<Verbatim>, line: number): string {
  if (typeof value !== 'string') return value.rawJSON === 'null' ? '' : value.rawJSON;
  if (!/\p{Cs}/u.test(value)) return value;
  throw new DataError(
    `Line ${line}: a string has a lone surrogate, which UTF-8 cannot encode. Use --format jsonl.`,
  );
}

export class ColumnOutput implements Output {
  private readonly out = new Printer();
  private readonly header: string[] = [];
  private readonly positionById = new Map<string, number>();
  private heading: Heading = { names: [], isNumbered: true, isSparse: false };
  private columnIds: readonly string[] = [];
  /** For each name in `heading`, its position in `header`. */
  private positions: (number | undefined)[] = [];
  private hasNames = false;
  private buffered: (string | undefined)[][] = [];
  private bufferedCharacters = 0;
  private printRow: ReturnType<Layout> | undefined;
  /** The columns that appeared after the header was printed, each with the line of its first value. */
  private readonly lateColumns = new Map<string, number>();

  constructor(private readonly layout: Layout) {}

  setHeading(heading: Heading): void {
    this.heading = heading;
    this.hasNames ||= !heading.isNumbered;
    this.columnIds = columnIdsOf(heading.names);
    this.positions = this.columnIds.map(
      (id, i) => this.positionById.get(id) ?? (heading.isSparse ? undefined : this.addColumn(i)),
    );
  }

  add(values: readonly Verbatim[], line: number): void {
    const { positions, printRow, lateColumns } = this;
    const cells = this.header.map(() => '');
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value === undefined) continue;
      const position = (positions[i] ??= this.addColumn(i));
      if (position !== undefined) cells[position] = cellOf(value, line);
      else if (!lateColumns.has(this.heading.names[i]!))
        lateColumns.set(this.heading.names[i]!, line);
    }
    if (printRow) return printRow(cells);
    this.bufferedCharacters += cells.reduce((sum, { length }) => sum + length + 1, 0);
    if (
      this.buffered.push(cells) === MAX_BUFFERED_ROWS ||
      this.bufferedCharacters > MAX_BUFFERED_CHARACTERS
    )
      this.printBuffered();
  }

  flush(): void {
    this.out.flush();
  }

  flushAll(): void {
    if (this.buffered.length > 0) this.printBuffered();
    this.flush();
  }

  end(): void {
    if (!this.printRow) this.printBuffered();
    this.flush();
    const lateColumns = Array.from(
      this.lateColumns,
      ([name, line]) => `${quoted(name)} on line ${line}`,
    );
    if (lateColumns.length === 0) return;
    const list =
      lateColumns.slice(0, MAX_LISTED_NAMES).join(', ') +
      (lateColumns.length > MAX_LISTED_NAMES ? ' and others' : '');
    throw new DataError(
      `The output is missing ${plural(lateColumns.length, 'column')} that first appeared after the header was printed: ${list}. List the columns with --column, or use --format jsonl.`,
    );
  }

  /** Adds a column and returns its position, or returns `undefined` if the header is already printed. */
  private addColumn(index: number): number | undefined {
    if (this.printRow) return undefined;
    this.positionById.set(this.columnIds[index]!, this.header.length);
    return this.header.push(this.heading.names[index]!) - 1;
  }

  private printBuffered(): void {
    const { header } = this;
    const rows = this.buffered.map((cells) => header.map((_, i) => cells[i] ?? ''));
    this.buffered = [];
    this.printRow = this.layout(
      this.out,
      this.hasNames && header.length > 0 ? header : undefined,
      rows,
    );
    rows.forEach(this.printRow);
  }
}
