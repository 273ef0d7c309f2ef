// Every search here is linear in the worst case, and its positions count bytes.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { type Needle, toNeedle } from './needles.js';

/**
 * Whether `needle` occurs. An empty one always does. O(n + m).
 *
 * @example
 * includes(utf8('Zürich;9.3'), 'Zürich'); // => true
 */
export function includes(bytes: ByteString, needle: Needle): boolean {
  return B.includes(bytes, toNeedle(needle));
}

/**
 * The position, in bytes, of the first `needle` at or after `from`, or -1. A negative `from` counts
 * from the end, and an empty needle matches at once. O(n + m).
 *
 * @example
 * indexOf(utf8('Zürich;9.3'), ';'); // => 7
 */
export function indexOf(bytes: ByteString, needle: Needle, from?: number): number {
  return B.indexOf(bytes, toNeedle(needle), from);
}

/**
 * The position, in bytes, of the last `needle` that starts at or before `from`, or -1. O(n + m).
 *
 * @example
 * lastIndexOf(utf8('a/b/c'), '/'); // => 3
 */
export function lastIndexOf(bytes: ByteString, needle: Needle, from?: number): number {
  return B.lastIndexOf(bytes, toNeedle(needle), from);
}

/**
 * How often `needle` occurs, without overlaps. An empty needle throws. O(n + m).
 *
 * @example
 * count(utf8('été'), 'é'); // => 2
 */
export function count(bytes: ByteString, needle: Needle): number {
  return B.count(bytes, toNeedle(needle));
}
