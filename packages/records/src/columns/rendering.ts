// Turns a column's value into text, before a format quotes or escapes it.
import { ByteStringError } from '@bytestring/bytes-core';
import { describe } from '@bytestring/bytes-core/extend';
import { isDate } from '../built-ins.js';
import type { Column, FieldParser } from '../column.js';
import { type Notation, typeOf } from './column-type.js';
import { validate } from './parsed-type.js';

const EXPECTED = {
  any: 'a string, a finite number, a bigint, a boolean or a Date',
  text: 'a string',
  bytes: 'a ByteString',
  int: 'a safe integer',
  integer: 'a bigint',
  double: 'a finite number',
  parsed: 'a value that its parser reads back (give it a render function)',
};

export function wrongValue(expected: string, value: unknown): ByteStringError {
  return new ByteStringError('INVALID_ARGUMENT', `Expected ${expected}, got ${describe(value)}.`);
}

export const invalidDate = (): ByteStringError =>
  new ByteStringError('INVALID_ARGUMENT', 'Expected a valid Date, got an invalid one.');

/** A codec renders its own values. A schema cannot, so a value's text is returned only if it reads back. */
function renderParsed(parser: FieldParser<unknown>, value: unknown): string | undefined {
  const { render } = parser as { render?: (value: unknown) => string };
  if (isDate(value) && Number.isNaN(value.getTime())) {
    try {
      if (render) return render.call(parser, value);
    } catch {
      // The error below is clearer than the one from `toISOString`.
    }
    throw invalidDate();
  }
  if (render) return render.call(parser, value);
  const text = isDate(value) ? value.toISOString() : String(value);
  const read = validate(parser, text);
  if (read.reason !== undefined) return undefined;
  const isSame = isDate(value) ? Number(read.value) === Number(value) : read.value === value;
  return isSame ? text : undefined;
}

/**
 * Returns whether a column writes `value` as a missing value. For a parser or a custom type, `null` may be
 * a real value.
 */
export function isMissingValue(column: Column, value: unknown): boolean {
  const { kind, optional, fallback } = column;
  if (!optional && kind !== 'any') return false;
  const takesNull = fallback !== null && (kind === 'parsed' || typeOf(column)?.takesNull);
  return value === undefined || (value === null && !takesNull);
}

export function notationOf(column: Column, value: unknown): Notation {
  const { kind } = column;
  const notation = typeOf(column)?.notation;
  if (notation) return typeof notation === 'function' ? notation(value) : notation;
  if (kind !== 'any') return kind.startsWith('int') || kind === 'double' ? 'number' : 'text';
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  return typeof value === 'boolean' ? 'json' : 'text';
}

export function isoText(date: Date): string {
  if (Number.isNaN(date.getTime())) throw invalidDate();
  return date.toISOString();
}

/**
 * Returns the text of a value. Throws if the value is not valid for the column, and always for a `bytes`
 * column.
 */
export function textOf(column: Column, value: unknown): string {
  const { kind } = column;
  if (kind === 'custom') return typeOf(column)!.render(value);
  if (kind === 'text' && typeof value === 'string') return value;
  if (kind === 'any' && isDate(value)) return isoText(value);
  if (kind === 'any' && ['string', 'bigint', 'boolean'].includes(typeof value))
    return String(value);
  if ((kind === 'double' || kind === 'any') && Number.isFinite(value))
    return Object.is(value, -0) ? '-0' : String(value);
  if (kind === 'integer' && typeof value === 'bigint') return String(value);
  if (kind.startsWith('int') && Number.isSafeInteger(value)) return String(value);
  const text = kind === 'parsed' ? renderParsed(column.parser!, value) : undefined;
  if (text === undefined) throw wrongValue(EXPECTED[kind], value);
  return text;
}
