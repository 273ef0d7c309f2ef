// Every search here is linear in the worst case, and its positions count bytes.
import * as B from '@bytestring/bytes-core';
import type { BytesLike } from '@bytestring/bytes-core';
import { type Needle, toNeedle } from './needles.js';

/**
 * Returns whether `needle` occurs. An empty needle always does. O(n + m).
 *
 * @example
 * includes(utf8('Zürich;9.3'), 'Zürich'); // => true
 */
export function includes(bytes: BytesLike, needle: Needle): boolean {
  return B.includes(bytes, toNeedle(needle));
}

/**
 * Returns the position, in bytes, of the first `needle` at or after `from`, or -1. A negative `from`
 * counts from the end, and an empty needle matches at `from`. O(n + m).
 *
 * @example
 * indexOf(utf8('Zürich;9.3'), ';'); // => 7
 */
export function indexOf(bytes: BytesLike, needle: Needle, from?: number): number {
  return B.indexOf(bytes, toNeedle(needle), from);
}

/**
 * Returns the position, in bytes, of the last `needle` that starts at or before `from`, or -1.
 * O(n + m).
 *
 * @example
 * lastIndexOf(utf8('a/b/c'), '/'); // => 3
 */
export function lastIndexOf(bytes: BytesLike, needle: Needle, from?: number): number {
  return B.lastIndexOf(bytes, toNeedle(needle), from);
}

/**
 * Counts the occurrences of `needle`, without overlaps. An empty needle throws. O(n + m).
 *
 * @example
 * count(utf8('été'), 'é'); // => 2
 */
export function count(bytes: BytesLike, needle: Needle): number {
  return B.count(bytes, toNeedle(needle));
}
