import { ByteStringError } from './byte-string-error.js';

/** Returns `value`. If it is `undefined`, throws an `EMPTY_INPUT` error that names `caller`. */
export function orThrowEmpty<T>(value: T | undefined, caller: string): T {
  if (value !== undefined) return value;
  throw new ByteStringError('EMPTY_INPUT', `${caller}: the byte string is empty.`);
}

/** Returns the error for an `index` at which there is no byte. */
export function outOfRange(index: number, caller: string): ByteStringError {
  return new ByteStringError('OUT_OF_RANGE', `${caller}: there is no byte at index ${index}.`, {
    offset: index,
  });
}
