// The sample as one delimiter splits it, and the questions that the rules ask about its rows.
import * as B from '@bytestring/bytes-core';
import { isQuantity } from '../columns/amounts.js';
import type { Dialect } from '../dialect.js';
import { type FieldScan, StateMachine } from '../formats/delimited/state-machine.js';
import { type Syntax, syntaxOf } from '../formats/delimited/syntax.js';
import { QUOTED } from '../scan/kernel/memory-map.js';
import { optionsOf } from '../scan/options.js';
import type { RawRecord } from '../scan/raw-record.js';
import { type Sample, SAMPLE_ROWS } from './sample.js';

export interface Row {
  readonly record: RawRecord<FieldScan>;
  readonly text: string;
  /** Without padding and quotes, but still escaped. A record with broken quotes is one field. */
  readonly fields: readonly string[];
  /** The number of fields up to the last one that has a value. */
  readonly extent: number;
  readonly isBroken: boolean;
}

export const widthOf = (row: Row | undefined): number => row?.fields.length ?? 0;
export const startsWithHash = ({ text }: Row): boolean => text.startsWith('#');
export const isNumber = (text = ''): boolean =>
  /^\d+(\.\d+)?$/.test(text) || (/\d/.test(text) && isQuantity(B.utf8(text)));
export const isYear = (text = ''): boolean => /^(19|20)\d\d$/.test(text);

/** Returns whether a row has no number in it other than a year. */
export const couldBeHeader = ({ fields }: Row): boolean =>
  fields.every((field) => isYear(field) || !isNumber(field));

/** Returns whether `row` has `width` fields, apart from any empty ones at its end. */
export const fits = (row: Row, width: number): boolean =>
  row.extent <= width && width <= widthOf(row);

/** Returns whether most of the values at `position` are numbers. */
export function isColumnOfNumbers(rows: readonly Row[], position: number): boolean {
  const values = rows.map(({ fields }) => fields[position]).filter(Boolean);
  return 2 * values.filter(isNumber).length > values.length;
}

/** Returns the most common number of fields. In a tie, it returns the larger number. */
export function usualWidth(rows: readonly Row[]): number {
  const widths = rows.map(widthOf);
  const frequency = (width: number): number => widths.filter((each) => each === width).length;
  return [...new Set(widths)].sort((a, b) => frequency(b) - frequency(a) || b - a)[0] ?? 0;
}

function rowOf(record: RawRecord<FieldScan>): Row {
  const { scan, text: bytes } = record;
  const text = B.toStringLossy(bytes);
  if (!record.limitProblem && (scan.state === 'quoted' || scan.textAfterQuote >= 0))
    return { record, text, fields: [text], extent: 1, isBroken: true };
  const fields = scan.fields.map(({ start, end }) =>
    text.length === bytes.length
      ? text.slice(start, end)
      : B.toStringLossy(bytes.slice(start, end)),
  );
  // `""` is a value, unless the row has quotes around all its fields.
  const quotesCount = scan.fields[0]?.kind !== QUOTED;
  const last = scan.fields.findLastIndex(
    ({ start, end, kind }) => end > start || (quotesCount && kind === QUOTED),
  );
  return { record, text, fields, extent: last + 1, isBroken: false };
}

/** The rows are split when they are first asked for. Empty rows are left out. */
export class Table implements Iterable<Row> {
  readonly syntax: Syntax;
  private readonly known: Row[] = [];
  private readonly records: Iterator<RawRecord<FieldScan>, void>;

  constructor(
    sample: Sample,
    dialect: Dialect,
    readonly delimiter: string,
  ) {
    const options = optionsOf(dialect);
    this.syntax = { ...syntaxOf({ ...dialect, delimiter }, options), trim: dialect.trim ?? true };
    this.records = sample.records(new StateMachine(this.syntax), options);
  }

  at(index: number): Row | undefined {
    const { known, records } = this;
    for (let next; index >= known.length && !(next = records.next()).done;) {
      const row = next.value.isComment ? undefined : rowOf(next.value);
      if (row?.extent) known.push(row);
    }
    return known[index];
  }

  *[Symbol.iterator](): Generator<Row> {
    for (let i = 0, row; (row = this.at(i)); i++) yield row;
  }

  first(count = SAMPLE_ROWS): Row[] {
    this.at(count - 1);
    return this.known.slice(0, count);
  }

  /** Returns the rows above `row`. */
  above(row: Row): Row[] {
    return this.known.slice(0, this.known.indexOf(row));
  }

  /**
   * Returns the first rows that cannot be comments. A row that starts with `#` is among them if it comes after
   * another row and has as many fields, or if every row starts that way.
   */
  body(count = SAMPLE_ROWS): Row[] {
    const rows: Row[] = [];
    for (let i = 0, row; rows.length < count && (row = this.at(i)); i++)
      if (!startsWithHash(row) || widthOf(row) === widthOf(rows[0])) rows.push(row);
    if (rows.length > 0) return rows;
    const unspaced = this.known.filter(({ text }) => !text.startsWith('# '));
    return (unspaced.length > 0 ? unspaced : this.known).slice(0, count);
  }
}
