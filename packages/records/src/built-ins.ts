// Recognises built-in objects from any realm. Under Jest, the dates and errors of Node's own modules are
// not instances of the global `Date` and `Error`.
import { describe } from '@bytestring/bytes-core/extend';

/** Returns whether `value` comes from another realm, and is of the built-in class called `name`. */
const isForeign = (value: unknown, name: string): boolean =>
  typeof value === 'object' && !(value instanceof Object) && describe(value) === name;

export const isDate = (value: unknown): value is Date =>
  value instanceof Date || isForeign(value, 'Date');

export const isError = (value: unknown): value is Error =>
  value instanceof Error || isForeign(value, 'Error');

export const isMapOrSet = (value: unknown): boolean =>
  value instanceof Map ||
  value instanceof Set ||
  isForeign(value, 'Map') ||
  isForeign(value, 'Set');
