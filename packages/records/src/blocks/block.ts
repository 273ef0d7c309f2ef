import type { ByteString } from '@bytestring/bytes-core';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { type Complaint, type Fault, type Place, shown } from '../errors.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Workspace } from '../kernel/workspace.js';
import type { Decoder } from './decoder.js';
import type { Layout } from './layout.js';
import type { Window } from './window.js';

/** Some rows, split into cells. It is valid until its parser goes on. */
export class Block {
  rows = 0;
  cells = 0;
  /** The bad rows, which keep their places with empty cells. */
  readonly faults = new Map<number, Fault>();
  readonly data: Uint8Array;
  /** The kernel, if `data` is in its memory. */
  readonly kernel: Kernel | undefined;
  /** Where the input in `data` stops. */
  readonly end: number;
  private readonly offset: number;

  constructor(
    readonly workspace: Workspace,
    window: Window,
    public layout: Layout,
    readonly decoder: Decoder,
    /** What `workspace.rowLines` counts from. */
    readonly firstLine: number,
  ) {
    this.data = window.data;
    this.end = window.end;
    this.offset = window.offset;
    this.kernel = window.isHome ? workspace.kernel : undefined;
  }

  /** How many cells each row has, unless it is ragged and all fields are wanted. */
  get stride(): number {
    return this.layout.positions?.length ?? this.layout.width;
  }

  lineOf(row: number): number {
    return this.firstLine + this.workspace.rowLines[row]!;
  }

  /** The cell of the wanted column number `column`. */
  cellOf(row: number, column: number): number {
    return row * this.stride + (this.layout.slots[column] ?? column);
  }

  /** A view, which must not be kept. */
  bytesOf(cell: number): ByteString {
    const { cells } = this.workspace;
    const start = cells[2 * cell]!;
    return unsafeFromParts(this.data, start, cells[2 * cell + 1]! - start);
  }

  addCell(start: number, end: number, quoted: boolean): void {
    const { workspace } = this;
    workspace.cells[2 * this.cells] = start;
    workspace.cells[2 * this.cells + 1] = end;
    workspace.quoted[this.cells++] = Number(quoted);
  }

  /** Makes a row of the cells added since the last. */
  addRow(start: number, line: number): void {
    const { workspace } = this;
    workspace.rowStarts[this.rows] = start;
    workspace.rowLines[this.rows] = line - this.firstLine;
    workspace.rowEnds[this.rows++] = this.cells;
  }

  addBadRow(start: number, fault: Fault): void {
    for (let i = 0; i < this.stride; i++) this.addCell(0, 0, false);
    this.faults.set(this.rows, fault);
    this.addRow(start, fault.line);
  }

  isBad(row: number): boolean {
    return this.faults.size > 0 && this.faults.has(row);
  }

  placeOf(row: number, text: ByteString | string): Place {
    const offset = this.offset + this.workspace.rowStarts[row]!;
    return { line: this.lineOf(row), offset, text: shown(text) };
  }

  /** Makes `row` a bad one because of `text`. Its first fault is the one that counts. */
  reject(row: number, text: ByteString | string, problem: Complaint): void {
    if (!this.faults.has(row)) this.faults.set(row, { ...problem, ...this.placeOf(row, text) });
  }

  /** The bad rows in order. */
  sortedFaults(): [row: number, fault: Fault][] {
    return [...this.faults].sort(([a], [b]) => a - b);
  }
}
