// The first rows of the input, as they read under one dialect or another.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { type RawRecord, RecordScanner } from '../blocks/record-scanner.js';
import { Window } from '../blocks/window.js';
import { looseText } from '../convert/numerals.js';
import type { Dialect } from '../dialect.js';
import type { Place } from '../errors.js';
import { syntaxOf } from '../syntax/syntax.js';

const SAMPLE_ROWS = 100;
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
  private readonly buffer: Uint8Array;

  constructor(
    readonly bytes: ByteString,
    readonly isWhole: boolean,
  ) {
    this.buffer = new Uint8Array(bytes.length);
  }

  /** The records and comments. One that the end of the sample cuts is left out. */
  *records(dialect: Dialect): Generator<RawRecord> {
    const syntax = syntaxOf({ ...dialect, maxRecordLength: Infinity });
    const window = new Window(this.buffer, 0);
    const scanner = new RecordScanner(window, syntax, 1, syntax.skipLines);
    window.append(this.bytes);
    scanner.ended = this.isWhole;
    for (let record; (record = scanner.next()) && !record.fault?.fatal;) yield record;
  }

  /** The first rows that have something in them. */
  rows(dialect: Dialect): Row[] {
    const rows: Row[] = [];
    let seen = 0;
    for (const record of this.records(dialect)) {
      if (record.isComment || record.fault?.code === 'UNEXPECTED_END') continue;
      const { text, place, fault } = record;
      const fields = fault ? [text] : record.contents();
      const isFirst = seen++ === 0;
      if (fields.every((field) => B.every(field, (byte) => byte <= 0x20))) continue;
      if (rows.push({ fields, text, place, isFirst }) === SAMPLE_ROWS) break;
    }
    return rows;
  }

  /** The comments just above the first row, as if they were rows, from the nearest up. */
  commentsAbove(dialect: Dialect): Row[] {
    const comments: RawRecord[] = [];
    for (const record of this.records(dialect)) {
      if (!record.isComment) break;
      comments.push(record);
    }
    return comments
      .slice(-NEAREST_COMMENTS)
      .reverse()
      .flatMap(({ text, place }) =>
        new Sample(text, true)
          .rows({ ...dialect, comment: false, skipLines: 0 })
          .map((row) => ({ ...row, place, isComment: true })),
      );
  }
}
