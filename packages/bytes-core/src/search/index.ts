// Every search here is linear in the worst case.
import { checkByte, resolveIndex } from '../errors/arguments.js';
import { borrow, type BytesLike } from '../type/byte-string.js';
import { tableOf } from '../kernels/byte-table.js';
import { firstByte, firstOfSet } from './bytes.js';
import {
  allMatches,
  countMatches,
  firstMatch,
  lastMatch,
  type Needle,
  checkNeedle,
} from './needle.js';

/**
 * Returns the position of the first `needle` at or after `from`, or -1. A negative `from` counts from
 * the end, and an empty needle matches at `from`. O(n + m).
 *
 * @example
 * indexOf(utf8('a=b=c'), 0x3d); // => 1
 * indexOf(utf8('a=b=c'), utf8('=c')); // => 3
 */
export function indexOf(bytes: BytesLike, needle: Needle, from = 0): number {
  // The commonest call, kept small enough to be inlined into a per-line callback.
  if (typeof needle === 'number' && from === 0) {
    return firstByte(borrow(bytes, 'indexOf'), checkByte(needle, 'indexOf'), 0);
  }
  return firstMatch(bytes, checkNeedle(needle, 'indexOf'), from, 'indexOf');
}

/**
 * Returns the position of the last `needle` that starts at or before `from`, or -1. O(n + m).
 *
 * @example
 * lastIndexOf(utf8('a/b/c'), utf8('/')); // => 3
 */
export function lastIndexOf(bytes: BytesLike, needle: Needle, from = Infinity): number {
  return lastMatch(bytes, checkNeedle(needle, 'lastIndexOf'), from, 'lastIndexOf');
}

/**
 * Returns the position of the first byte at or after `from` that occurs in `set`, or -1. O(n + m).
 *
 * @example
 * indexOfAny(utf8('path?q#top'), utf8('#?')); // => 4
 */
export function indexOfAny(bytes: BytesLike, set: BytesLike, from = 0): number {
  const haystack = borrow(bytes, 'indexOfAny');
  const origin = resolveIndex(from, haystack.length, 'indexOfAny');
  return firstOfSet(haystack, tableOf(borrow(set, 'indexOfAny')), origin);
}

/** Returns whether `needle` occurs. An empty needle always does. O(n + m). */
export function includes(bytes: BytesLike, needle: Needle): boolean {
  return firstMatch(bytes, checkNeedle(needle, 'includes'), 0, 'includes') >= 0;
}

/**
 * Returns the positions of `needle`, without overlaps. An empty needle throws. O(n + m).
 *
 * @example
 * indices(utf8('aaaaa'), utf8('aa')); // => [0, 2]
 */
export function indices(bytes: BytesLike, needle: Needle): number[] {
  return allMatches(bytes, checkNeedle(needle, 'indices'), 'indices');
}

/**
 * Counts the occurrences of `needle`, without overlaps. An empty needle throws. O(n + m).
 *
 * @example
 * count(utf8('a\nb\n'), 0x0a); // => 2
 */
export function count(bytes: BytesLike, needle: Needle): number {
  return countMatches(bytes, checkNeedle(needle, 'count'), 'count');
}
