// The functions that take a needle, which may be a string here.
import * as B from '@bytestring/bytes-core';
import type { BytesLike, ByteString, Pair } from '@bytestring/bytes-core';
import { type Char, toByte } from '../chars.js';
import { needleBytes, toNeedle } from '../needles.js';

/**
 * What to search for: a byte string, or a string of ASCII. Any other string throws, so write `utf8(…)` or
 * `latin1(…)` to name its encoding.
 */
export type Needle = BytesLike | string;

/**
 * Returns the position of the first `needle` at or after `from`, or -1.
 *
 * @example
 * indexOf(pack('a: b'), ': '); // => 1
 */
export function indexOf(bytes: BytesLike, needle: Needle, from?: number): number {
  return B.indexOf(bytes, toNeedle(needle), from);
}

/** Returns the position of the last `needle` that starts at or before `from`, or -1. */
export function lastIndexOf(bytes: BytesLike, needle: Needle, from?: number): number {
  return B.lastIndexOf(bytes, toNeedle(needle), from);
}

/** Returns the position of the first character at or after `from` that occurs in `set`, or -1. */
export function indexOfAny(bytes: BytesLike, set: BytesLike | string, from?: number): number {
  return B.indexOfAny(bytes, needleBytes(set), from);
}

/** Returns whether `needle` occurs. */
export function includes(bytes: BytesLike, needle: Needle): boolean {
  return B.includes(bytes, toNeedle(needle));
}

/** Returns the positions of `needle`, without overlaps. */
export function indices(bytes: BytesLike, needle: Needle): number[] {
  return B.indices(bytes, toNeedle(needle));
}

/** Counts the occurrences of `needle`, without overlaps. */
export function count(bytes: BytesLike, needle: Needle): number {
  return B.count(bytes, toNeedle(needle));
}

/** Splits before the first `needle`. Without a match, the second half is empty. */
export function breakOn(bytes: ByteString, needle: Needle): Pair<ByteString> {
  return B.breakOn(bytes, toNeedle(needle));
}

/** Like `split`, for a `needle` of any length. */
export function splitOn(bytes: ByteString, needle: Needle, limit?: number): ByteString[] {
  return B.splitOn(bytes, toNeedle(needle), limit);
}

/** Returns the parts before and after the first `needle`, or `undefined` if there is none. */
export function splitOnce(bytes: ByteString, needle: Needle): Pair<ByteString> | undefined {
  return B.splitOnce(bytes, toNeedle(needle));
}

/**
 * Returns the pieces between occurrences of `char`. Empty input has no pieces. There are at most `limit`
 * pieces, and the last holds all the rest.
 *
 * @example
 * split(pack('a,b'), ','); // => [pack('a'), pack('b')]
 */
export function split(bytes: ByteString, char: Char, limit?: number): ByteString[] {
  return B.split(bytes, toByte(char), limit);
}

/** Replaces the first `needle`, if there is one. */
export function replace(bytes: ByteString, needle: Needle, replacement: Needle): ByteString {
  return B.replace(bytes, toNeedle(needle), needleBytes(replacement));
}

/** Replaces every `needle`, from the left and without overlaps. */
export function replaceAll(bytes: ByteString, needle: Needle, replacement: Needle): ByteString {
  return B.replaceAll(bytes, toNeedle(needle), needleBytes(replacement));
}

/** Returns whether both hold the same bytes. */
export function equals(bytes: BytesLike, other: Needle): boolean {
  return B.equals(bytes, needleBytes(other));
}

/** Returns whether `bytes` begins with `prefix`. */
export function startsWith(bytes: BytesLike, prefix: Needle): boolean {
  return B.startsWith(bytes, needleBytes(prefix));
}

/** Returns whether `bytes` ends with `suffix`. */
export function endsWith(bytes: BytesLike, suffix: Needle): boolean {
  return B.endsWith(bytes, needleBytes(suffix));
}

/** Returns the bytes after `prefix`, or `undefined` if the input does not begin with it. */
export function stripPrefix(bytes: ByteString, prefix: Needle): ByteString | undefined {
  return B.stripPrefix(bytes, needleBytes(prefix));
}

/** Returns the bytes before `suffix`, or `undefined` if the input does not end with it. */
export function stripSuffix(bytes: ByteString, suffix: Needle): ByteString | undefined {
  return B.stripSuffix(bytes, needleBytes(suffix));
}

/** Joins the pieces, with `separator` between them. */
export function join(pieces: Iterable<BytesLike>, separator: Needle): ByteString {
  return B.join(pieces, needleBytes(separator));
}
