import { describe } from './describe.js';
import { ByteStringError } from './byte-string-error.js';

/** Returns the error for an argument of `caller` that is not what was `expected`. */
export function invalidArgument(caller: string, expected: string, got: unknown): ByteStringError {
  return new ByteStringError(
    'INVALID_ARGUMENT',
    `${caller}: expected ${expected}, got ${describe(got)}.`,
  );
}

/** Returns `value` if it is an integer from 0 to 255, and throws otherwise. */
export function checkByte(value: number, caller: string): number {
  if (typeof value !== 'number' || (value & 255) !== value) {
    throw invalidArgument(caller, 'a byte (an integer from 0 to 255)', value);
  }
  return value;
}

/** Returns `value` if it is an integer or infinite, and throws otherwise. */
export function checkCount(value: number, caller: string): number {
  if (typeof value !== 'number' || Math.floor(value) !== value) {
    throw invalidArgument(caller, 'an integer', value);
  }
  return value;
}

/** Returns `value` if it is `Infinity` or an integer of at least `min`, and throws otherwise. */
export function checkSize(value: number, min: number, caller: string): number {
  // The usual case is small enough to be inlined into a parser.
  if (typeof value === 'number' && (value | 0) === value && value >= min) return value;
  return checkAnySize(value, min, caller);
}

function checkAnySize(value: number, min: number, caller: string): number {
  if (checkCount(value, caller) < min) throw invalidArgument(caller, `at least ${min}`, value);
  return value;
}

/** Returns `value` if it is a string, and throws otherwise. */
export function checkString(value: string, caller: string): string {
  if (typeof value !== 'string') throw invalidArgument(caller, 'a string', value);
  return value;
}

/** Returns `value` if it is one of `choices`, and throws otherwise. */
export function checkChoice<T>(value: T, choices: readonly T[], caller: string): T {
  if (choices.includes(value)) return value;
  throw invalidArgument(caller, `one of ${choices.map(describe).join(', ')}`, value);
}

/** Returns `count`, clamped to the range from 0 to `length`. */
export function clamp(count: number, length: number, caller: string): number {
  return checkCount(count, caller) > length ? length : count > 0 ? count : 0;
}

/** Resolves a position as `Array.prototype.slice` does: a negative position counts from the end. */
export function resolveIndex(index: number, length: number, caller: string): number {
  if (checkCount(index, caller) < 0) return index + length > 0 ? index + length : 0;
  return index < length ? index : length;
}
