// Pieces are copies, made through bytes: a slice of the inner string would keep all of it alive.
import * as B from '../index.js';
import type { ByteString, Pair, Predicate } from '../index.js';
import { fromShort, type ShortByteString, strictNeedle, toShort } from './short-byte-string.js';

const maybe = (bytes: ByteString | undefined): ShortByteString | undefined =>
  bytes && toShort(bytes);
const both = ([a, b]: Pair<ByteString>): Pair<ShortByteString> => [toShort(a), toShort(b)];

/** All but the first byte, or `undefined` when empty. */
export function tail(short: ShortByteString): ShortByteString | undefined {
  return maybe(B.tail(fromShort(short)));
}

/** All but the last byte, or `undefined` when empty. */
export function init(short: ShortByteString): ShortByteString | undefined {
  return maybe(B.init(fromShort(short)));
}

/** The first byte and the rest, or `undefined` when empty. */
export function uncons(short: ShortByteString): readonly [number, ShortByteString] | undefined {
  const rest = tail(short);
  return rest && [short.at(0)!, rest];
}

/** All but the last byte, and that byte; or `undefined` when empty. */
export function unsnoc(short: ShortByteString): readonly [ShortByteString, number] | undefined {
  const rest = init(short);
  return rest && [rest, short.at(-1)!];
}

/** The first `count` bytes. */
export function take(short: ShortByteString, count: number): ShortByteString {
  return toShort(B.take(fromShort(short), count));
}

/** All but the first `count` bytes. */
export function drop(short: ShortByteString, count: number): ShortByteString {
  return toShort(B.drop(fromShort(short), count));
}

/** The last `count` bytes. */
export function takeEnd(short: ShortByteString, count: number): ShortByteString {
  return toShort(B.takeEnd(fromShort(short), count));
}

/** All but the last `count` bytes. */
export function dropEnd(short: ShortByteString, count: number): ShortByteString {
  return toShort(B.dropEnd(fromShort(short), count));
}

/** The longest prefix whose bytes pass. */
export function takeWhile(short: ShortByteString, test: Predicate): ShortByteString {
  return toShort(B.takeWhile(fromShort(short), test));
}

/** What follows the longest prefix whose bytes pass. */
export function dropWhile(short: ShortByteString, test: Predicate): ShortByteString {
  return toShort(B.dropWhile(fromShort(short), test));
}

/** The longest suffix whose bytes pass. */
export function takeWhileEnd(short: ShortByteString, test: Predicate): ShortByteString {
  return toShort(B.takeWhileEnd(fromShort(short), test));
}

/** What precedes the longest suffix whose bytes pass. */
export function dropWhileEnd(short: ShortByteString, test: Predicate): ShortByteString {
  return toShort(B.dropWhileEnd(fromShort(short), test));
}

/** `take` and `drop` together. */
export function splitAt(short: ShortByteString, count: number): Pair<ShortByteString> {
  return both(B.splitAt(fromShort(short), count));
}

/** The longest prefix whose bytes pass, and the rest. */
export function span(short: ShortByteString, test: Predicate): Pair<ShortByteString> {
  return both(B.span(fromShort(short), test));
}

/** The rest, and the longest suffix whose bytes pass. */
export function spanEnd(short: ShortByteString, test: Predicate): Pair<ShortByteString> {
  return both(B.spanEnd(fromShort(short), test));
}

/** Splits before the first byte that passes. */
export function breakWhen(short: ShortByteString, test: Predicate): Pair<ShortByteString> {
  return both(B.breakWhen(fromShort(short), test));
}

/** Splits after the last byte that passes. */
export function breakEnd(short: ShortByteString, test: Predicate): Pair<ShortByteString> {
  return both(B.breakEnd(fromShort(short), test));
}

/** The bytes that pass, and those that do not. */
export function partition(short: ShortByteString, test: Predicate): Pair<ShortByteString> {
  return both(B.partition(fromShort(short), test));
}

/** Splits before the first `needle`. */
export function breakOn(
  short: ShortByteString,
  needle: number | ShortByteString,
): Pair<ShortByteString> {
  return both(B.breakOn(fromShort(short), strictNeedle(needle)));
}

/** The pieces between occurrences of `byte`. */
export function split(short: ShortByteString, byte: number): ShortByteString[] {
  return B.split(fromShort(short), byte).map(toShort);
}

/** The pieces between the bytes that pass. */
export function splitWith(short: ShortByteString, isSeparator: Predicate): ShortByteString[] {
  return B.splitWith(fromShort(short), isSeparator).map(toShort);
}

/** What follows `prefix`, or `undefined` without it. */
export function stripPrefix(
  short: ShortByteString,
  prefix: ShortByteString,
): ShortByteString | undefined {
  return maybe(B.stripPrefix(fromShort(short), fromShort(prefix)));
}

/** What precedes `suffix`, or `undefined` without it. */
export function stripSuffix(
  short: ShortByteString,
  suffix: ShortByteString,
): ShortByteString | undefined {
  return maybe(B.stripSuffix(fromShort(short), fromShort(suffix)));
}
