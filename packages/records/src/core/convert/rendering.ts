// The text of a column's value, before a format quotes or escapes it.
import { ByteStringError } from '@bytestring/bytes-core';
import { describe } from '@bytestring/bytes-core/extend';
import type { Column, FieldParser } from '../../columns.js';
import { typeOf } from './column-type.js';
import { validate } from './converters.js';

const EXPECTED = {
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

/** A codec renders its values. A schema cannot, so a value is written only if it reads back. */
function rendered(parser: FieldParser<unknown>, value: unknown): string | undefined {
  const { render } = parser as { render?: (value: unknown) => string };
  if (value instanceof Date && Number.isNaN(value.getTime())) {
    try {
      if (render) return render.call(parser, value);
    } catch {
      // The error below says more than that of `toISOString`.
    }
    throw new ByteStringError('INVALID_ARGUMENT', 'Expected a valid Date, got an invalid one.');
  }
  if (render) return render.call(parser, value);
  const text = value instanceof Date ? value.toISOString() : String(value);
  const read = validate(parser, text);
  if (read.objection !== undefined) return undefined;
  const isSame =
    value instanceof Date ? Number(read.value) === Number(value) : read.value === value;
  return isSame ? text : undefined;
}

/** Whether a column writes `value` as a missing one. A parser or a type may have a use for `null`. */
export const isMissingValue = ({ kind, optional }: Column, value: unknown): boolean =>
  optional && (value === undefined || (value === null && kind !== 'parsed' && kind !== 'custom'));

export const isNumberColumn = ({ kind }: Column): boolean =>
  kind === 'int' || kind === 'integer' || kind === 'double';

/** It throws if the value does not suit the column. No value of a `bytes` column has a text. */
export function textOf(column: Column, value: unknown): string {
  const { kind } = column;
  if (kind === 'custom') return typeOf(column)!.render(value);
  if (kind === 'text' && typeof value === 'string') return value;
  if (kind === 'double' && Number.isFinite(value))
    return Object.is(value, -0) ? '-0' : String(value);
  if (kind === 'integer' && typeof value === 'bigint') return String(value);
  if (kind.startsWith('int') && Number.isSafeInteger(value)) return String(value);
  const text = kind === 'parsed' ? rendered(column.parser!, value) : undefined;
  if (text === undefined) throw wrongValue(EXPECTED[kind], value);
  return text;
}
