import { type ByteString, toStringLossy } from '@bytestring/bytes-core';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import type { Field } from '../column.js';
import {
  BadRow,
  type DeferredProblem,
  type LocatedProblem,
  type Place,
  type RowProblem,
  excerpt,
} from '../errors.js';
import { isLineEnd } from './bytes.js';
import type { Decoder } from './decoder.js';
import { isProblem, type Split, type Splitter } from './format.js';
import type { Kernel } from './kernel/kernel.js';
import { ABSENT, FULL_CELLS, MAX_ROWS, PREFIX_LENGTH } from './kernel/memory-map.js';
import type { Workspace } from './kernel/workspace.js';
import type { Layout } from './layout.js';
import type { RawRecord, Span } from './raw-record.js';
import type { Window } from './window.js';

/** A splitter that also looks at each finished block. */
export interface Reviewer {
  /** Drops or rejects the rows that are not data, although they could be split. */
  review?(block: Block): void;
}

/** Refers to a column by the place of its cell in a row, for a reader that wants every field. */
export const cellAt = (slot: number): number => ~slot;

const NO_ROWS: readonly number[] = [];

/** A batch of rows, split into cells. It is valid only until its parser continues. */
export class Block {
  rows = 0;
  cells = 0;
  /** Every row of the block ends before this line. */
  endLine = Infinity;
  /** The bad rows, by row number. A bad row keeps its place in the block, with empty cells. */
  readonly problems = new Map<number, BadRow>();
  readonly data: Uint8Array;
  /** The kernel, if `data` is in its memory. */
  readonly kernel: Kernel | undefined;
  /** The position in `data` where the input ends. */
  readonly end: number;
  private readonly offset: number;

  constructor(
    readonly workspace: Workspace,
    window: Window,
    readonly splitter: Splitter,
    readonly layout: Layout,
    readonly decoder: Decoder,
    /** The line number that the values in `workspace.rowLines` are relative to. */
    readonly firstLine: number,
  ) {
    this.data = window.data;
    this.end = window.end;
    this.offset = window.offset;
    this.kernel = window.isInWorkspace ? workspace.kernel : undefined;
  }

  /** How many cells each row has, unless the layout is ragged and all fields are wanted. */
  get stride(): number {
    return this.layout.positions?.length ?? this.layout.width;
  }

  get isFull(): boolean {
    return this.rows === MAX_ROWS || this.cells >= FULL_CELLS;
  }

  lineOf(row: number): number {
    return this.firstLine + this.workspace.rowLines[row]!;
  }

  renumber(lineFor: (line: number) => number): void {
    const { rowLines } = this.workspace;
    for (let row = 0; row < this.rows; row++)
      rowLines[row] = lineFor(this.lineOf(row)) - this.firstLine;
    for (const bad of this.problems.values()) bad.renumber(lineFor);
  }

  /** Returns the index of a row's cell. `column` is an index into the wanted columns, or a result of `cellAt`. */
  cellOf(row: number, column: number): number {
    return row * this.stride + (column < 0 ? ~column : this.layout.slots[column]!);
  }

  /** Returns a view of a cell's bytes. The caller must not keep the view. */
  bytesOf(cell: number): ByteString {
    const { cells } = this.workspace;
    const start = cells[2 * cell]!;
    return unsafeFromParts(this.data, start, cells[2 * cell + 1]! - start);
  }

  /** Returns a view of the first line of a row as it is written, or of all of a row that is not made of lines. */
  firstLineOf(row: number): ByteString {
    const start = this.workspace.rowStarts[row]!;
    const { data, splitter } = this;
    let end = splitter.endOfRecord?.(data, start, this.end) ?? start;
    if (!splitter.endOfRecord) while (end < this.end && !isLineEnd(data[end])) end++;
    return unsafeFromParts(data, start, end - start);
  }

