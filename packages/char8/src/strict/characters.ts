// The functions that take or return a byte, adapted to take or return a character instead.
import * as B from '@bytestring/bytes-core';
import type { ByteString, Pair } from '@bytestring/bytes-core';
import {
  byteAccumulator,
  bytePairs,
  byteStep,
  byteUnfolder,
  type Char,
  type CharAccumulator,
  type CharPredicate,
  type CharStep,
  type CharUnfolder,
  maybeChar,
  onChar,
  onChars,
  returningChar,
  takingChar,
  takingPredicate,
  takingStep,
  takingStepAndStart,
  toByte,
  toBytes,
  toChar,
} from '../chars.js';

/** Returns a byte string of one character. */
export function singleton(char: Char): ByteString {
  return B.singleton(toByte(char));
}

/** Returns `count` copies of `char`. */
export function replicate(count: number, char: Char): ByteString {
  return B.replicate(count, toByte(char));
}

/** Builds a value from `seed` until `step` returns `undefined`. */
export function unfoldr<S>(seed: S, step: CharUnfolder<S>): ByteString {
  return B.unfoldr(seed, byteUnfolder(step));
}

/** Like `unfoldr`, but stops after `limit` characters. Also returns the state to continue from. */
export function unfoldrN<S>(
  limit: number,
  seed: S,
  step: CharUnfolder<S>,
): readonly [ByteString, S | undefined] {
  return B.unfoldrN(limit, seed, byteUnfolder(step));
}

/** Returns the character followed by the bytes. */
export const cons = /* @__PURE__ */ takingChar(B.cons);

/** Returns the bytes followed by the character. */
export const snoc = /* @__PURE__ */ takingChar(B.snoc);

/** Inserts the character between adjacent characters. */
export const intersperse = /* @__PURE__ */ takingChar(B.intersperse);

/** Returns the character at an index, or `undefined`. A negative index counts from the end. */
export const at = /* @__PURE__ */ returningChar(B.at);

/** Returns the first character, or `undefined` when empty. */
export const head = /* @__PURE__ */ returningChar(B.head);

/** Returns the last character, or `undefined` when empty. */
export const last = /* @__PURE__ */ returningChar(B.last);

/** Returns the largest character, or `undefined` when empty. */
export const maximum = /* @__PURE__ */ returningChar(B.maximum);

/** Returns the smallest character, or `undefined` when empty. */
export const minimum = /* @__PURE__ */ returningChar(B.minimum);

/** Returns the first character and the rest, or `undefined` when empty. */
export function uncons(bytes: ByteString): readonly [Char, ByteString] | undefined {
  const parts = B.uncons(bytes);
  return parts && [toChar(parts[0]), parts[1]];
}

/** Returns all but the last character, and that character; or `undefined` when empty. */
export function unsnoc(bytes: ByteString): readonly [ByteString, Char] | undefined {
  const parts = B.unsnoc(bytes);
  return parts && [parts[0], toChar(parts[1])];
}

/** Returns the longest prefix whose characters satisfy the predicate. */
export const takeWhile = /* @__PURE__ */ takingPredicate(B.takeWhile);

/** Drops the longest prefix whose characters satisfy the predicate. */
export const dropWhile = /* @__PURE__ */ takingPredicate(B.dropWhile);

/** Returns the longest suffix whose characters satisfy the predicate. */
export const takeWhileEnd = /* @__PURE__ */ takingPredicate(B.takeWhileEnd);

/** Drops the longest suffix whose characters satisfy the predicate. */
export const dropWhileEnd = /* @__PURE__ */ takingPredicate(B.dropWhileEnd);

/** Splits after the longest prefix whose characters satisfy the predicate. */
export const span = /* @__PURE__ */ takingPredicate(B.span);

/** Splits before the longest suffix whose characters satisfy the predicate. */
export const spanEnd = /* @__PURE__ */ takingPredicate(B.spanEnd);

/** Splits before the first character that satisfies the predicate. */
export const breakWhen = /* @__PURE__ */ takingPredicate(B.breakWhen);

/** Splits after the last character that satisfies the predicate. */
export const breakEnd = /* @__PURE__ */ takingPredicate(B.breakEnd);

/** Returns the pieces between the characters that satisfy the predicate. */
export const splitWith = /* @__PURE__ */ takingPredicate(B.splitWith);

/** Returns the characters that satisfy the predicate. */
export const filter = /* @__PURE__ */ takingPredicate(B.filter);

/** Returns the characters that satisfy the predicate, and those that do not. */
export const partition = /* @__PURE__ */ takingPredicate(B.partition);

