// One field as a number, in any form that a dialect allows.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { windows1252String } from '@bytestring/bytes-core/extend';
import { type NumberFormat, readDouble } from '@bytestring/numeric-read';

export type Mark = '.' | ',';

export const MARKS: readonly Mark[] = ['.', ','];
export const otherMark = (mark: Mark): Mark => (mark === '.' ? ',' : '.');

const DECIMAL_COMMA: NumberFormat = { decimal: ',' };
/** What groups digits whichever the mark is. */
const NEUTRAL_GROUPING = /[ \u00a0\u2009\u202f'\u2019]/;

/** As UTF-8 if it is that, and otherwise as windows-1252. */
export function looseText(field: ByteString): string {
  return B.isValidUtf8(field) ? field.toString() : windows1252String(field);
}

/** The number that is all of `field`, or NaN. One that is too large is Infinity. */
export function plainNumber(field: ByteString, mark: Mark): number {
  const read = readDouble(field, mark === '.' ? undefined : DECIMAL_COMMA);
  return read?.rest.length === 0 ? read.value : NaN;
}

/** A well-grouped number without its grouping, and with an ASCII minus. Anything else stays. */
export function ungrouped(field: ByteString, mark: Mark): ByteString {
  const text = looseText(field).trim().replace('−', '-');
  const grouping = NEUTRAL_GROUPING.exec(text)?.[0] ?? otherMark(mark);
  const read = readDouble(B.utf8(text), { decimal: mark, grouping });
  return read?.rest.length === 0 ? B.utf8(text.replaceAll(grouping, '')) : field;
}

/** The finite value of a field that may be grouped, or NaN. */
export function groupedNumber(field: ByteString, mark: Mark): number {
  const plain = plainNumber(field, mark);
  const value = Number.isNaN(plain) ? plainNumber(ungrouped(field, mark), mark) : plain;
  return Number.isFinite(value) ? value : NaN;
}

/** The marks under which a field is a number. */
export function marksOf(field: ByteString): Mark[] {
  return MARKS.filter((mark) => !Number.isNaN(groupedNumber(field, mark)));
}

export function isNumeric(field: ByteString): boolean {
  return MARKS.some((mark) => !Number.isNaN(groupedNumber(field, mark)));
}
