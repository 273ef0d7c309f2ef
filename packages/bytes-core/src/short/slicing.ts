// Every piece is a copy, made by way of a `ByteString`, because a slice of the `key` string would keep
// the whole string alive.
import * as B from '../index.js';
import type { ByteString, Pair, Predicate } from '../index.js';
import { fromShort, type ShortByteString, strictNeedle, toShort } from './short-byte-string.js';

const toOptionalShort = (bytes: ByteString | undefined): ShortByteString | undefined =>
  bytes && toShort(bytes);
const toShortPair = ([a, b]: Pair<ByteString>): Pair<ShortByteString> => [toShort(a), toShort(b)];

/** Returns all but the first byte, or `undefined` when empty. */
export function tail(short: ShortByteString): ShortByteString | undefined {
  return toOptionalShort(B.tail(fromShort(short)));
}

/** Returns all but the last byte, or `undefined` when empty. */
export function init(short: ShortByteString): ShortByteString | undefined {
  return toOptionalShort(B.init(fromShort(short)));
}

/** Returns the first byte and the rest, or `undefined` when empty. */
export function uncons(short: ShortByteString): readonly [number, ShortByteString] | undefined {
  const rest = tail(short);
  return rest && [short.at(0)!, rest];
}

/** Returns all but the last byte, and that byte; or `undefined` when empty. */
export function unsnoc(short: ShortByteString): readonly [ShortByteString, number] | undefined {
  const rest = init(short);
  return rest && [rest, short.at(-1)!];
}

/** Returns the first `count` bytes. */
export function take(short: ShortByteString, count: number): ShortByteString {
  return toShort(B.take(fromShort(short), count));
}

/** Returns all but the first `count` bytes. */
export function drop(short: ShortByteString, count: number): ShortByteString {
  return toShort(B.drop(fromShort(short), count));
}

/** Returns the last `count` bytes. */
export function takeEnd(short: ShortByteString, count: number): ShortByteString {
  return toShort(B.takeEnd(fromShort(short), count));
}

/** Returns all but the last `count` bytes. */
export function dropEnd(short: ShortByteString, count: number): ShortByteString {
  return toShort(B.dropEnd(fromShort(short), count));
}

/** Returns the longest prefix whose bytes satisfy the predicate. */
export function takeWhile(short: ShortByteString, test: Predicate): ShortByteString {
  return toShort(B.takeWhile(fromShort(short), test));
}

/** Drops the longest prefix whose bytes satisfy the predicate. */
export function dropWhile(short: ShortByteString, test: Predicate): ShortByteString {
  return toShort(B.dropWhile(fromShort(short), test));
}

/** Returns the longest suffix whose bytes satisfy the predicate. */
export function takeWhileEnd(short: ShortByteString, test: Predicate): ShortByteString {
  return toShort(B.takeWhileEnd(fromShort(short), test));
}

/** Drops the longest suffix whose bytes satisfy the predicate. */
export function dropWhileEnd(short: ShortByteString, test: Predicate): ShortByteString {
  return toShort(B.dropWhileEnd(fromShort(short), test));
}

/** Returns the first `count` bytes, and the rest. */
export function splitAt(short: ShortByteString, count: number): Pair<ShortByteString> {
  return toShortPair(B.splitAt(fromShort(short), count));
}

/** Splits after the longest prefix whose bytes satisfy the predicate. */
export function span(short: ShortByteString, test: Predicate): Pair<ShortByteString> {
  return toShortPair(B.span(fromShort(short), test));
}

/** Splits before the longest suffix whose bytes satisfy the predicate. */
export function spanEnd(short: ShortByteString, test: Predicate): Pair<ShortByteString> {
  return toShortPair(B.spanEnd(fromShort(short), test));
}

/** Splits before the first byte that satisfies the predicate. */
export function breakWhen(short: ShortByteString, test: Predicate): Pair<ShortByteString> {
  return toShortPair(B.breakWhen(fromShort(short), test));
}

/** Splits after the last byte that satisfies the predicate. */
export function breakEnd(short: ShortByteString, test: Predicate): Pair<ShortByteString> {
  return toShortPair(B.breakEnd(fromShort(short), test));
}

/** Returns the bytes that satisfy the predicate, and those that do not. */
export function partition(short: ShortByteString, test: Predicate): Pair<ShortByteString> {
  return toShortPair(B.partition(fromShort(short), test));
}

/** Splits before the first `needle`. */
export function breakOn(
  short: ShortByteString,
  needle: number | ShortByteString,
): Pair<ShortByteString> {
  return toShortPair(B.breakOn(fromShort(short), strictNeedle(needle)));
}

/** Returns the pieces between occurrences of `byte`, at most `limit` of them. The last holds all the rest. */
export function split(short: ShortByteString, byte: number, limit?: number): ShortByteString[] {
  return B.split(fromShort(short), byte, limit).map(toShort);
}

/** Returns the pieces between the bytes that satisfy the predicate. */
export function splitWith(short: ShortByteString, isSeparator: Predicate): ShortByteString[] {
  return B.splitWith(fromShort(short), isSeparator).map(toShort);
}

/** Returns the bytes after `prefix`, or `undefined` if the input does not begin with it. */
export function stripPrefix(
  short: ShortByteString,
  prefix: ShortByteString,
): ShortByteString | undefined {
  return toOptionalShort(B.stripPrefix(fromShort(short), fromShort(prefix)));
}

/** Returns the bytes before `suffix`, or `undefined` if the input does not end with it. */
export function stripSuffix(
  short: ShortByteString,
  suffix: ShortByteString,
): ShortByteString | undefined {
  return toOptionalShort(B.stripSuffix(fromShort(short), fromShort(suffix)));
}