/** Returns whether any character satisfies the predicate. */
export const some = /* @__PURE__ */ takingPredicate(B.some);

/** Returns whether all characters satisfy the predicate. */
export const every = /* @__PURE__ */ takingPredicate(B.every);

/** Returns the position of the first character that satisfies the predicate, or -1. */
export const findIndex = /* @__PURE__ */ takingPredicate(B.findIndex);

/** Returns the position of the last character that satisfies the predicate, or -1. */
export const findLastIndex = /* @__PURE__ */ takingPredicate(B.findLastIndex);

/** Returns the positions of the characters that satisfy the predicate. */
export const findIndices = /* @__PURE__ */ takingPredicate(B.findIndices);

/** Returns the first character that satisfies the predicate, or `undefined`. */
export function find(bytes: ByteString, test: CharPredicate): Char | undefined {
  return maybeChar(B.find(bytes, onChar(test)));
}

/**
 * Splits the input into runs. A run continues while `belongs` returns true for its first character and
 * the next character.
 */
export function groupBy(
  bytes: ByteString,
  belongs: (first: Char, char: Char) => boolean,
): ByteString[] {
  return B.groupBy(bytes, onChars(belongs));
}

/** Applies `fn` to each character. */
export function map(bytes: ByteString, fn: (char: Char) => Char): ByteString {
  let index = 0;
  return B.map(bytes, (byte) => toByte(fn(toChar(byte)), index++));
}

/** Replaces each character by a byte string. */
export function concatMap(bytes: ByteString, fn: (char: Char) => ByteString | string): ByteString {
  return B.concatMap(bytes, (byte) => toBytes(fn(toChar(byte))));
}

/** Combines the characters from the left. */
export function foldl<T>(bytes: ByteString, step: (acc: T, char: Char) => T, initial: T): T {
  return B.foldl(bytes, (acc, byte) => step(acc, toChar(byte)), initial);
}

/** Combines the characters from the right. */
export function foldr<T>(bytes: ByteString, step: (char: Char, acc: T) => T, initial: T): T {
  return B.foldr(bytes, (byte, acc) => step(toChar(byte), acc), initial);
}

/** Like `foldl`, but starts from the first character. Returns `undefined` when empty. */
export const foldl1 = /* @__PURE__ */ returningChar(/* @__PURE__ */ takingStep(B.foldl1));

/** Like `foldr`, but starts from the last character. Returns `undefined` when empty. */
export const foldr1 = /* @__PURE__ */ returningChar(/* @__PURE__ */ takingStep(B.foldr1));

/** Returns every accumulator of a left fold, the initial one first. */
export const scanl = /* @__PURE__ */ takingStepAndStart(B.scanl);

/** Returns every accumulator of a right fold, the initial one last. */
export const scanr = /* @__PURE__ */ takingStepAndStart(B.scanr);

/** Like `scanl`, but starts from the first character. */
export const scanl1 = /* @__PURE__ */ takingStep(B.scanl1);

/** Like `scanr`, but starts from the last character. */
export const scanr1 = /* @__PURE__ */ takingStep(B.scanr1);

/** Maps from the left while carrying an accumulator. */
export function mapAccumL<T>(
  bytes: ByteString,
  step: CharAccumulator<T>,
  initial: T,
): readonly [T, ByteString] {
  return B.mapAccumL(bytes, byteAccumulator(step), initial);
}

/** Maps from the right while carrying an accumulator. */
export function mapAccumR<T>(
  bytes: ByteString,
  step: CharAccumulator<T>,
  initial: T,
): readonly [T, ByteString] {
  return B.mapAccumR(bytes, byteAccumulator(step), initial);
}

/** Returns the pairs of characters at the same position. */
export function zip(a: ByteString, b: ByteString): Pair<Char>[] {
  return zipWith(a, b, (x, y) => [x, y]);
}

/** Combines the characters at the same position. */
export function zipWith<T>(a: ByteString, b: ByteString, fn: (a: Char, b: Char) => T): T[] {
  return B.zipWith(a, b, onChars(fn));
}

/** Like `zipWith`, but packs the results into a byte string. */
export function packZipWith(a: ByteString, b: ByteString, fn: CharStep): ByteString {
  return B.packZipWith(a, b, byteStep(fn));
}

/** Splits pairs into two byte strings: their first characters and their second characters. */
export function unzip(pairs: Iterable<Pair<Char>>): Pair<ByteString> {
  return B.unzip(bytePairs(pairs));
}
