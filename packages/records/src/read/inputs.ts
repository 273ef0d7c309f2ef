// One of several inputs that are read as one table.
import { isByteStringError } from '@bytestring/bytes-core';
import type { Source } from '@bytestring/line-io';
import type { Dialect } from '../dialect.js';
import { printable } from '../errors.js';

/** A source with its own dialect and name. The result of `sniff` is one. */
export interface RecordInput {
  readonly source: Source;
  /** Options for this source only, which replace those that all inputs share. */
  readonly dialect?: Dialect | undefined;
  /** What errors and notices call the source, such as its path. */
  readonly name?: string | undefined;
}

export const isRecordInput = (value: unknown): value is RecordInput => 'source' in Object(value);

export const withName = (message: string, name: string | undefined): string =>
  name === undefined ? message : `${printable(name)}: ${message}`;

/** Puts the name of its input into one of this library's errors, and returns the error. */
export function inInput<E>(error: E, name: string | undefined): E {
  if (name === undefined || !isByteStringError(error) || 'file' in error) return error;
  const message = withName(error.message, name);
  const stack = error.stack?.replace(error.message, () => message);
  return Object.assign(error, { message, stack, file: name });
}

/** Returns the dialect of one input, whose bad rows name that input. */
export function dialectFor(
  shared: Dialect,
  { dialect, name }: Omit<RecordInput, 'source'>,
): Dialect {
  const own = Object.entries(dialect ?? {}).filter(([, value]) => value !== undefined);
  const whole: Dialect = { ...shared, ...Object.fromEntries(own) };
  const { onInvalid } = whole;
  if (typeof onInvalid !== 'function' || name === undefined) return whole;
  return { ...whole, onInvalid: (error) => onInvalid(inInput(error, name)) };
}
