// Reads one field as a number, in any form that a dialect allows.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeData, unsafeStart } from '@bytestring/bytes-core/unsafe';
import { type NumberFormat, readDouble } from '@bytestring/numeric-read';
import { isDigit } from '../scan/bytes.js';
import { EXACT_DIGITS } from './decimals.js';

export type DecimalMark = '.' | ',';

export const MARKS: readonly DecimalMark[] = ['.', ','];
export const otherMark = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.');

const DECIMAL_COMMA: NumberFormat = { decimal: ',' };
/** The characters that can group digits with either decimal mark. */
const NEUTRAL_GROUPING = /[ \u00a0\u2009\u202f'\u2019]/;

/** Groups of three digits, or with commas also the Indian groups of two before the last three. */
const GROUPS = /^[+-]?([1-9]\d{0,2}([, ]\d{3})+|[1-9]\d?(,\d\d)+,\d{3})$/;

/**
 * A quick test that rules out most text: a number or an amount has a digit, no lower-case letter except
 * `e`, and at most three upper-case letters, for a currency.
 */
export function mayBeAmount(field: ByteString): boolean {
  const data = unsafeData(field);
  let hasDigit = false;
  let capitals = 0;
  for (let at = unsafeStart(field), end = at + field.length; at < end; at++) {
    const byte = data[at]!;
    if (byte >= 0x61 && byte <= 0x7a && byte !== 0x65) return false;
    if (byte >= 0x41 && byte <= 0x5a && ++capitals > 3) return false;
    hasDigit ||= isDigit(byte);
  }
  return hasDigit;
}

/** Returns the field's value if the whole field is a number, and otherwise NaN. Overflow returns Infinity. */
export function plainNumber(field: ByteString, mark: DecimalMark): number {
  const read = readDouble(field, mark === '.' ? undefined : DECIMAL_COMMA);
  return read?.rest.length === 0 ? read.value : NaN;
}

/**
 * Removes the grouping from a correctly grouped number, and makes its minus sign ASCII. Any other field is
 * returned unchanged.
 */
export function ungrouped(field: ByteString, mark: DecimalMark): ByteString {
  const text = B.toStringLossy(field).trim().replace('−', '-');
  const grouping = NEUTRAL_GROUPING.exec(text)?.[0] ?? otherMark(mark);
  const read = readDouble(B.utf8(text), { decimal: mark, grouping });
  const [whole = ''] = text.split(mark, 1);
  const isGrouped =
    !whole.includes(grouping) ||
    GROUPS.test(whole.replaceAll(grouping, grouping === ',' ? ',' : ' '));
  return read?.rest.length === 0 && isGrouped ? B.utf8(text.replaceAll(grouping, '')) : field;
}

/**
 * A fast path for the usual grouped number, `-1,234.5`, that creates no string. Returns NaN for anything
 * else.
 */
function shortGrouped(field: ByteString, mark: DecimalMark): number {
  const [data, end] = [unsafeData(field), unsafeStart(field) + field.length];
  const isNegative = field.at(0) === 0x2d;
  let at = unsafeStart(field) + Number(isNegative);
  let digits = 0;
  let count = 0;
  const readRun = (): number => {
    const start = at;
    for (; at < end && isDigit(data[at]!); at++) digits = 10 * digits + data[at]! - 0x30;
    count += at - start;
    return at - start;
  };
  const skip = (char: DecimalMark): boolean =>
    at < end && data[at] === char.charCodeAt(0) && ++at > 0;

  if (data[at] === 0x30 || readRun() > 3 || count === 0) return NaN;
  while (skip(otherMark(mark))) if (readRun() !== 3) return NaN;
  const decimals = skip(mark) ? readRun() || NaN : 0;
  if (at < end || count > EXACT_DIGITS) return NaN;
  let scale = isNegative ? -1 : 1;
  for (let i = 0; i < decimals; i++) scale *= 10;
  return Number.isNaN(decimals) ? NaN : digits / scale;
}

/** Returns the value of a field whose digits may be grouped, or NaN if it is not a finite number. */
export function groupedNumber(field: ByteString, mark: DecimalMark): number {
  const short = shortGrouped(field, mark);
  if (!Number.isNaN(short) || !mayBeAmount(field)) return short;
  const plain = plainNumber(field, mark);
  const value = Number.isNaN(plain) ? plainNumber(ungrouped(field, mark), mark) : plain;
  return Number.isFinite(value) ? value : NaN;
}

export function isNumeric(field: ByteString): boolean {
  return MARKS.some((mark) => !Number.isNaN(groupedNumber(field, mark)));
}
