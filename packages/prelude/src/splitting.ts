// Splitting and joining. The pieces share memory with the value they came from.
import * as B from '@bytestring/bytes-core';
import type { BytesLike, ByteString, Pair } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { type Needle, toBytes, toNeedle } from './needles.js';

/**
 * Returns the pieces between occurrences of `separator`, which must not be empty. Empty input has no
 * pieces. There are at most `limit` pieces, and the last holds all the rest. O(n + m).
 *
 * @example
 * split(utf8('a,b'), ','); // => [utf8('a'), utf8('b')]
 * split(utf8('a · b'), ' · '); // => [utf8('a'), utf8('b')]
 * split(utf8('a=b=c'), '=', 2); // => [utf8('a'), utf8('b=c')]
 */
export function split(bytes: ByteString, separator: Needle, limit?: number): ByteString[] {
  if (separator === '') throw invalidArgument('split', 'a separator that is not empty', separator);
  const needle = toNeedle(separator);
  return typeof needle === 'number'
    ? B.split(bytes, needle, limit)
    : B.splitOn(bytes, needle, limit);
}

/**
 * Returns the parts before and after the first `separator`, or `undefined` if there is none. O(n + m).
 *
 * @example
 * splitOnce(utf8('a=b=c'), '='); // => [utf8('a'), utf8('b=c')]
 */
export function splitOnce(bytes: ByteString, separator: Needle): Pair<ByteString> | undefined {
  return B.splitOnce(bytes, toNeedle(separator));
}

/**
 * Splits before the first `needle`. Without a match, the second half is empty. O(n + m).
 *
 * @example
 * breakOn(utf8('/find?q=1'), '?'); // => [utf8('/find'), utf8('?q=1')]
 */
export function breakOn(bytes: ByteString, needle: Needle): Pair<ByteString> {
  return B.breakOn(bytes, toNeedle(needle));
}

/**
 * Joins the pieces, with `separator` between them. O(total length).
 *
 * @example
 * join([utf8('a'), utf8('b')], ' → '); // => utf8('a → b')
 */
export function join(pieces: Iterable<BytesLike>, separator: string | BytesLike): ByteString {
  return B.join(pieces, toBytes(separator));
}

/**
 * Replaces the first `needle`, if there is one. O(n + m).
 *
 * @example
 * replace(utf8('a-b-c'), '-', '–'); // => utf8('a–b-c')
 */
export function replace(
  bytes: ByteString,
  needle: Needle,
  replacement: string | BytesLike,
): ByteString {
  return B.replace(bytes, toNeedle(needle), toBytes(replacement));
}

/**
 * Replaces every `needle`, from the left and without overlaps. An empty needle throws. Takes time
 * linear in the lengths of the input and the result.
 *
 * @example
 * replaceAll(utf8('été'), 'é', 'e'); // => utf8('ete')
 */
export function replaceAll(
  bytes: ByteString,
  needle: Needle,
  replacement: string | BytesLike,
): ByteString {
  return B.replaceAll(bytes, toNeedle(needle), toBytes(replacement));
}
