// The first rows of the input, which can be split with different dialects.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';
import type { Framing, Scan } from '../../core/framing.js';
import type { Options } from '../../core/options.js';
import { contentsOf, type RawRecord } from '../../core/raw-record.js';
import { scannerOf } from '../../core/record-scanner.js';
import { decodeLenient } from '../../core/convert/numerals.js';
import type { Dialect } from '../../dialect.js';
import type { Place, RowProblem } from '../../errors.js';
import { checkQuotes } from '../../formats/delimited/checks.js';
import { StateMachine } from '../../formats/delimited/state-machine.js';
import { unescape } from '../../formats/delimited/tokens.js';
import { type Syntax, syntaxOf } from '../../formats/delimited/syntax.js';
import { MAX_INSPECTED_BYTES } from '../wrong-dialect.js';

export const SAMPLE_ROWS = 100;
/**
 * This many comments above the data are searched for a header, since a line of dashes or of units may
 * come between the header and the data.
 */
const MAX_COMMENTS_ABOVE = 3;

export interface Row {
  /** A record with broken quotes is one field. */
  readonly fields: readonly ByteString[];
  readonly text: ByteString;
  readonly place: Place;
  /** Whether no record comes before it, not even one of empty fields. */
  readonly isFirst: boolean;
  /** Whether the dialect treats the row as a comment. Only a header row can be a comment. */
  readonly isComment?: boolean;
  /** Set if the row has more fields than the limit. */
  readonly limitProblem?: RowProblem | undefined;
}

export const namesOf = ({ fields }: Row): string[] => fields.map(decodeLenient);
export const countFilled = ({ fields }: Row): number =>
  fields.filter(({ length }) => length > 0).length;

/** Returns the most common number of fields. In a tie, returns the larger number. */
export function usualWidth(rows: readonly Row[]): number {
  const widths = rows.map(({ fields }) => fields.length);
  const frequency = (width: number): number => widths.filter((each) => each === width).length;
  return [...new Set(widths)].sort((a, b) => frequency(b) - frequency(a) || b - a)[0] ?? 0;
}

/** The start of the input, as UTF-8 or close to it, without a byte order mark. */
export class Sample {
  /** Caches the rows for each syntax that has been tried. */
  private readonly cache = new Map<string, readonly Row[]>();

  constructor(
    readonly bytes: ByteString,
    readonly isWhole: boolean,
  ) {}

  /**
   * Yields the records and comments. A record that is cut off by the end of the sample is left out, and a
   * record that exceeds a limit is the last.
   */
  *records<S extends Scan>(framing: Framing<S>, options: Options): Generator<RawRecord<S>> {
    const scanner = scannerOf(
      this.bytes,
      framing,
      { ...options, maxLength: Infinity },
      options.skipLines,
    );
    scanner.ended = this.isWhole;
    for (let record; (record = scanner.next());) {
      yield record;
      if (record.limitProblem) return;
    }
  }

  /** Returns the first non-empty rows of delimited text. */
  rows(dialect: Dialect): readonly Row[] {
    const syntax = syntaxOf(dialect);
    const key = this.keyOf(syntax);
    if (!this.cache.has(key)) this.cache.set(key, this.split(syntax));
    return this.cache.get(key)!;
  }

  /**
   * Returns a cache key. Syntaxes that differ only in tokens that do not occur in the sample split it the
   * same way, and so get the same key.
   */
  private keyOf({
    delimiter,
    quote,
    escape,
    comment,
    trim,
    skipLines,
    skipEmptyRows,
  }: Syntax): string {
    const tokens = [delimiter, quote, escape, comment].map((token) =>
      token && B.includes(this.bytes, unsafeWrap(token)) ? token.join() : '',
    );
    return [...tokens, !delimiter, trim, skipLines, skipEmptyRows].join(' ');
  }

  private split(syntax: Syntax): Row[] {
    const format = { unescape: unescape.bind(undefined, syntax) };
    const rows: Row[] = [];
    let seen = 0;
    for (const record of this.records(new StateMachine(syntax), syntax)) {
      const problem = record.limitProblem ? undefined : checkQuotes(record);
      const { text, scan } = record;
      if (
        record.isComment ||
        (scan.state === 'quoted' && !record.limitProblem) ||
        (!problem && scan.fields.length === 0)
      )
        continue;
      const fields = problem ? [text] : contentsOf(text, scan.fields, format);
      const isFirst = seen++ === 0;
      if (!record.limitProblem && fields.every((field) => B.every(field, (byte) => byte <= 0x20)))
        continue;
      rows.push({
        fields,
        text,
        isFirst,
        limitProblem: record.limitProblem,
        // This is lazy, because few rows appear in a message, and escaping their text takes time.
        get place() {
          return record.place;
        },
      });
      if (rows.length === SAMPLE_ROWS) break;
    }
    return rows;
  }

  /** Returns how many of the first records have broken quotes. */
  countBadQuotes(dialect: Dialect): number {
    const syntax = syntaxOf(dialect);
    let [seen, bad] = [0, 0];
    for (const record of this.records(new StateMachine(syntax), syntax)) {
      if (checkQuotes(record)) bad++;
      if (++seen === SAMPLE_ROWS) break;
    }
    return bad;
  }

  /** Returns the comments just above the first row, split as if they were rows, with the nearest first. */
  commentsAbove(dialect: Dialect): Row[] {
    const comments: RawRecord[] = [];
    const syntax = syntaxOf(dialect);
    for (const record of this.records(new StateMachine(syntax), syntax)) {
      if (!record.isComment && record.scan.fields.length === 0 && record.isWhitespaceOnly) continue;
      if (!record.isComment) break;
      comments.push(record);
    }
    return comments
      .slice(-MAX_COMMENTS_ABOVE)
      .reverse()
      .flatMap(({ text, place }) =>
        new Sample(text.slice(0, MAX_INSPECTED_BYTES), true)
          .rows({ ...dialect, comment: false, skipLines: 0 })
          .filter(({ limitProblem }) => !limitProblem)
          .map((row) => ({ ...row, place, isComment: true })),
      );
  }
}
