// The functions that take or return a byte, adapted to take or return a character instead.
import * as B from '@bytestring/bytes-core';
import type { Pair } from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import type { Bytes, LazyByteString } from '@bytestring/bytes-lazy';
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
export function singleton(char: Char): LazyByteString {
  return L.singleton(toByte(char));
}

/** Returns `count` copies of `char`. */
export function replicate(count: number, char: Char): LazyByteString {
  return L.replicate(count, toByte(char));
}

/** Builds a value from `seed` until `step` returns `undefined`. */
export function unfoldr<S>(seed: S, step: CharUnfolder<S>): LazyByteString {
  return L.unfoldr(seed, byteUnfolder(step));
}

/** Returns `char` repeated forever. */
export function repeat(char: Char): LazyByteString {
  return L.repeat(toByte(char));
}

/** Returns the infinite sequence `char`, `fn(char)`, `fn(fn(char))` and so on. */
export function iterate(char: Char, fn: (char: Char) => Char): LazyByteString {
  return L.iterate(toByte(char), (byte) => toByte(fn(toChar(byte))));
}

/** Returns the character followed by the bytes. */
export const cons = /* @__PURE__ */ takingChar(L.cons);

/** Returns the bytes followed by the character. */
export const snoc = /* @__PURE__ */ takingChar(L.snoc);

/** Inserts the character between adjacent characters. */
export const intersperse = /* @__PURE__ */ takingChar(L.intersperse);

/** Returns the character at an index, or `undefined`. A negative index counts from the end. */
export const at = /* @__PURE__ */ returningChar(L.at);

/** Returns the first character, or `undefined` when empty. */
export const head = /* @__PURE__ */ returningChar(L.head);

/** Returns the last character, or `undefined` when empty. */
export const last = /* @__PURE__ */ returningChar(L.last);

/** Returns the largest character, or `undefined` when empty. */
export const maximum = /* @__PURE__ */ returningChar(L.maximum);

/** Returns the smallest character, or `undefined` when empty. */
export const minimum = /* @__PURE__ */ returningChar(L.minimum);

/** Returns the first character and the rest, or `undefined` when empty. */
export function uncons(lazy: LazyByteString): readonly [Char, LazyByteString] | undefined {
  const parts = L.uncons(lazy);
  return parts && [toChar(parts[0]), parts[1]];
}

/** Returns all but the last character, and that character; or `undefined` when empty. */
export function unsnoc(lazy: LazyByteString): readonly [LazyByteString, Char] | undefined {
  const parts = L.unsnoc(lazy);
  return parts && [parts[0], toChar(parts[1])];
}

/** Returns the longest prefix whose characters satisfy the predicate. */
export const takeWhile = /* @__PURE__ */ takingPredicate(L.takeWhile);

/** Drops the longest prefix whose characters satisfy the predicate. */
export const dropWhile = /* @__PURE__ */ takingPredicate(L.dropWhile);

/** Returns the longest suffix whose characters satisfy the predicate. */
export const takeWhileEnd = /* @__PURE__ */ takingPredicate(L.takeWhileEnd);

/** Drops the longest suffix whose characters satisfy the predicate. */
export const dropWhileEnd = /* @__PURE__ */ takingPredicate(L.dropWhileEnd);

/** Splits after the longest prefix whose characters satisfy the predicate. */
export const span = /* @__PURE__ */ takingPredicate(L.span);

/** Splits before the longest suffix whose characters satisfy the predicate. */
export const spanEnd = /* @__PURE__ */ takingPredicate(L.spanEnd);

/** Splits before the first character that satisfies the predicate. */
export const breakWhen = /* @__PURE__ */ takingPredicate(L.breakWhen);

/** Splits after the last character that satisfies the predicate. */
export const breakEnd = /* @__PURE__ */ takingPredicate(L.breakEnd);

/** Returns the pieces between the characters that satisfy the predicate. */
export const splitWith = /* @__PURE__ */ takingPredicate(L.splitWith);

/** Returns the characters that satisfy the predicate. */
export const filter = /* @__PURE__ */ takingPredicate(L.filter);

/** Returns the characters that satisfy the predicate, and those that do not. */
export const partition = /* @__PURE__ */ takingPredicate(L.partition);

/** Returns whether any character satisfies the predicate. */
export const some = /* @__PURE__ */ takingPredicate(L.some);

/** Returns whether all characters satisfy the predicate. */
export const every = /* @__PURE__ */ takingPredicate(L.every);

