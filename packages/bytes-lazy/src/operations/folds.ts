import * as B from '@bytestring/bytes-core';
import { foldlChunks, foldrChunks } from '../conversions/chunks.js';
import type { LazyByteString } from '../type/lazy-byte-string.js';
import { uncons, unsnoc } from './queries.js';

/**
 * Combines the bytes from the left, in constant memory.
 *
 * @example
 * foldl(replicate(100_000, 2), (sum, byte) => sum + byte, 0); // => 200_000
 */
export function foldl<T>(lazy: LazyByteString, step: (acc: T, byte: number) => T, initial: T): T {
  return foldlChunks(lazy, (acc, chunk) => B.foldl(chunk, step, acc), initial);
}

/** Combines the bytes from the right. This holds all of them in memory. */
export function foldr<T>(lazy: LazyByteString, step: (byte: number, acc: T) => T, initial: T): T {
  return foldrChunks(lazy, (chunk, acc) => B.foldr(chunk, step, acc), initial);
}

/** Like `foldl`, but starts from the first byte. Returns `undefined` when empty. */
export function foldl1(
  lazy: LazyByteString,
  step: (acc: number, byte: number) => number,
): number | undefined {
  const parts = uncons(lazy);
  return parts && foldl(parts[1], step, parts[0]);
}

/** Like `foldr`, but starts from the last byte. Returns `undefined` when empty. */
export function foldr1(
  lazy: LazyByteString,
  step: (byte: number, acc: number) => number,
): number | undefined {
  const parts = unsnoc(lazy);
  return parts && foldr(parts[0], step, parts[1]);
}

/** Returns the largest byte, or `undefined` when empty. */
export function maximum(lazy: LazyByteString): number | undefined {
  return foldl1(lazy, Math.max);
}

/** Returns the smallest byte, or `undefined` when empty. */
export function minimum(lazy: LazyByteString): number | undefined {
  return foldl1(lazy, Math.min);
}
