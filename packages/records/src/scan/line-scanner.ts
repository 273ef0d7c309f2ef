import type { ByteString } from '@bytestring/bytes-core';
import { type RowProblem, rowProblem } from '../errors.js';
import { CR, LF, NUL } from './ascii.js';
import { tokenAt } from './bytes.js';
import type { Splitter } from './format.js';
import { type Framing, LINES, type Scan } from './framing.js';
import type { Options } from './options.js';
import { RawRecord } from './raw-record.js';
import type { Scanner } from './scanner.js';
import { Window } from './window.js';

/**
 * A line of up to this length is not scanned until its end arrives, so that the kernel can still split it.
 */
const MAX_DEFERRED_LINE_LENGTH = 65_536;

export function tooLong(maxLength: number): RowProblem {
  const problem = `the record is longer than the limit of ${maxLength} bytes`;
  const advice = 'Check its quotes and the line ends, or raise maxRecordLength.';
  return { ...rowProblem('LIMIT_EXCEEDED', problem, 'maxRecordLength', advice), fatal: true };
}

/** The scanner of the formats whose records end at a line end. By default it skips empty lines. */
export class LineScanner<S extends Scan = Scan> implements Scanner<S> {
  ended = false;
  /** The state of the scan through a record whose end has not arrived yet. */
  private scan: S | undefined;
  private isComment = false;
  private droppedNuls = 0;
  private readonly lookahead: number;

  constructor(
    private readonly window: Window,
    private readonly framing: Framing<S>,
    private readonly options: Options,
    public line: number,
    private linesToSkip: number,
  ) {
    this.lookahead = Math.max(framing.lookahead, options.comment?.length ?? 0);
  }

  get isSkipping(): boolean {
    return this.linesToSkip > 0;
  }

  get lacksLineEnd(): boolean {
    return this.window.linesEnd < this.window.end;
  }

  kernelEnd(): number {
    if (this.scan !== undefined || this.isSkipping || this.droppedNuls > 0) return 0;
    return this.ended ? this.window.terminate() : this.window.linesEnd;
  }

  next(): RawRecord<S> | undefined {
    const { window, options, ended } = this;
    for (const { data, linesEnd, end } = window; this.dropNuls() < end;) {
      const { start } = window;
      const isLong = end - start > Math.min(MAX_DEFERRED_LINE_LENGTH, options.maxLength);
      const stop = ended ? end : Math.max(linesEnd, isLong ? end - this.lookahead : 0);
      if (stop <= start && !isLong) break;

      const scan = (this.scan ??= this.framing.begin());
      if (scan.length === 0) this.isComment = tokenAt(options.comment, data, start, end) > 0;
      const framing: Framing = this.isSkipping || this.isComment ? LINES : this.framing;
      const atLineEnd = framing.run(scan, data, start, stop, end);
      if (!atLineEnd && ended) framing.finish?.(scan, data, start);
      const length = atLineEnd ? scan.length : end - start;
      const limitProblem =
        framing.checkLimits?.(scan) ??
        (length > options.maxLength ? tooLong(options.maxLength) : undefined);
      if (!atLineEnd && !ended && !limitProblem) break;

      const record = new RawRecord(window, this.line, scan, length);
      record.isComment = this.isComment;
      record.droppedNuls = this.droppedNuls;
      record.limitProblem = limitProblem;
      const isSkipped = this.linesToSkip-- > 0;
      this.advance(record, atLineEnd);
      if (limitProblem ?? ((length > 0 || options.skipEmptyRows === false) && !isSkipped))
        return record;
    }
    return undefined;
  }

  reset(): void {
    this.scan = undefined;
    this.line = 1;
    this.linesToSkip = this.droppedNuls = 0;
  }

  /** Skips any NUL bytes that the framing drops, and returns where the next record starts. */
  private dropNuls(): number {
    const { window } = this;
    if (!this.framing.dropsNuls) return window.start;
    const { data, start, end } = window;
    let at = start;
    while (at < end && data[at] === NUL) at++;
    this.droppedNuls += at - start;
    return (window.start = at);
  }

  private advance({ start, text, scan }: RawRecord, atLineEnd: boolean): void {
    const { window } = this;
    const { data } = window;
    const end = start + text.length;
    const isPair = end + 1 < window.end && data[end] === CR && data[end + 1] === LF;
    window.start = end + Number(atLineEnd) + Number(isPair);
    this.line += scan.lineEnds + 1;
    this.scan = undefined;
    this.droppedNuls = 0;
  }
}

/** Returns a scanner over `bytes`, for input that is already in memory. */
export function scannerOf<S extends Scan>(
  bytes: ByteString,
  framing: Framing<S>,
  options: Options,
  linesToSkip = 0,
): LineScanner<S> {
  return new LineScanner(Window.around(bytes), framing, options, 1, linesToSkip);
}

/** Returns the format's own scanner, or else one that finds its records by its `framing`. */
export function scannerFor(
  splitter: Splitter,
  window: Window,
  options: Options,
  line: number,
  linesToSkip: number,
): Scanner {
  return (
    splitter.createScanner?.(window, line, linesToSkip) ??
    new LineScanner(window, splitter.framing, options, line, linesToSkip)
  );
}
