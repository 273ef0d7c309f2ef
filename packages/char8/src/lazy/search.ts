// The functions that take a needle, which may be a string here.
import type { Pair } from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import type { Bytes, LazyByteString } from '@bytestring/bytes-lazy';
import { type Char, toByte } from '../chars.js';
import { needleBytes, toNeedle } from '../needles.js';

/**
 * What to search for: a byte string, or a string of ASCII. Any other string throws, so write `utf8(…)` or
 * `latin1(…)` to name its encoding.
 */
export type Needle = Bytes | string;

/** Returns the position of the first `needle` at or after `from`, or -1. */
export function indexOf(lazy: LazyByteString, needle: Needle, from?: number): number {
  return L.indexOf(lazy, toNeedle(needle), from);
}

/** Returns the position of the last `needle` that starts at or before `from`, or -1. */
export function lastIndexOf(lazy: LazyByteString, needle: Needle, from?: number): number {
  return L.lastIndexOf(lazy, toNeedle(needle), from);
}

/** Returns the position of the first character at or after `from` that occurs in `set`, or -1. */
export function indexOfAny(lazy: LazyByteString, set: Bytes | string, from?: number): number {
  return L.indexOfAny(lazy, needleBytes(set), from);
}

/** Returns whether `needle` occurs. */
export function includes(lazy: LazyByteString, needle: Needle): boolean {
  return L.includes(lazy, toNeedle(needle));
}

/** Returns the positions of `needle`, without overlaps. */
export function indices(lazy: LazyByteString, needle: Needle): Iterable<number> {
  return L.indices(lazy, toNeedle(needle));
}

/** Counts the occurrences of `needle`, without overlaps. */
export function count(lazy: LazyByteString, needle: Needle): number {
  return L.count(lazy, toNeedle(needle));
}

/** Splits before the first `needle`. Without a match, the second half is empty. */
export function breakOn(lazy: LazyByteString, needle: Needle): Pair<LazyByteString> {
  return L.breakOn(lazy, toNeedle(needle));
}

/** Like `split`, for a `needle` of any length. */
export function splitOn(
  lazy: LazyByteString,
  needle: Needle,
  limit?: number,
): Iterable<LazyByteString> {
  return L.splitOn(lazy, toNeedle(needle), limit);
}

/** Returns the parts before and after the first `needle`, or `undefined` if there is none. */
export function splitOnce(lazy: LazyByteString, needle: Needle): Pair<LazyByteString> | undefined {
  return L.splitOnce(lazy, toNeedle(needle));
}

/**
 * Returns the pieces between occurrences of `char`. Empty input has no pieces. There are at most `limit`
 * pieces, and the last holds all the rest.
 */
export function split(lazy: LazyByteString, char: Char, limit?: number): Iterable<LazyByteString> {
  return L.split(lazy, toByte(char), limit);
}

/** Replaces the first `needle`, if there is one. */
export function replace(lazy: LazyByteString, needle: Needle, replacement: Needle): LazyByteString {
  return L.replace(lazy, toNeedle(needle), needleBytes(replacement));
}

/** Replaces every `needle`, from the left and without overlaps. */
export function replaceAll(
  lazy: LazyByteString,
  needle: Needle,
  replacement: Needle,
): LazyByteString {
  return L.replaceAll(lazy, toNeedle(needle), needleBytes(replacement));
}

/** Returns whether both hold the same bytes. */
export function equals(lazy: LazyByteString, other: Needle): boolean {
  return L.equals(lazy, needleBytes(other));
}

/** Returns whether `lazy` begins with `prefix`. */
export function startsWith(lazy: LazyByteString, prefix: Needle): boolean {
  return L.startsWith(lazy, needleBytes(prefix));
}

/** Returns whether `lazy` ends with `suffix`. */
export function endsWith(lazy: LazyByteString, suffix: Needle): boolean {
  return L.endsWith(lazy, needleBytes(suffix));
}

/** Returns the bytes after `prefix`, or `undefined` if the input does not begin with it. */
export function stripPrefix(lazy: LazyByteString, prefix: Needle): LazyByteString | undefined {
  return L.stripPrefix(lazy, needleBytes(prefix));
}

/** Returns the bytes before `suffix`, or `undefined` if the input does not end with it. */
export function stripSuffix(lazy: LazyByteString, suffix: Needle): LazyByteString | undefined {
  return L.stripSuffix(lazy, needleBytes(suffix));
}

/** Joins the pieces, with `separator` between them. */
export function join(pieces: L.Sequence<Bytes>, separator: Needle): LazyByteString {
  return L.join(pieces, needleBytes(separator));
}
