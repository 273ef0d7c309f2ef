// The code that the search functions and `Finder` share. Every kind of needle is first checked and
// converted to a `CheckedNeedle`.
import { checkByte, checkCount, invalidArgument, resolveIndex } from '../errors/arguments.js';
import { type ByteString, checkBytes, isByteString } from '../type/byte-string.js';
import { offsetInChunk } from '../kernels/shared-chunk.js';
import { countByte, eachByte, firstByte, lastByte, MAX_MARKED_SEARCH_LENGTH } from './bytes.js';
import { firstSubstring, Pattern } from './pattern.js';

/** What to search for: a byte, or a sequence of bytes. */
export type Needle = number | ByteString;

/** A byte, a longer sequence, or `undefined` for the empty needle. */
export type CheckedNeedle = number | ByteString | undefined;

export function checkNeedle(needle: Needle, caller: string): CheckedNeedle {
  if (typeof needle === 'number') return checkByte(needle, caller);
  if (!isByteString(needle)) throw invalidArgument(caller, 'a byte or a ByteString', needle);
  return needle.length > 1 ? needle : needle.at(0);
}

export function lengthOf(needle: Needle): number {
  return typeof needle === 'number' ? 1 : needle.length;
}

export function firstMatch(
  bytes: ByteString,
  needle: CheckedNeedle,
  from: number,
  caller: string,
): number {
  const origin = resolveIndex(from, checkBytes(bytes, caller).length, caller);
  if (typeof needle === 'number') return firstByte(bytes, needle, origin);
  return needle ? firstSubstring(bytes, needle, origin) : origin;
}

export function lastMatch(
  bytes: ByteString,
  needle: CheckedNeedle,
  from: number,
  caller: string,
): number {
  const { length } = checkBytes(bytes, caller);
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
  bytes: ByteString,
  needle: CheckedNeedle,
  caller: string,
  visit: (at: number) => void,
): void {
  checkBytes(bytes, caller);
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

export function allMatches(bytes: ByteString, needle: CheckedNeedle, caller: string): number[] {
  const positions: number[] = [];
  eachMatch(bytes, needle, caller, (at) => positions.push(at));
  return positions;
}

export function countMatches(bytes: ByteString, needle: CheckedNeedle, caller: string): number {
  if (typeof needle === 'number') return countByte(checkBytes(bytes, caller), needle);
  let total = 0;
  eachMatch(bytes, needle, caller, () => total++);
  return total;
}
