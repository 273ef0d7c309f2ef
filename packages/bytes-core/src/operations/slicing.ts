// Every result here shares memory with its argument.
import { clamp } from '../errors/arguments.js';
import { between, type ByteString, checkBytes } from '../type/byte-string.js';
import { findIndex, findLastIndex } from './predicates.js';
import type { Pair, Predicate } from '../type/signatures.js';

/** Returns the bytes from `start` up to `end`. Positions work as in `Array.prototype.slice`. O(1). */
export function slice(bytes: ByteString, start?: number, end?: number): ByteString {
  return checkBytes(bytes, 'slice').slice(start, end);
}

/**
 * Returns the first `count` bytes, or all of them if there are fewer. The result is empty if `count` is
 * negative. O(1).
 *
 * @example
 * take(utf8('hello'), 2); // => utf8('he')
 */
export function take(bytes: ByteString, count: number): ByteString {
  return between(bytes, 0, clamp(count, checkBytes(bytes, 'take').length, 'take'));
}

/**
 * Returns all but the first `count` bytes. O(1).
 *
 * @example
 * drop(utf8('hello'), 2); // => utf8('llo')
 */
export function drop(bytes: ByteString, count: number): ByteString {
  const { length } = checkBytes(bytes, 'drop');
  return between(bytes, clamp(count, length, 'drop'), length);
}

/** Returns the last `count` bytes. O(1). */
export function takeEnd(bytes: ByteString, count: number): ByteString {
  const { length } = checkBytes(bytes, 'takeEnd');
  return between(bytes, length - clamp(count, length, 'takeEnd'), length);
}

/** Returns all but the last `count` bytes. O(1). */
export function dropEnd(bytes: ByteString, count: number): ByteString {
  const { length } = checkBytes(bytes, 'dropEnd');
  return between(bytes, 0, length - clamp(count, length, 'dropEnd'));
}

/**
 * Returns the first `count` bytes, and the rest. O(1).
 *
 * @example
 * splitAt(utf8('hello'), 2); // => [utf8('he'), utf8('llo')]
 */
export function splitAt(bytes: ByteString, count: number): Pair<ByteString> {
  const at = clamp(count, checkBytes(bytes, 'splitAt').length, 'splitAt');
  return [between(bytes, 0, at), between(bytes, at, bytes.length)];
}

/**
 * Splits before the first byte that satisfies the predicate. If none does, the second half is empty.
 *
 * @example
 * breakWhen(hex('010280'), (byte) => byte > 127); // => [hex('0102'), hex('80')]
 */
export function breakWhen(bytes: ByteString, test: Predicate): Pair<ByteString> {
  const at = findIndex(bytes, test);
  return splitAt(bytes, at < 0 ? bytes.length : at);
}

/** Splits after the last byte that satisfies the predicate. If none does, the first half is empty. */
export function breakEnd(bytes: ByteString, test: Predicate): Pair<ByteString> {
  return splitAt(bytes, findLastIndex(bytes, test) + 1);
}

/** Splits after the longest prefix whose bytes satisfy the predicate. */
export function span(bytes: ByteString, test: Predicate): Pair<ByteString> {
  return breakWhen(bytes, (byte) => !test(byte));
}

/** Splits before the longest suffix whose bytes satisfy the predicate. */
export function spanEnd(bytes: ByteString, test: Predicate): Pair<ByteString> {
  return breakEnd(bytes, (byte) => !test(byte));
}

/**
 * Returns the longest prefix whose bytes satisfy the predicate.
 *
 * @example
 * takeWhile(hex('000001'), (byte) => byte === 0); // => hex('0000')
 */
export function takeWhile(bytes: ByteString, test: Predicate): ByteString {
  return span(bytes, test)[0];
}

/** Drops the longest prefix whose bytes satisfy the predicate. */
export function dropWhile(bytes: ByteString, test: Predicate): ByteString {
  return span(bytes, test)[1];
}

/** Returns the longest suffix whose bytes satisfy the predicate. */
export function takeWhileEnd(bytes: ByteString, test: Predicate): ByteString {
  return spanEnd(bytes, test)[1];
}

/** Drops the longest suffix whose bytes satisfy the predicate. */
export function dropWhileEnd(bytes: ByteString, test: Predicate): ByteString {
  return spanEnd(bytes, test)[0];
}

/**
 * Returns every prefix, shortest first. O(n).
 *
 * @example
 * inits(utf8('ab')); // => [empty, utf8('a'), utf8('ab')]
 */
export function inits(bytes: ByteString): ByteString[] {
  const { length } = checkBytes(bytes, 'inits');
  return Array.from({ length: length + 1 }, (_, end) => between(bytes, 0, end));
}

/** Returns every suffix, longest first. O(n). */
export function tails(bytes: ByteString): ByteString[] {
  const { length } = checkBytes(bytes, 'tails');
  return Array.from({ length: length + 1 }, (_, start) => between(bytes, start, length));
}
