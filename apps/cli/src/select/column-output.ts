// Rows under one header. The first rows are held back, since they decide its columns and their widths.
import type { Verbatim } from '@bytestring/records';
import { BadData } from '../errors.js';
import { styleOf } from '../output/delimited.js';
import { Printer } from '../output/printer.js';
import { type Measure, Table } from '../output/table.js';
import { plural, quoted } from '../output/wording.js';
import type { SelectOptions } from './options.js';
import type { Output } from './output.js';
import type { Heading } from './rows.js';

const MOST_HELD_ROWS = 1000;
const MOST_HELD_CHARACTERS = 2 ** 22;
const LISTED_NAMES = 12;

/** Prints what stands above the rows, and gives the function that prints one. */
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
      // Readers skip an empty line.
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

/** A name, and how many columns before it have that name too. */
function identitiesOf(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => `${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)!} ${name}`);
}

function cellOf(value: NonNullable<Verbatim>, line: number): string {
  if (typeof value !== 'string') return value.rawJSON === 'null' ? '' : value.rawJSON;
  if (!/\p{Cs}/u.test(value)) return value;
  throw new BadData(
    `Line ${line}: a string has a lone surrogate, which UTF-8 cannot hold. Use --format jsonl.`,
  );
}

export class ColumnOutput implements Output {
  private readonly out = new Printer();
  private readonly header: string[] = [];
  private readonly places = new Map<string, number>();
  private heading: Heading = { names: [], isNumbered: true, isSparse: false };
  private identities: readonly string[] = [];
  /** For each of the heading's names, its place in the header. */
  private placeOf: (number | undefined)[] = [];
  private hasNames = false;
  private held: (string | undefined)[][] = [];
  private heldCharacters = 0;
  private printRow: ReturnType<Layout> | undefined;
  /** The line on which each name that came too late for the header first had a value. */
  private readonly late = new Map<string, number>();

  constructor(private readonly layout: Layout) {}

  expect(heading: Heading): void {
    this.heading = heading;
    this.hasNames ||= !heading.isNumbered;
    this.identities = identitiesOf(heading.names);
    this.placeOf = this.identities.map(
      (identity, i) =>
        this.places.get(identity) ?? (heading.isSparse ? undefined : this.addColumn(i)),
    );
  }

  add(values: readonly Verbatim[], line: number): void {
    const { placeOf, printRow, late } = this;
    const cells = this.header.map(() => '');
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value === undefined) continue;
      const place = (placeOf[i] ??= this.addColumn(i));
      if (place !== undefined) cells[place] = cellOf(value, line);
      else if (!late.has(this.heading.names[i]!)) late.set(this.heading.names[i]!, line);
    }
    if (printRow) return printRow(cells);
    this.heldCharacters += cells.reduce((sum, { length }) => sum + length + 1, 0);
    if (this.held.push(cells) === MOST_HELD_ROWS || this.heldCharacters > MOST_HELD_CHARACTERS)
      this.printHeld();
  }

  flush(): void {
    this.out.flush();
  }

  release(): void {
    if (this.held.length > 0) this.printHeld();
    this.flush();
  }

  end(): void {
    if (!this.printRow) this.printHeld();
    this.flush();
    const late = Array.from(this.late, ([name, line]) => `${quoted(name)} on line ${line}`);
    if (late.length === 0) return;
    const list =
      late.slice(0, LISTED_NAMES).join(', ') + (late.length > LISTED_NAMES ? ' and others' : '');
    throw new BadData(
      `The output lacks ${plural(late.length, 'column')} that first appeared after the header was printed: ${list}. Name the columns with --column, or use --format jsonl.`,
    );
  }

  /** Its place, or `undefined` if it is too late. */
  private addColumn(index: number): number | undefined {
    if (this.printRow) return undefined;
    this.places.set(this.identities[index]!, this.header.length);
    return this.header.push(this.heading.names[index]!) - 1;
  }

  private printHeld(): void {
    const { header } = this;
    const rows = this.held.map((cells) => header.map((_, i) => cells[i] ?? ''));
    this.held = [];
    this.printRow = this.layout(
      this.out,
      this.hasNames && header.length > 0 ? header : undefined,
      rows,
    );
    rows.forEach(this.printRow);
  }
}
