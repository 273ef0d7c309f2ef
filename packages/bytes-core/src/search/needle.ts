// What the search functions and `Finder` share: one checked form for every kind of needle.
import { checkByte, checkCount, invalidArgument, resolveIndex } from '../errors/arguments.js';
import { type ByteString, checkBytes, isByteString } from '../type/byte-string.js';
import { offsetInChunk } from '../kernels/shared-chunk.js';
import { countByte, eachByte, firstByte, lastByte, LONGEST_LISTED } from './bytes.js';
import { firstPlace, Pattern } from './pattern.js';

/** What to search for: a byte, or a sequence of bytes. */
export type Needle = number | ByteString;

/** A byte, a longer sequence, or `undefined` for the empty needle. */
export type Checked = number | ByteString | undefined;

export function checkNeedle(needle: Needle, caller: string): Checked {
  if (typeof needle === 'number') return checkByte(needle, caller);
  if (!isByteString(needle)) throw invalidArgument(caller, 'a byte or a ByteString', needle);
  return needle.length > 1 ? needle : needle.at(0);
}

export function lengthOf(needle: Needle): number {
  return typeof needle === 'number' ? 1 : needle.length;
}

export function firstMatch(
  bytes: ByteString,
  needle: Checked,
  from: number,
  caller: string,
): number {
  const origin = resolveIndex(from, checkBytes(bytes, caller).length, caller);
  if (typeof needle === 'number') return firstByte(bytes, needle, origin);
  return needle ? firstPlace(bytes, needle, origin) : origin;
}

export function lastMatch(
  bytes: ByteString,
  needle: Checked,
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

/** Calls `visit`, which must not search, with each match that overlaps no earlier one. */
export function eachMatch(
  bytes: ByteString,
  needle: Checked,
  caller: string,
  visit: (at: number) => void,
): void {
  checkBytes(bytes, caller);
  if (needle === undefined) throw invalidArgument(caller, 'a needle that is not empty', '');
  if (typeof needle === 'number') eachByte(bytes, needle, visit);
  else if (
    offsetInChunk(bytes.data, bytes.start, bytes.length) < 0 ||
    bytes.length > LONGEST_LISTED
  )
    new Pattern(needle).next(bytes, 0, visit);
  else for (let at = 0; (at = firstPlace(bytes, needle, at)) >= 0; at += needle.length) visit(at);
}

export function allMatches(bytes: ByteString, needle: Checked, caller: string): number[] {
  const positions: number[] = [];
  eachMatch(bytes, needle, caller, (at) => positions.push(at));
  return positions;
}

export function countMatches(bytes: ByteString, needle: Checked, caller: string): number {
  if (typeof needle === 'number') return countByte(checkBytes(bytes, caller), needle);
  let total = 0;
  eachMatch(bytes, needle, caller, () => total++);
  return total;
}
