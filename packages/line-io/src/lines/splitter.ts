import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { delimiterBytes, shareScans } from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeFromParts, unsafeStart } from '@bytestring/bytes-core/unsafe';
import { ByteQueue } from '../byte-queue.js';
import {
  checkMaxLineLength,
  CR,
  LF,
  type LineOptions,
  lineTooLong,
  lineUnfinished,
} from '../options.js';
import type { Leftover } from '../sources/leftover.js';
import { type Terminators, terminatorsFor } from './terminators.js';

/** Receives a line and its number, counted from 1. */
export type Emit = (line: ByteString, lineNumber: number) => unknown;

/** Splits chunks into lines. A line that lies within one chunk shares its memory. */
export class Splitter {
  /** How many lines have been emitted. */
  lines = 0;
  /** The chunk being split. */
  chunk = B.empty;
  /** The input offset of `chunk` during `push`, and of the next chunk between calls. */
  offset = 0;
  /** Whether the line being emitted began in an earlier chunk. */
  joining = false;

  private readonly terminators: Terminators;
  private readonly keepEnds: boolean;
  private readonly limit: number;
  /** The start of a line that has not ended yet. */
  private readonly unfinished = new ByteQueue();
  private unfinishedOffset = 0;
  /** Whether the last chunk ended in a CR that ends a line, with or without an LF to come. */
  private afterCr = false;
  /** The state before `chunk`: the unfinished line, and the number of lines emitted. */
  private carried = B.empty;
  private linesBefore = 0;
  /** 1 if `chunk` starts with the LF of a line that was emitted before it. */
  private skipped = 0;

  constructor(private readonly options: LineOptions) {
    this.terminators = terminatorsFor(options);
    this.keepEnds = options.keepEnds ?? false;
    this.limit = checkMaxLineLength(options.maxLineLength);
  }

  /** How many bytes of an unfinished line are buffered. */
  get unfinishedLength(): number {
    return this.unfinished.length;
  }

  /** Emits each line that ends in `chunk`. */
  push(chunk: ByteString, emit: Emit): void {
    if (chunk.length === 0) return;
    const { scanner, loneCr, width, takesCr } = this.terminators;
    this.chunk = chunk;
    shareScans(chunk);
    this.carried = this.unfinished.bytes;
    this.linesBefore = this.lines;
    let from = Number(this.afterCr && chunk.at(0) === LF);
    this.skipped = this.keepEnds ? 0 : from;
    if (this.afterCr && this.keepEnds) {
      this.unfinished.append(B.take(chunk, from));
      this.emitUnfinished(true, emit);
    }
    this.afterCr = loneCr && chunk.at(-1) === CR;
    // With `keepEnds`, a line that ends in the chunk's final CR must wait to see whether an LF follows.
    const scanned = this.afterCr && this.keepEnds ? B.dropEnd(chunk, 1) : chunk;

    for (let block = from; block < scanned.length; block = scanner.end) {
      const found = scanner.locate(scanned, block);
      let first = 0;
      if (found > 0 && this.unfinished.length > 0) {
        from = block + scanner.positions[first++]! + 1;
        this.unfinished.append(B.take(chunk, from));
        this.emitUnfinished(true, emit);
      }
      from = this.emitWithin(block, first, found, from, emit);
    }

    if (this.unfinished.length === 0) this.unfinishedOffset = this.offset + from;
    this.unfinished.append(B.drop(chunk, from));
    this.offset += chunk.length;
    // The last bytes may yet turn out to be the start of a terminator.
    if (this.unfinished.length - (width - 1) - Number(takesCr) > this.limit) {
      throw lineTooLong(this.limit, this.unfinishedOffset, this.lines + 1);
    }
  }

  /** Emits the last line, if the input did not end with a terminator. */
  end(emit: Emit): void {
    if (this.unfinished.length === 0) return;
    if (this.options.requireEnd && !this.afterCr)
      throw lineUnfinished(this.unfinishedOffset, this.lines + 1);
    this.emitUnfinished(this.afterCr, emit);
  }

  /**
   * Ends a file, and resets the offset to 0. An unfinished line gets the missing part of its terminator,
   * unless `requireEnd` is set.
   */
  endFile(emit: Emit): void {
    const terminator = delimiterBytes(this.options.delimiter ?? LF, 'delimiter');
    const { bytes } = this.unfinished;
    if (this.options.requireEnd && bytes.length > 0 && !this.afterCr)
      throw lineUnfinished(this.unfinishedOffset, this.lines + 1);
    let present = terminator.length - 1;
    while (!B.endsWith(bytes, B.take(terminator, present))) present--;
    if (bytes.length > 0) this.push(B.drop(terminator, present), emit);
    this.afterCr = false;
    this.offset = 0;
  }

  /**
   * Returns the input after the first `lines` lines, which must include every line that ended before
   * `chunk`. It splits the chunk again, so that the hot loop need not track this.
   */
  after(lines: number): Leftover {
    const text = B.append(this.carried, B.drop(this.chunk, this.skipped));
    const again = new Splitter({
      ...this.options,
      keepEnds: true,
      requireEnd: false,
      maxLineLength: Infinity,
    });
    let used = 0;
    const emit: Emit = (line, n) => (used += this.linesBefore + n <= lines ? line.length : 0);
    again.push(text, emit);
    again.end(emit);
    return { bytes: B.drop(text, used), afterCr: again.afterCr && used === text.length };
  }

  /** Returns the input offset of the line that is being emitted. */
  offsetOf(line: ByteString): number {
    return this.joining
      ? this.unfinishedOffset
      : this.offset + unsafeStart(line) - unsafeStart(this.chunk);
  }

  /**
   * The hot loop. Emits the lines that end at `positions[first]` up to, but not including,
   * `positions[found]`. Returns the position in the chunk after the last of them.
   */
  private emitWithin(
    block: number,
    first: number,
    found: number,
    from: number,
    emit: Emit,
  ): number {
    const { width, takesCr, scanner } = this.terminators;
    const { positions } = scanner;
    const { keepEnds, limit } = this;
    const data = unsafeData(this.chunk);
    const origin = unsafeStart(this.chunk);
    const base = origin + block + 1;
    let start = origin + from;
    let { lines } = this;

    try {
      for (let i = first; i < found; i++) {
        const next = base + positions[i]!;
        let length = next - width - start;
        if (takesCr && length > 0 && data[next - 2] === CR) length--;
        if (length > limit) throw lineTooLong(limit, this.offset + start - origin, lines + 1);
        emit(unsafeFromParts(data, start, keepEnds ? next - start : length), ++lines);
        start = next;
      }
    } finally {
      this.lines = lines;
    }
    return start - origin;
  }

  private emitUnfinished(terminated: boolean, emit: Emit): void {
    const { width, takesCr } = this.terminators;
    const whole = this.unfinished.take();
    let line = terminated ? B.dropEnd(whole, width) : whole;
    if (terminated && takesCr && line.at(-1) === CR) line = B.dropEnd(line, 1);
    if (line.length > this.limit)
      throw lineTooLong(this.limit, this.unfinishedOffset, this.lines + 1);
    this.joining = true;
    emit(this.keepEnds ? whole : line, ++this.lines);
    this.joining = false;
  }
}
