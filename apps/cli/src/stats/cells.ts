// What a cell says, before it is known how the whole file is written.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { windows1252String } from '@bytestring/bytes-core/extend';
import { type NumberFormat, readDouble } from '@bytestring/numeric-read';
import type { Decimal } from './options.js';

/** As UTF-8 if it is that, and otherwise as windows-1252. */
export function cellText(cell: ByteString): string {
  return B.isValidUtf8(cell) ? cell.toString() : windows1252String(cell);
}

/** The finite number that is all of `cell`, or NaN. */
export function wholeNumber(cell: ByteString, format?: NumberFormat): number {
  const read = readDouble(cell, format);
  return read?.rest.length === 0 && Number.isFinite(read.value) ? read.value : NaN;
}

/** A value under each decimal mark; NaN where it is no number under that one. */
export type Readings = Readonly<Record<Decimal, number>>;

const NEUTRAL_GROUPING = /[ \u00a0\u2009\u202f'’]/;

export function readingsOf(cell: ByteString): Readings {
  const text = cellText(cell).trim().replace('−', '-');
  const bytes = B.utf8(text);
  const neutral = NEUTRAL_GROUPING.exec(text)?.[0];
  return {
    point: wholeNumber(bytes, { decimal: '.', grouping: neutral ?? ',' }),
    comma: wholeNumber(bytes, { decimal: ',', grouping: neutral ?? '.' }),
  };
}

export function isNumeric(cell: ByteString): boolean {
  return (
    !Number.isNaN(wholeNumber(cell)) ||
    Object.values(readingsOf(cell)).some((value) => !Number.isNaN(value))
  );
}

export function isComment(line: ByteString): boolean {
  return line.at(0) === 0x23;
}

export function isBlank(fields: readonly ByteString[]): boolean {
  return fields.every((field) => B.every(field, (byte) => byte === 0x20 || byte === 0x09));
}
