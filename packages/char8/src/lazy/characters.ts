// The functions that take or give a byte, with a character in its place.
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
  givingChar,
  maybeChar,
  onChar,
  onChars,
  takingChar,
  takingStep,
  takingStepAndStart,
  takingTest,
  toByte,
  toBytes,
  toChar,
} from '../chars.js';

/** One character. */
export function singleton(char: Char): LazyByteString {
  return L.singleton(toByte(char));
}

/** `count` copies of `char`. */
export function replicate(count: number, char: Char): LazyByteString {
  return L.replicate(count, toByte(char));
}

/** Grows a value from `seed` until `step` gives `undefined`. */
export function unfoldr<S>(seed: S, step: CharUnfolder<S>): LazyByteString {
  return L.unfoldr(seed, byteUnfolder(step));
}

/** `char` for ever. */
export function repeat(char: Char): LazyByteString {
  return L.repeat(toByte(char));
}

/** `char`, `fn(char)`, `fn(fn(char))` and so on for ever. */
export function iterate(char: Char, fn: (char: Char) => Char): LazyByteString {
  return L.iterate(toByte(char), (byte) => toByte(fn(toChar(byte))));
}

/** The character, then the bytes. */
export const cons = /* @__PURE__ */ takingChar(L.cons);

/** The bytes, then the character. */
export const snoc = /* @__PURE__ */ takingChar(L.snoc);

/** Puts the character between neighbours. */
export const intersperse = /* @__PURE__ */ takingChar(L.intersperse);

/** The character at an index, or `undefined`. A negative index counts from the end. */
export const at = /* @__PURE__ */ givingChar(L.at);

/** The first character, or `undefined` when empty. */
export const head = /* @__PURE__ */ givingChar(L.head);

/** The last character, or `undefined` when empty. */
export const last = /* @__PURE__ */ givingChar(L.last);

/** The greatest character, or `undefined` when empty. */
export const maximum = /* @__PURE__ */ givingChar(L.maximum);

/** The least character, or `undefined` when empty. */
export const minimum = /* @__PURE__ */ givingChar(L.minimum);

/** The first character and the rest, or `undefined` when empty. */
export function uncons(lazy: LazyByteString): readonly [Char, LazyByteString] | undefined {
  const parts = L.uncons(lazy);
  return parts && [toChar(parts[0]), parts[1]];
}

/** All but the last character, and that character; or `undefined` when empty. */
export function unsnoc(lazy: LazyByteString): readonly [LazyByteString, Char] | undefined {
  const parts = L.unsnoc(lazy);
  return parts && [parts[0], toChar(parts[1])];
}

/** The longest prefix whose characters pass. */
export const takeWhile = /* @__PURE__ */ takingTest(L.takeWhile);

/** What follows the longest prefix whose characters pass. */
export const dropWhile = /* @__PURE__ */ takingTest(L.dropWhile);

/** The longest suffix whose characters pass. */
export const takeWhileEnd = /* @__PURE__ */ takingTest(L.takeWhileEnd);

/** What precedes the longest suffix whose characters pass. */
export const dropWhileEnd = /* @__PURE__ */ takingTest(L.dropWhileEnd);

/** The longest prefix whose characters pass, and the rest. */
export const span = /* @__PURE__ */ takingTest(L.span);

/** The rest, and the longest suffix whose characters pass. */
export const spanEnd = /* @__PURE__ */ takingTest(L.spanEnd);

/** Splits before the first character that passes. */
export const breakWhen = /* @__PURE__ */ takingTest(L.breakWhen);

/** Splits after the last character that passes. */
export const breakEnd = /* @__PURE__ */ takingTest(L.breakEnd);

/** The pieces between the characters that pass. */
export const splitWith = /* @__PURE__ */ takingTest(L.splitWith);

/** The characters that pass. */
export const filter = /* @__PURE__ */ takingTest(L.filter);

/** The characters that pass, and those that do not. */
export const partition = /* @__PURE__ */ takingTest(L.partition);

/** Whether any character passes. */
export const some = /* @__PURE__ */ takingTest(L.some);

/** Whether all characters pass. */
export const every = /* @__PURE__ */ takingTest(L.every);

/** The position of the first character that passes, or -1. */
export const findIndex = /* @__PURE__ */ takingTest(L.findIndex);

/** The position of the last character that passes, or -1. */
export const findLastIndex = /* @__PURE__ */ takingTest(L.findLastIndex);

/** The positions of the characters that pass. */
export const findIndices = /* @__PURE__ */ takingTest(L.findIndices);

/** The first character that passes, or `undefined`. */
export function find(lazy: LazyByteString, test: CharPredicate): Char | undefined {
  return maybeChar(L.find(lazy, onChar(test)));
}

/** The runs in which each character `belongs` with the run's first. */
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

/** `foldl` that starts from the first character; `undefined` when empty. */
export const foldl1 = /* @__PURE__ */ givingChar(/* @__PURE__ */ takingStep(L.foldl1));

/** `foldr` that starts from the last character; `undefined` when empty. */
export const foldr1 = /* @__PURE__ */ givingChar(/* @__PURE__ */ takingStep(L.foldr1));

/** Every accumulator of a left fold, the initial one first. */
export const scanl = /* @__PURE__ */ takingStepAndStart(L.scanl);

/** Every accumulator of a right fold, the initial one last. */
export const scanr = /* @__PURE__ */ takingStepAndStart(L.scanr);

/** `scanl` that starts from the first character. */
export const scanl1 = /* @__PURE__ */ takingStep(L.scanl1);

/** `scanr` that starts from the last character. */
export const scanr1 = /* @__PURE__ */ takingStep(L.scanr1);

/** Maps from the left while carrying a value. */
export function mapAccumL<T>(
  lazy: LazyByteString,
  step: CharAccumulator<T>,
  initial: T,
): readonly [T, LazyByteString] {
  return L.mapAccumL(lazy, byteAccumulator(step), initial);
}

/** Maps from the right while carrying a value. */
export function mapAccumR<T>(
  lazy: LazyByteString,
  step: CharAccumulator<T>,
  initial: T,
): readonly [T, LazyByteString] {
  return L.mapAccumR(lazy, byteAccumulator(step), initial);
}

/** The pairs of characters at the same position. */
export function zip(a: Bytes, b: Bytes): Iterable<Pair<Char>> {
  return zipWith(a, b, (x, y) => [x, y]);
}

/** Combines the characters at the same position. */
export function zipWith<T>(a: Bytes, b: Bytes, fn: (a: Char, b: Char) => T): Iterable<T> {
  return L.zipWith(a, b, onChars(fn));
}

/** `zipWith` into a byte string. */
export function packZipWith(a: Bytes, b: Bytes, fn: CharStep): LazyByteString {
  return L.packZipWith(a, b, byteStep(fn));
}

/** The first characters of the pairs, and the second. */
export function unzip(pairs: Iterable<Pair<Char>>): Pair<LazyByteString> {
  return L.unzip(bytePairs(pairs));
}
