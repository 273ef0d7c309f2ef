// The code that the search functions and `Finder` share. Every kind of needle is first checked and
// converted to a `CheckedNeedle`.
import { checkByte, checkCount, invalidArgument, resolveIndex } from '../errors/arguments.js';
import {
  borrow,
  type BytesLike,
  type ByteString,
  isByteString,
  isUint8Array,
} from '../type/byte-string.js';
import { owned } from '../type/memory.js';
import { offsetInChunk } from '../kernels/shared-chunk.js';
import { countByte, eachByte, firstByte, lastByte, MAX_MARKED_SEARCH_LENGTH } from './bytes.js';
import { firstSubstring, Pattern } from './pattern.js';

/** What to search for: a byte, or a sequence of bytes. */
export type Needle = number | BytesLike;

/** A byte, a longer sequence, or `undefined` for the empty needle. */
export type CheckedNeedle = number | ByteString | undefined;

export function checkNeedle(needle: Needle, caller: string): CheckedNeedle {
  if (typeof needle === 'number') return checkByte(needle, caller);
  if (!isByteString(needle) && !isUint8Array(needle))
    throw invalidArgument(caller, 'a byte, a ByteString or a Uint8Array', needle);
  return needle.length > 1 ? owned(needle, caller) : needle.at(0);
}

export function lengthOf(needle: Needle): number {
  return typeof needle === 'number' ? 1 : needle.length;
}

export function firstMatch(
  haystack: BytesLike,
  needle: CheckedNeedle,
  from: number,
  caller: string,
): number {
  const bytes = borrow(haystack, caller);
  const origin = resolveIndex(from, bytes.length, caller);
  if (typeof needle === 'number') return firstByte(bytes, needle, origin);
  return needle ? firstSubstring(bytes, needle, origin) : origin;
}

export function lastMatch(
  haystack: BytesLike,
  needle: CheckedNeedle,
  from: number,
  caller: string,
): number {
  const bytes = borrow(haystack, caller);
  const { length } = bytes;
  const size = typeof needle === 'number' ? 1 : (needle?.length ?? 0);
  const origin = Math.min(checkCount(from, caller) < 0 ? from + length : from, length - size);
  if (origin < 0) return -1;
  if (typeof needle === 'number') return lastByte(bytes, needle, origin + 1);
  return needle ? new Pattern(needle).previous(bytes, origin) : origin;
}

/**
 * Calls `visit` with the position of each match, from the left and without overlaps. `visit` must not
 * search, because that would overwrite the shared array of positions.
 */
export function eachMatch(
  haystack: BytesLike,
  needle: CheckedNeedle,
  caller: string,
  visit: (at: number) => void,
): void {
  const bytes = borrow(haystack, caller);
  if (needle === undefined) throw invalidArgument(caller, 'a needle that is not empty', '');
  if (typeof needle === 'number') eachByte(bytes, needle, visit);
  else if (
    offsetInChunk(bytes.data, bytes.start, bytes.length) < 0 ||
    bytes.length > MAX_MARKED_SEARCH_LENGTH
  )
    new Pattern(needle).next(bytes, 0, visit);
  else
    for (let at = 0; (at = firstSubstring(bytes, needle, at)) >= 0; at += needle.length) visit(at);
}

export function allMatches(bytes: BytesLike, needle: CheckedNeedle, caller: string): number[] {
  const positions: number[] = [];
  eachMatch(bytes, needle, caller, (at) => positions.push(at));
  return positions;
}

export function countMatches(bytes: BytesLike, needle: CheckedNeedle, caller: string): number {
  if (typeof needle === 'number') return countByte(borrow(bytes, caller), needle);
  let total = 0;
  eachMatch(bytes, needle, caller, () => total++);
  return total;
}
