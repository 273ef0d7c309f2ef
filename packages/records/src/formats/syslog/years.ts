// Gives a year to each time that has none.
import { ascii } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { DAY, monthNamed, padded, startOfDay } from '../../calendar.js';
import type { Block } from '../../scan/block.js';
import { isDigit } from '../../scan/bytes.js';
import type { Sequence } from '../../scan/format.js';
import { TIME } from './cells.js';

/** The lengths of `Mar  1 ` and of `2026-03-01T`. */
const YEARLESS_DATE_LENGTH = 7;
const DATE_LENGTH = 11;

/** A day that does not exist in a year still has a place in it, so that it is reported and not moved. */
const dayIn = (year: number, month: number, day: number): number =>
  startOfDay(year, month, 1) + (day - 1) * DAY;

export class Years {
  /** The date of the latest row as it is written, and as it is rewritten unless it has a year. */
  private written: Uint8Array = new Uint8Array(0);
  private rewritten: Uint8Array | undefined;

  constructor(
    private readonly firstYear: number,
    private readonly sequence: Sequence,
  ) {}

  /** Points each such cell to a copy in ISO 8601. The copy is longer than the time, but never than its line. */
  apply(block: Block): void {
    const { data, rows, stride, workspace } = block;
    const { cells } = workspace;
    for (let row = 0, cell = 2 * TIME; row < rows; row++, cell += 2 * stride) {
      const [start, end] = [cells[cell]!, cells[cell + 1]!];
      if (end - start < DATE_LENGTH) continue;
      if (!this.isLatestDate(data, start)) this.useDate(block, cell / 2);
      const { rewritten } = this;
      if (!rewritten) continue;
      let to = (cells[cell] = start + data.length / 2);
      for (let i = 0; i < DATE_LENGTH; i++) data[to++] = rewritten[i]!;
      for (let at = start + YEARLESS_DATE_LENGTH; at < end; at++) data[to++] = data[at]!;
      cells[cell + 1] = to;
    }
  }

  private isLatestDate(data: Uint8Array, start: number): boolean {
    const { written } = this;
    for (let i = 0; i < written.length; i++) if (data[start + i] !== written[i]) return false;
    return written.length > 0;
  }

  private useDate(block: Block, cell: number): void {
    const time = block.bytesOf(cell);
    const hasYear = isDigit(time.at(0)!);
    const date = time.slice(0, hasYear ? DATE_LENGTH : YEARLESS_DATE_LENGTH);
    const text = latin1String(date);
    [this.written, this.rewritten] = [date.toUint8Array(), undefined];
    if (hasYear) return this.note(dayIn(+text.slice(0, 4), +text.slice(5, 7), +text.slice(8, 10)));
    const [month, day] = [monthNamed(text.slice(0, 3)), Number(text.slice(4))];
    if (month === 0 || Number.isNaN(day)) return;
    const year = this.nearestYear(month, day);
    this.note(dayIn(year, month, day));
    this.rewritten = ascii(
      `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}T`,
    ).toUint8Array();
  }

  private nearestYear(month: number, day: number): number {
    const { lastDay } = this.sequence;
    if (lastDay === undefined) return this.firstYear;
    const year = new Date(lastDay).getUTCFullYear();
    const distance = (each: number): number => Math.abs(dayIn(each, month, day) - lastDay);
    return [year + 1, year - 1].reduce((a, b) => (distance(b) < distance(a) ? b : a), year);
  }

  private note(day: number): void {
    if (!Number.isNaN(day)) this.sequence.lastDay = day;
  }
}
