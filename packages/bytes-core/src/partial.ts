/**
 * Twins of the total functions that throw where those give `undefined`.
 *
 * @module
 */
import * as access from './operations/access.js';
import type { ByteString } from './type/byte-string.js';
import { orThrowEmpty, outOfRange } from './errors/emptiness.js';
import * as folds from './operations/folds.js';

/**
 * The first byte. Throws when empty.
 *
 * @example
 * head(utf8('abc')); // => 0x61
 */
export function head(bytes: ByteString): number {
  return orThrowEmpty(access.head(bytes), 'head');
}

/** The last byte. Throws when empty. */
export function last(bytes: ByteString): number {
  return orThrowEmpty(access.last(bytes), 'last');
}

/** All but the first byte. Throws when empty. */
export function tail(bytes: ByteString): ByteString {
  return orThrowEmpty(access.tail(bytes), 'tail');
}

/** All but the last byte. Throws when empty. */
export function init(bytes: ByteString): ByteString {
  return orThrowEmpty(access.init(bytes), 'init');
}

/** The byte at `position`. Throws if that is negative or past the end. */
export function index(bytes: ByteString, position: number): number {
  const byte = access.at(bytes, position);
  if (byte === undefined || position < 0) throw outOfRange(position, 'index');
  return byte;
}

/** A left fold from the first byte. Throws when empty. */
export function foldl1(bytes: ByteString, step: (acc: number, byte: number) => number): number {
  return orThrowEmpty(folds.foldl1(bytes, step), 'foldl1');
}

/** A right fold from the last byte. Throws when empty. */
export function foldr1(bytes: ByteString, step: (byte: number, acc: number) => number): number {
  return orThrowEmpty(folds.foldr1(bytes, step), 'foldr1');
}

/** The greatest byte. Throws when empty. */
export function maximum(bytes: ByteString): number {
  return orThrowEmpty(folds.maximum(bytes), 'maximum');
}

/** The least byte. Throws when empty. */
export function minimum(bytes: ByteString): number {
  return orThrowEmpty(folds.minimum(bytes), 'minimum');
}
