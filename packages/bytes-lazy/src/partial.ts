/**
 * Variants of the functions that can return `undefined`. These throw instead.
 *
 * @module
 */
import { orThrowEmpty, outOfRange } from '@bytestring/bytes-core/extend';
import * as folds from './operations/folds.js';
import { at, type LazyByteString } from './type/lazy-byte-string.js';
import * as queries from './operations/queries.js';

/**
 * Returns the first byte. Throws when empty.
 *
 * @example
 * head(L.repeat(0x61)); // => 0x61
 */
export function head(lazy: LazyByteString): number {
  return orThrowEmpty(queries.head(lazy), 'head');
}

/** Returns the last byte. Throws when empty. */
export function last(lazy: LazyByteString): number {
  return orThrowEmpty(queries.last(lazy), 'last');
}

/** Returns all but the first byte. Throws when empty. */
export function tail(lazy: LazyByteString): LazyByteString {
  return orThrowEmpty(queries.tail(lazy), 'tail');
}

/** Returns all but the last byte. Throws when empty. */
export function init(lazy: LazyByteString): LazyByteString {
  return orThrowEmpty(queries.init(lazy), 'init');
}

/** Returns the byte at `position`. Throws if the position is negative or past the end. */
export function index(lazy: LazyByteString, position: number): number {
  const byte = position < 0 ? undefined : at(lazy, position);
  if (byte === undefined) throw outOfRange(position, 'index');
  return byte;
}

/** Folds from the left, starting with the first byte. Throws when empty. */
export function foldl1(lazy: LazyByteString, step: (acc: number, byte: number) => number): number {
  return orThrowEmpty(folds.foldl1(lazy, step), 'foldl1');
}

/** Folds from the right, starting with the last byte. Throws when empty. */
export function foldr1(lazy: LazyByteString, step: (byte: number, acc: number) => number): number {
  return orThrowEmpty(folds.foldr1(lazy, step), 'foldr1');
}

/** Returns the largest byte. Throws when empty. */
export function maximum(lazy: LazyByteString): number {
  return orThrowEmpty(folds.maximum(lazy), 'maximum');
}

/** Returns the smallest byte. Throws when empty. */
export function minimum(lazy: LazyByteString): number {
  return orThrowEmpty(folds.minimum(lazy), 'minimum');
}
