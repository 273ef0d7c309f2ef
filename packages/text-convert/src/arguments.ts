import { describe, invalidArgument } from '@bytestring/bytes-core/extend';

/** Throws unless `value` is a function. `expected` may say what to use instead. */
export function checkFunction(value: unknown, caller: string, expected = 'a function'): void {
  if (typeof value !== 'function') throw invalidArgument(caller, expected, value);
}

export function hasMethod(value: unknown, name: string): boolean {
  return typeof (value as Record<string, unknown> | undefined)?.[name] === 'function';
}

/** Throws unless `value` has the method `name`, which identifies the type that `expected` describes. */
export function checkMethod(value: unknown, name: string, caller: string, expected: string): void {
  if (!hasMethod(value, name)) throw invalidArgument(caller, expected, value);
}

/** Also recognises an error from another realm, such as one that Node's own modules throw under Jest. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || describe(value) === 'Error';
