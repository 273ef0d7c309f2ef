import * as B from '../index.js';
import type { Ordering, Predicate } from '../index.js';
import { checkShort, fromShort, type ShortByteString, strictNeedle } from './short-byte-string.js';

/** Returns the number of bytes. O(1). */
export function length(short: ShortByteString): number {
  return checkShort(short, 'length').length;
}

/** Returns whether there are no bytes. O(1). */
export function isEmpty(short: ShortByteString): boolean {
  return length(short) === 0;
}

/** Returns the byte at `index`, or `undefined`. A negative index counts from the end. O(1). */
export function at(short: ShortByteString, index: number): number | undefined {
  return checkShort(short, 'at').at(index);
}

/** Returns the first byte, or `undefined` when empty. O(1). */
export function head(short: ShortByteString): number | undefined {
  return at(short, 0);
}

/** Returns the last byte, or `undefined` when empty. O(1). */
export function last(short: ShortByteString): number | undefined {
  return at(short, -1);
}

/** Returns whether both hold the same bytes. */
export function equals(a: ShortByteString, b: ShortByteString): boolean {
  return checkShort(a, 'equals').equals(b);
}

/** Compares lexicographically by unsigned bytes, so a prefix sorts before the longer value. */
export function compare(a: ShortByteString, b: ShortByteString): Ordering {
  return equals(a, b) ? 0 : a.key < b.key ? -1 : 1;
}

/** Returns whether `short` begins with `prefix`. */
export function startsWith(short: ShortByteString, prefix: ShortByteString): boolean {
  return B.startsWith(fromShort(short), fromShort(prefix));
}

/** Returns whether `short` ends with `suffix`. */
export function endsWith(short: ShortByteString, suffix: ShortByteString): boolean {
  return B.endsWith(fromShort(short), fromShort(suffix));
}

/** Returns whether `needle` occurs. */
export function includes(short: ShortByteString, needle: number | ShortByteString): boolean {
  return B.includes(fromShort(short), strictNeedle(needle));
}

/** Returns the position of the first `needle` at or after `from`, or -1. */
export function indexOf(
  short: ShortByteString,
  needle: number | ShortByteString,
  from?: number,
): number {
  return B.indexOf(fromShort(short), strictNeedle(needle), from);
}

/** Returns the position of the last `needle` that starts at or before `from`, or -1. */
export function lastIndexOf(
  short: ShortByteString,
  needle: number | ShortByteString,
  from?: number,
): number {
  return B.lastIndexOf(fromShort(short), strictNeedle(needle), from);
}

/** Returns the positions of `needle`, without overlaps. */
export function indices(short: ShortByteString, needle: number | ShortByteString): number[] {
  return B.indices(fromShort(short), strictNeedle(needle));
}

/** Counts the occurrences of `needle`, without overlaps. */
export function count(short: ShortByteString, needle: number | ShortByteString): number {
  return B.count(fromShort(short), strictNeedle(needle));
}

/** Returns the first byte that satisfies the predicate, or `undefined`. */
export function find(short: ShortByteString, test: Predicate): number | undefined {
  return B.find(fromShort(short), test);
}

/** Returns the position of the first byte that satisfies the predicate, or -1. */
export function findIndex(short: ShortByteString, test: Predicate): number {
  return B.findIndex(fromShort(short), test);
}

/** Returns the positions of all bytes that satisfy the predicate. */
export function findIndices(short: ShortByteString, test: Predicate): number[] {
  return B.findIndices(fromShort(short), test);
}

/** Returns whether any byte satisfies the predicate. */
export function some(short: ShortByteString, test: Predicate): boolean {
  return B.some(fromShort(short), test);
}

/** Returns whether all bytes satisfy the predicate. */
export function every(short: ShortByteString, test: Predicate): boolean {
  return B.every(fromShort(short), test);
}

/** Combines the bytes from the left. */
export function foldl<T>(short: ShortByteString, step: (acc: T, byte: number) => T, initial: T): T {
  return B.foldl(fromShort(short), step, initial);
}

/** Combines the bytes from the right. */
export function foldr<T>(short: ShortByteString, step: (byte: number, acc: T) => T, initial: T): T {
  return B.foldr(fromShort(short), step, initial);
}

/** Like `foldl`, but starts from the first byte. Returns `undefined` when empty. */
export function foldl1(
  short: ShortByteString,
  step: (acc: number, byte: number) => number,
): number | undefined {
  return B.foldl1(fromShort(short), step);
}

/** Like `foldr`, but starts from the last byte. Returns `undefined` when empty. */
export function foldr1(
  short: ShortByteString,
  step: (byte: number, acc: number) => number,
): number | undefined {
  return B.foldr1(fromShort(short), step);
}

/** Returns whether the bytes are valid UTF-8. */
export function isValidUtf8(short: ShortByteString): boolean {
  return B.isValidUtf8(fromShort(short));
}
