import { type ByteString, every } from '@bytestring/bytes-core';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { type Complaint, type Fault, type Place, shown } from '../errors.js';
import { splitLogLine } from '../syntax/log-line.js';
import { Machine, Scan, type Span } from '../syntax/machine.js';
import { CR, isBlank, LF, type Syntax } from '../syntax/syntax.js';
import { unescape } from '../syntax/tokens.js';
import { checkLimits, checkQuotes, notALogLine } from './checks.js';
import type { Window } from './window.js';

/** Up to this length, a line is left alone until it has ended, so that the kernel may have it. */
const PATIENCE = 65_536;

/** A record or a comment as the state machine found it. It is valid until the window moves. */
export class RawRecord {
  fields: readonly Span[];
  readonly isComment: boolean;
  readonly lastLine: number;
  /** As it is written, without its line end. */
  readonly text: ByteString;
  readonly start: number;
  /** Set if it could not be split. */
  fault: Fault | undefined;
  private readonly data: Uint8Array;
  private readonly offset: number;

  constructor(
    private readonly syntax: Syntax,
    { data, start, offset }: Window,
    readonly line: number,
    scan: Scan,
    length: number,
  ) {
    this.data = data;
    this.start = start;
    this.offset = offset + start;
    this.fields = scan.fields;
    this.isComment = scan.isComment;
    this.lastLine = line + scan.lineEnds;
    this.text = unsafeFromParts(data, start, length);
  }

  get place(): Place {
    return { line: this.line, offset: this.offset, text: shown(this.text) };
  }

  /** Whether no field has anything in it, as when a spreadsheet writes an empty row. */
  get isEmpty(): boolean {
    return this.fields.every(({ start, end }) => start === end);
  }

  /** Whether it looks like an empty line, and would be one with `trim`. */
  get isOnlyBlanks(): boolean {
    return this.fields.length === 1 && every(this.text, isBlank);
  }

  faultOf(problem: Complaint): Fault {
    return { ...problem, ...this.place };
  }

  /** The end in the window of a field's content. It unescapes in place, so ask only once. */
  settle({ start, end, escaped }: Span): number {
    const from = this.start + start;
    const to = this.start + end;
    return escaped ? unescape(this.syntax, this.data, from, to) : to;
  }

  /** Copies of the fields' contents. */
  contents(): ByteString[] {
    return this.fields.map(({ start, end, escaped }) => {
      const copy = this.text.slice(start, end).toUint8Array();
      return unsafeFromParts(
        copy,
        0,
        escaped ? unescape(this.syntax, copy, 0, copy.length) : end - start,
      );
    });
  }
}

/** Runs the state machine over a window, a record at a time. */
export class RecordScanner {
  /** Whether the window holds the last of the input. */
  ended = false;
  private readonly machine: Machine;
  private scan: Scan | undefined;

  constructor(
    private readonly window: Window,
    private readonly syntax: Syntax,
    /** The line on which the next record starts. */
    public line: number,
    private linesToSkip: number,
  ) {
    this.machine = new Machine(syntax);
  }

  get isSkipping(): boolean {
    return this.linesToSkip > 0;
  }

  /** Whether another splitter may take the next records. */
  get isIdle(): boolean {
    return this.scan === undefined && !this.isSkipping;
  }

  /** The next record or comment, or `undefined` if the window has no more. */
  next(): RawRecord | undefined {
    const { window, machine, syntax, ended } = this;
    for (const { data, linesEnd, end } = window; window.start < end;) {
      const { start } = window;
      const isLong = end - start > Math.min(PATIENCE, syntax.maxLength);
      const stop = ended ? end : Math.max(linesEnd, isLong ? end - machine.lookahead : 0);
      if (stop <= start && !isLong) break;

      const scan = (this.scan ??= new Scan());
      if (this.isSkipping) scan.state = 'whole line';
      const atLineEnd = machine.run(scan, data, start, stop, end);
      if (!atLineEnd && ended) machine.finish(scan, data, start);
      const length = atLineEnd ? scan.length : end - start;
      const excess = checkLimits(scan, length, syntax);
      if (!atLineEnd && !ended && !excess) break;

      const record = new RawRecord(syntax, window, this.line, scan, length);
      const skipped = this.linesToSkip-- > 0;
      if (excess) record.fault = record.faultOf(excess);
      else if (!skipped && !scan.isComment) this.check(record, scan);
      this.advance(record, atLineEnd);
      const isEmptyLine = record.fields.length === 0 && !record.isComment;
      if (record.fault ?? !isEmptyLine) return record;
    }
    return undefined;
  }

  private check(record: RawRecord, scan: Scan): void {
    const { text, line } = record;
    if (this.syntax.isLog && text.length > 0) {
      const split = splitLogLine(text, this.syntax.ragged === true);
      if (typeof split === 'string') record.fault = record.faultOf(notALogLine(split, text));
      else record.fields = split;
    }
    const problem = checkQuotes(scan, text);
    if (!problem) return;
    const isOpen = scan.state === 'quoted';
    const endsInLineEnd = isOpen && [CR, LF].includes(text.at(-1)!);
    record.fault = {
      ...record.faultOf(problem),
      line: isOpen ? line + scan.lineEndsBeforeField : line,
      lastLine: record.lastLine - Number(endsInLineEnd),
    };
  }

  private advance({ start, text, lastLine }: RawRecord, atLineEnd: boolean): void {
    const { window } = this;
    const { data } = window;
    const end = start + text.length;
    const isPair = end + 1 < window.end && data[end] === CR && data[end + 1] === LF;
    window.start = end + Number(atLineEnd) + Number(isPair);
    this.line = lastLine + 1;
    this.scan = undefined;
  }
}
