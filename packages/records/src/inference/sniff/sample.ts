// The first rows of the input, as they read under one dialect or another.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';
import type { Framing, Scan } from '../../core/framing.js';
import type { Options } from '../../core/options.js';
import { contentsOf, type RawRecord } from '../../core/raw-record.js';
import { scannerOf } from '../../core/record-scanner.js';
import { looseText } from '../../core/convert/numerals.js';
import type { Dialect } from '../../dialect.js';
import type { Place, RowProblem } from '../../errors.js';
import { checkQuotes } from '../../formats/delimited/checks.js';
import { Machine } from '../../formats/delimited/machine.js';
import { unescape } from '../../formats/delimited/tokens.js';
import { type Syntax, syntaxOf } from '../../formats/delimited/syntax.js';
import { JUDGED_BYTES } from '../misreads.js';

export const SAMPLE_ROWS = 100;
/** A rule or a line of units may stand between a header and the data. */
const NEAREST_COMMENTS = 3;

export interface Row {
  /** A record with broken quotes is one field. */
  readonly fields: readonly ByteString[];
  readonly text: ByteString;
  readonly place: Place;
  /** Whether no record comes before it, not even one of empty fields. */
  readonly isFirst: boolean;
  /** Whether the dialect takes it for a comment. Only a header may be one. */
  readonly isComment?: boolean;
  /** Set if it has too many fields. */
  readonly excess?: RowProblem | undefined;
}

export const namesOf = ({ fields }: Row): string[] => fields.map(looseText);
export const filled = ({ fields }: Row): number => fields.filter(({ length }) => length > 0).length;

/** The commonest number of fields, and of two such the larger. */
export function usualWidth(rows: readonly Row[]): number {
  const widths = rows.map(({ fields }) => fields.length);
  const frequency = (width: number): number => widths.filter((each) => each === width).length;
  return [...new Set(widths)].sort((a, b) => frequency(b) - frequency(a) || b - a)[0] ?? 0;
}

/** The start of the input, as UTF-8 or close to it, without a byte order mark. */
export class Sample {
  /** The rows under each syntax that has been asked for. */
  private readonly known = new Map<string, readonly Row[]>();

  constructor(
    readonly bytes: ByteString,
    readonly isWhole: boolean,
  ) {}

  /** The records and comments. One that the end of the sample cuts is left out, and one past a limit is the last. */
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
      if (record.excess) return;
    }
  }

  /** The first rows of delimited text that have something in them. */
  rows(dialect: Dialect): readonly Row[] {
    const syntax = syntaxOf(dialect);
    const key = this.keyOf(syntax);
    if (!this.known.has(key)) this.known.set(key, this.split(syntax));
    return this.known.get(key)!;
  }

  /** Syntaxes that differ only in tokens that the sample lacks split it alike, and so get the same key. */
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
    for (const record of this.records(new Machine(syntax), syntax)) {
      const problem = record.excess ? undefined : checkQuotes(record);
      const { text, scan } = record;
      if (
        record.isComment ||
        (scan.state === 'quoted' && !record.excess) ||
        (!problem && scan.fields.length === 0)
      )
        continue;
      const fields = problem ? [text] : contentsOf(text, scan.fields, format);
      const isFirst = seen++ === 0;
      if (!record.excess && fields.every((field) => B.every(field, (byte) => byte <= 0x20)))
        continue;
      rows.push({
        fields,
        text,
        isFirst,
        excess: record.excess,
        // Few rows are ever cited, and escaping their text takes time.
        get place() {
          return record.place;
        },
      });
      if (rows.length === SAMPLE_ROWS) break;
    }
    return rows;
  }

  /** How many of the first records have broken quotes. */
  countBadQuotes(dialect: Dialect): number {
    const syntax = syntaxOf(dialect);
    let [seen, bad] = [0, 0];
    for (const record of this.records(new Machine(syntax), syntax)) {
      if (checkQuotes(record)) bad++;
      if (++seen === SAMPLE_ROWS) break;
    }
    return bad;
  }

  /** The comments just above the first row, as if they were rows, from the nearest up. */
  commentsAbove(dialect: Dialect): Row[] {
    const comments: RawRecord[] = [];
    const syntax = syntaxOf(dialect);
    for (const record of this.records(new Machine(syntax), syntax)) {
      if (!record.isComment && record.scan.fields.length === 0 && record.isOnlyBlanks) continue;
      if (!record.isComment) break;
      comments.push(record);
    }
    return comments
      .slice(-NEAREST_COMMENTS)
      .reverse()
      .flatMap(({ text, place }) =>
        new Sample(text.slice(0, JUDGED_BYTES), true)
          .rows({ ...dialect, comment: false, skipLines: 0 })
          .filter(({ excess }) => !excess)
          .map((row) => ({ ...row, place, isComment: true })),
      );
  }
}
