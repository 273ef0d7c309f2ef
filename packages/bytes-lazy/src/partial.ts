/**
 * Twins of the total functions that throw where those give `undefined`.
 *
 * @module
 */
import { orThrowEmpty, outOfRange } from '@bytestring/bytes-core/extend';
import * as folds from './operations/folds.js';
import { at, type LazyByteString } from './type/lazy-byte-string.js';
import * as queries from './operations/queries.js';

/**
 * The first byte. Throws when empty.
 *
 * @example
 * head(L.repeat(0x61)); // => 0x61
 */
export function head(lazy: LazyByteString): number {
  return orThrowEmpty(queries.head(lazy), 'head');
}

/** The last byte. Throws when empty. */
export function last(lazy: LazyByteString): number {
  return orThrowEmpty(queries.last(lazy), 'last');
}

/** All but the first byte. Throws when empty. */
export function tail(lazy: LazyByteString): LazyByteString {
  return orThrowEmpty(queries.tail(lazy), 'tail');
}

/** All but the last byte. Throws when empty. */
export function init(lazy: LazyByteString): LazyByteString {
  return orThrowEmpty(queries.init(lazy), 'init');
}

/** The byte at `position`. Throws if that is negative or past the end. */
export function index(lazy: LazyByteString, position: number): number {
  const byte = position < 0 ? undefined : at(lazy, position);
  if (byte === undefined) throw outOfRange(position, 'index');
  return byte;
}

/** A left fold from the first byte. Throws when empty. */
export function foldl1(lazy: LazyByteString, step: (acc: number, byte: number) => number): number {
  return orThrowEmpty(folds.foldl1(lazy, step), 'foldl1');
}

/** A right fold from the last byte. Throws when empty. */
export function foldr1(lazy: LazyByteString, step: (byte: number, acc: number) => number): number {
  return orThrowEmpty(folds.foldr1(lazy, step), 'foldr1');
}

/** The greatest byte. Throws when empty. */
export function maximum(lazy: LazyByteString): number {
  return orThrowEmpty(folds.maximum(lazy), 'maximum');
}

/** The least byte. Throws when empty. */
export function minimum(lazy: LazyByteString): number {
  return orThrowEmpty(folds.minimum(lazy), 'minimum');
}