/** Returns the position of the first character that satisfies the predicate, or -1. */
export const findIndex = /* @__PURE__ */ takingPredicate(L.findIndex);

/** Returns the position of the last character that satisfies the predicate, or -1. */
export const findLastIndex = /* @__PURE__ */ takingPredicate(L.findLastIndex);

/** Returns the positions of the characters that satisfy the predicate. */
export const findIndices = /* @__PURE__ */ takingPredicate(L.findIndices);

/** Returns the first character that satisfies the predicate, or `undefined`. */
export function find(lazy: LazyByteString, test: CharPredicate): Char | undefined {
  return maybeChar(L.find(lazy, onChar(test)));
}

/**
 * Splits the input into runs. A run continues while `belongs` returns true for its first character and
 * the next character.
 */
export function groupBy(
  lazy: LazyByteString,
  belongs: (first: Char, char: Char) => boolean,
): Iterable<LazyByteString> {
  return L.groupBy(lazy, onChars(belongs));
}

/** Applies `fn` to each character. */
export function map(lazy: LazyByteString, fn: (char: Char) => Char): LazyByteString {
  const chunks = L.toChunks(lazy);
  return L.fromChunks(function* () {
    let offset = 0;
    for (const chunk of chunks) yield B.map(chunk, (byte) => toByte(fn(toChar(byte)), offset++));
  });
}

/** Replaces each character by a byte string. */
export function concatMap(
  lazy: LazyByteString,
  fn: (char: Char) => Bytes | string,
): LazyByteString {
  return L.concatMap(lazy, (byte) => toBytes(fn(toChar(byte))));
}

/** Combines the characters from the left. */
export function foldl<T>(lazy: LazyByteString, step: (acc: T, char: Char) => T, initial: T): T {
  return L.foldl(lazy, (acc, byte) => step(acc, toChar(byte)), initial);
}

/** Combines the characters from the right. */
export function foldr<T>(lazy: LazyByteString, step: (char: Char, acc: T) => T, initial: T): T {
  return L.foldr(lazy, (byte, acc) => step(toChar(byte), acc), initial);
}

/** Like `foldl`, but starts from the first character. Returns `undefined` when empty. */
export const foldl1 = /* @__PURE__ */ returningChar(/* @__PURE__ */ takingStep(L.foldl1));

/** Like `foldr`, but starts from the last character. Returns `undefined` when empty. */
export const foldr1 = /* @__PURE__ */ returningChar(/* @__PURE__ */ takingStep(L.foldr1));

/** Returns every accumulator of a left fold, the initial one first. */
export const scanl = /* @__PURE__ */ takingStepAndStart(L.scanl);

/** Returns every accumulator of a right fold, the initial one last. */
export const scanr = /* @__PURE__ */ takingStepAndStart(L.scanr);

/** Like `scanl`, but starts from the first character. */
export const scanl1 = /* @__PURE__ */ takingStep(L.scanl1);

/** Like `scanr`, but starts from the last character. */
export const scanr1 = /* @__PURE__ */ takingStep(L.scanr1);

/** Maps from the left while carrying an accumulator. */
export function mapAccumL<T>(
  lazy: LazyByteString,
  step: CharAccumulator<T>,
  initial: T,
): readonly [T, LazyByteString] {
  return L.mapAccumL(lazy, byteAccumulator(step), initial);
}

/** Maps from the right while carrying an accumulator. */
export function mapAccumR<T>(
  lazy: LazyByteString,
  step: CharAccumulator<T>,
  initial: T,
): readonly [T, LazyByteString] {
  return L.mapAccumR(lazy, byteAccumulator(step), initial);
}

/** Returns the pairs of characters at the same position. */
export function zip(a: Bytes, b: Bytes): Iterable<Pair<Char>> {
  return zipWith(a, b, (x, y) => [x, y]);
}

/** Combines the characters at the same position. */
export function zipWith<T>(a: Bytes, b: Bytes, fn: (a: Char, b: Char) => T): Iterable<T> {
  return L.zipWith(a, b, onChars(fn));
}

/** Like `zipWith`, but packs the results into a byte string. */
export function packZipWith(a: Bytes, b: Bytes, fn: CharStep): LazyByteString {
  return L.packZipWith(a, b, byteStep(fn));
}

/** Splits pairs into two byte strings: their first characters and their second characters. */
export function unzip(pairs: Iterable<Pair<Char>>): Pair<LazyByteString> {
  return L.unzip(bytePairs(pairs));
}
