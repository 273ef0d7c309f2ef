/**
 * Variants of the functions that can return `undefined`. These throw instead.
 *
 * @module
 */
import * as access from './operations/access.js';
import type { ByteString } from './type/byte-string.js';
import { orThrowEmpty, outOfRange } from './errors/missing-byte.js';
import * as folds from './operations/folds.js';

/**
 * Returns the first byte. Throws when empty.
 *
 * @example
 * head(utf8('abc')); // => 0x61
 */
export function head(bytes: ByteString): number {
  return orThrowEmpty(access.head(bytes), 'head');
}

/** Returns the last byte. Throws when empty. */
export function last(bytes: ByteString): number {
  return orThrowEmpty(access.last(bytes), 'last');
}

/** Returns all but the first byte. Throws when empty. */
export function tail(bytes: ByteString): ByteString {
  return orThrowEmpty(access.tail(bytes), 'tail');
}

/** Returns all but the last byte. Throws when empty. */
export function init(bytes: ByteString): ByteString {
  return orThrowEmpty(access.init(bytes), 'init');
}

/** Returns the byte at `position`. Throws if the position is negative or past the end. */
export function index(bytes: ByteString, position: number): number {
  const byte = access.at(bytes, position);
  if (byte === undefined || position < 0) throw outOfRange(position, 'index');
  return byte;
}

/** Folds from the left, starting with the first byte. Throws when empty. */
export function foldl1(bytes: ByteString, step: (acc: number, byte: number) => number): number {
  return orThrowEmpty(folds.foldl1(bytes, step), 'foldl1');
}

/** Folds from the right, starting with the last byte. Throws when empty. */
export function foldr1(bytes: ByteString, step: (byte: number, acc: number) => number): number {
  return orThrowEmpty(folds.foldr1(bytes, step), 'foldr1');
}

/** Returns the largest byte. Throws when empty. */
export function maximum(bytes: ByteString): number {
  return orThrowEmpty(folds.maximum(bytes), 'maximum');
}

/** Returns the smallest byte. Throws when empty. */
export function minimum(bytes: ByteString): number {
  return orThrowEmpty(folds.minimum(bytes), 'minimum');
}
