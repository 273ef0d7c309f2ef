// Prints the CSV of a copy as a table. The first rows are held back, because they decide the widths of the columns.
import { from } from '@bytestring/bytes-core';
import type { SinkSync } from '@bytestring/line-io';
import { rowsSync } from '@bytestring/records';
import { Printer } from '../output/printer.js';
import { type Measure, Table } from '../output/table.js';

const MAX_HELD_ROWS = 1000;
const MAX_HELD_BYTES = 2 ** 22;
/** Rows from a live input are held for this long. */
const QUIET_MS = 100;

export class TableOutput {
  readonly dialect = {
    infer: false,
    header: false,
    ragged: true,
    formulas: 'keep',
    maxRecordLength: Infinity,
  } as const;
  readonly target: SinkSync = { writeSync: (bytes) => (this.add(bytes), bytes.length) };
  private readonly out = new Printer();
  private names: readonly string[] = [];
  private held: string[][] = [];
  private heldBytes = 0;
  private timer: NodeJS.Timeout | undefined;
  private printed: { readonly table: Table; readonly titles: readonly string[] } | undefined;

  constructor(
    private readonly measure: Measure,
    private readonly isLive: boolean,
  ) {}

  readonly onColumns = (names: readonly string[]): void => void (this.names = names);

  /** Prints the rows that are held. An empty table is printed only if the reading `isComplete`. */
  end(isComplete: boolean): void {
    if (this.held.length > 0 || (isComplete && !this.printed)) this.printHeld();
  }

  private add(bytes: Uint8Array): void {
    for (const row of rowsSync(from(bytes), this.dialect)) {
      const { printed } = this;
      // A row with a new column starts another table.
      if (printed && this.held.length === 0 && row.length <= printed.titles.length)
        this.printRow(row);
      else if (this.held.push(row) === MAX_HELD_ROWS) this.printHeld();
    }
    if (this.held.length > 0 && (this.heldBytes += bytes.length) > MAX_HELD_BYTES) this.printHeld();
    if (this.held.length > 0 && this.isLive)
      this.timer ??= setTimeout(() => this.printWhenQuiet(), QUIET_MS);
    this.out.flush();
  }

  private printWhenQuiet(): void {
    try {
      this.printHeld();
    } catch {
      // The next write meets the same failure, and reports it.
    }
  }

  private printHeld(): void {
    const { out, held, names } = this;
    clearTimeout(this.timer);
    [this.held, this.heldBytes, this.timer] = [[], 0, undefined];
    const titles =
      held.length > 0 ? names.slice(0, Math.max(...held.map(({ length }) => length))) : names;
    if (titles.length === 0) return;
    const table = new Table(titles, titles.length, this.measure);
    for (const row of held) table.fit(row);
    if (this.printed) out.add('\n');
    this.printed = { table, titles };
    table.printHead(out);
    for (const row of held) this.printRow(row);
    out.flush();
  }

  private printRow(row: readonly string[]): void {
    const { table, titles } = this.printed!;
    table.printRow(
      this.out,
      titles.map((_, i) => row[i] ?? ''),
    );
  }
}
