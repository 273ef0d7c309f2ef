// The state machine that is the plain splitter of delimited text. It defines the format: the kernel splits
// only the records that it would read in the same way.
import { CR, LF, SPACE, TAB } from '../../scan/ascii.js';
import { isBlank, isLineEnd, tokenAt } from '../../scan/bytes.js';
import type { Framing, Scan } from '../../scan/framing.js';
import { BARE, MAX_FIELDS, NONE, QUOTED } from '../../scan/kernel/memory-map.js';
import { type Span, span } from '../../scan/raw-record.js';
import { type RowProblem, tooManyFields } from '../../errors.js';
import type { Syntax } from './syntax.js';
import { delimiterAt, escapedAt } from './tokens.js';

/** The state of the scan through one record, with the fields found so far. */
export class FieldScan implements Scan {
  state: 'before field' | 'bare' | 'quoted' | 'after quote' = 'before field';
  length = 0;
  lineEnds = 0;
  readonly fields: Span[] = [];
  /** The position of the first unexpected text after a closing quote, or -1. */
  textAfterQuote = -1;

  // The field being read.
  fieldStart = 0;
  lineEndsBeforeField = 0;
  escaped = false;
}

/**
 * Building a table costs more than reading a short header, so the last table is cached for the next reader.
 */
let last: { readonly bytes: readonly number[]; readonly table: Uint8Array } | undefined;

/** Returns a lookup table with 1 for each of `bytes`. The caller must not change it. */
function tableOf(bytes: readonly number[]): Uint8Array {
  if (last?.bytes.every((byte, i) => byte === bytes[i])) return last.table;
  const table = new Uint8Array(256);
  for (const byte of bytes) table[byte] = 1;
  last = { bytes, table };
  return table;
}

export class StateMachine implements Framing<FieldScan> {
  readonly dropsNuls = false;
  readonly lookahead: number;
  /** The bytes that can begin a token or a line end. */
  private readonly special: Uint8Array;
  /** The delimiter, if it is one byte. */
  private readonly delimiterByte: number;

  constructor(private readonly syntax: Syntax) {
    const { delimiter, quote, escape } = syntax;
    this.lookahead = 2 * Math.max(delimiter?.length ?? 1, quote?.length ?? 1, escape?.length ?? 1);
    this.delimiterByte = delimiter?.length === 1 ? delimiter[0]! : NONE;
    this.special = tableOf([
      LF,
      CR,
      delimiter?.[0] ?? SPACE,
      delimiter?.[0] ?? TAB,
      quote?.[0] ?? LF,
      escape?.[0] ?? LF,
    ]);
  }

  begin(): FieldScan {
    return new FieldScan();
  }

  checkLimits({ fields }: FieldScan): RowProblem | undefined {
    const isPast = fields.length > MAX_FIELDS && fields[MAX_FIELDS]!.end <= this.syntax.maxLength;
    return isPast ? tooManyFields(MAX_FIELDS) : undefined;
  }

  /** Also stops once the record has too many fields. */
  run(scan: FieldScan, data: Uint8Array, start: number, stop: number, end: number): boolean {
    const { syntax, special } = this;
    const { fields } = scan;
    let at = start + scan.length;
    let size: number;

    while (at < stop && fields.length <= MAX_FIELDS) {
      const byte = data[at]!;
      if (isLineEnd(byte) && scan.state !== 'quoted') {
        scan.length = at - start;
        this.finish(scan, data, start);
        return true;
      }
      switch (scan.state) {
        case 'before field':
          if (this.isPadding(data, at, end)) {
            at++;
            break;
          }
          if ((size = this.takePlainFields(fields, data, start, at, stop)) > 0) {
            at += size;
            break;
          }
          size = tokenAt(syntax.quote, data, at, end);
          at += size;
          scan.state = size > 0 ? 'quoted' : 'bare';
          scan.fieldStart = at - start;
          scan.lineEndsBeforeField = scan.lineEnds;
          scan.escaped = false;
          break;

        case 'bare':
          if ((size = delimiterAt(syntax, data, at, end)) > 0) {
            this.endBareField(scan, data, start, at - start);
            scan.state = 'before field';
            at += size;
          } else if (!syntax.quote && (size = escapedAt(syntax, data, at, end)) > 0) {
            scan.escaped = true;
            at += size;
            if (isLineEnd(data[at - 1])) scan.lineEnds++;
          } else {
            do at++;
            while (at < stop && !special[data[at]!]);
          }
          break;

        case 'quoted':
          if ((size = escapedAt(syntax, data, at, end)) > 0) {
            scan.escaped = true;
            at += size;
          } else if ((size = tokenAt(syntax.quote, data, at, end)) > 0) {
            const { fieldStart, escaped } = scan;
            fields.push(span(fieldStart, at - start, QUOTED, escaped));
            scan.state = 'after quote';
            at += size;
          } else {
            if (byte === CR || (byte === LF && data[at - 1] !== CR)) scan.lineEnds++;
            do at++;
            while (at < stop && !special[data[at]!]);
          }
          break;

        case 'after quote':
          if ((size = delimiterAt(syntax, data, at, end)) > 0) {
            scan.state = 'before field';
            at += size;
          } else if (this.isPadding(data, at, end)) {
            at++;
          } else {
            // The record is bad. Scanning continues as if the field had no quotes, to find the next record.
            if (scan.textAfterQuote < 0) scan.textAfterQuote = at - start;
            scan.fieldStart = fields.pop()!.start;
            scan.state = 'bare';
          }
      }
    }
    scan.length = at - start;
    return false;
  }

  /** Ends the last field, at a line end or at the end of the input. */
  finish(scan: FieldScan, data: Uint8Array, start: number): void {
    const { state, fields, length } = scan;
    if (state === 'bare') this.endBareField(scan, data, start, length);
    else if (state === 'before field' && fields.length > 0 && this.syntax.delimiter)
      fields.push(span(length, length));
  }

  /**
   * A fast path for ordinary fields, which have no padding, quote or escape before their delimiter. Returns
   * how many bytes it consumed.
   */
  private takePlainFields(
    fields: Span[],
    data: Uint8Array,
    start: number,
    first: number,
    stop: number,
  ): number {
    const { special, delimiterByte } = this;
    const { trim } = this.syntax;
    let from = first;
    for (let at = first; at < stop && fields.length <= MAX_FIELDS; from = ++at) {
      while (at < stop && !special[data[at]!]) at++;
      if (at === stop || data[at] !== delimiterByte) break;
      if (trim && at > from && (data[from]! <= SPACE || data[at - 1]! <= SPACE)) break;
      fields.push(span(from - start, at - start));
    }
    return from - first;
  }

  private isPadding(data: Uint8Array, at: number, end: number): boolean {
    const { delimiter, trim } = this.syntax;
    return isBlank(data[at]) && (!delimiter || (trim && tokenAt(delimiter, data, at, end) === 0));
  }

  /**
   * Returns whether `trim` drops the byte before `end`. If that byte is a space or tab that is also the
   * delimiter, it must have been escaped, so it is kept.
   */
  private isTrailing(data: Uint8Array, end: number): boolean {
    const { syntax } = this;
    return syntax.trim && isBlank(data[end - 1]) && delimiterAt(syntax, data, end - 1, end) === 0;
  }

  private endBareField(scan: FieldScan, data: Uint8Array, start: number, end: number): void {
    const { fieldStart, escaped } = scan;
    while (end > fieldStart && this.isTrailing(data, start + end)) end--;
    scan.fields.push(span(fieldStart, end, BARE, escaped));
  }
}