  /**
   * Returns the rows that may start with one of `bytes`, or with one of `prefixes` in either case of ASCII, or
   * may be just `line`. The result can have other rows too, so the caller must check each.
   */
  rowsStartingWith(
    bytes: readonly (number | undefined)[],
    prefixes: readonly Uint8Array[],
    line?: Uint8Array,
  ): readonly number[] {
    const { data, kernel, rows, workspace } = this;
    const { rowStarts, codes, startFilter } = workspace;
    startFilter.fill(0);
    // Each of four tables says which of the patterns allow a byte at that position.
    for (const byte of bytes) if (byte !== undefined) startFilter[byte] = 1;
    let short = 1;
    (line ? [line, ...prefixes] : prefixes).forEach((prefix, i) => {
      if (prefix.length < PREFIX_LENGTH) short |= 2 << i;
      for (let at = 0; at < Math.min(prefix.length, PREFIX_LENGTH); at++)
        for (const byte of [prefix[at]!, prefix[at]! ^ 0x20])
          startFilter[256 * at + byte]! |= 2 << i;
    });
    let count = 0;
    if (kernel) count = kernel.findStarts(rows, short, line ? 2 : 0, line?.length ?? 0, this.end);
    else
      for (let row = 0; row < rows; row++)
        if (startFilter[data[rowStarts[row]!]!]) codes[count++] = row;
    return count === 0 ? NO_ROWS : Array.from(codes.subarray(0, count));
  }

  /** Adds a row that the plain splitter has split or rejected. */
  addRecord(record: RawRecord, split: NonNullable<Split>): void {
    const { workspace } = this;
    const { positions } = this.layout;
    if (isProblem(split)) {
      this.problems.set(this.rows, record.asBadRow(split));
      for (let i = this.stride; i > 0; i--) this.addCell(0, undefined);
    } else {
      for (let i = 0, count = (positions ?? split).length; i < count; i++)
        this.addCell(record.start, split[positions ? positions[i]! : i]);
    }
    workspace.rowStarts[this.rows] = record.start;
    workspace.rowLines[this.rows] = record.line - this.firstLine;
    workspace.rowEnds[this.rows++] = this.cells;
  }

  /** Returns whether all the fields of a row are empty, including the fields that are not wanted. */
  isEmptyRow(row: number): boolean {
    const { splitter, data, workspace, end } = this;
    return splitter.isEmptyRecord?.(data, workspace.rowStarts[row]!, end) ?? false;
  }

  /**
   * Returns whether a row is bad. With `column`, only a problem in that column or in the whole row counts.
   */
  isBad(row: number, column?: Field): boolean {
    const bad = this.problems.size > 0 ? this.problems.get(row) : undefined;
    return bad !== undefined && (column === undefined || bad.hasProblemIn(column));
  }

  /** Returns, in order, the bad rows that have only empty fields, and removes them from `problems`. */
  takeEmptyRows(skips: boolean | undefined): number[] {
    const { problems, layout } = this;
    // With one column, `""` is the way to write a row whose value is missing.
    if (skips === false || layout.width === 1 || problems.size === 0) return [];
    const empty = this.badRows().filter(
      (row) => this.isEmptyRow(row) && problems.get(row)!.isSkippable,
    );
    for (const row of empty) problems.delete(row);
    return empty;
  }

  placeOf(row: number, text: ByteString | string): Place {
    const offset = this.offset + this.workspace.rowStarts[row]!;
    return { line: this.lineOf(row), offset, text: excerpt(text) };
  }

  /** Marks `row` as bad because of `text`. Only the first problem of each column is kept. */
  reject(
    row: number,
    text: ByteString | string,
    problem: RowProblem | DeferredProblem,
    column?: Field,
  ): void {
    if (this.isBad(row, column)) return;
    const offset = this.offset + this.workspace.rowStarts[row]!;
    const bad = new BadRow(problem, this.lineOf(row), offset, text, column);
    const earlier = this.problems.get(row);
    if (earlier) earlier.add(bad);
    else this.problems.set(row, bad);
  }

  /** Returns the numbers of the bad rows, in ascending order. */
  badRows(): number[] {
    return [...this.problems.keys()].sort((a, b) => a - b);
  }

  problemOf(row: number): LocatedProblem {
    const bad = this.problems.get(row)!;
    if (bad.isFatal) return bad.located();
    const rest = unsafeFromParts(this.data, 0, this.end).slice(this.workspace.rowStarts[row]);
    const line = this.firstLineOf(row);
    return bad.located(
      (this.splitter.fieldsOf?.(line, rest, this.layout) ?? [line]).map(toStringLossy),
    );
  }

  private addCell(recordStart: number, field: Span | undefined): void {
    const { data, workspace } = this;
    let start = field ? recordStart + field.start : 0;
    let end = field ? recordStart + field.end : 0;
    if (field?.escaped) {
      const copy = start + data.length / 2;
      end = this.splitter.unescape(data, start, end, copy);
      start = copy;
    }
    workspace.cells[2 * this.cells] = start;
    workspace.cells[2 * this.cells + 1] = end;
    workspace.kinds[this.cells++] = field?.kind ?? ABSENT;
  }
}
