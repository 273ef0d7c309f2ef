// The functions that take or give a byte, with a character in its place.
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
export function singleton(char: Char): ByteString {
  return B.singleton(toByte(char));
}

/** `count` copies of `char`. */
export function replicate(count: number, char: Char): ByteString {
  return B.replicate(count, toByte(char));
}

/** Grows a value from `seed` until `step` gives `undefined`. */
export function unfoldr<S>(seed: S, step: CharUnfolder<S>): ByteString {
  return B.unfoldr(seed, byteUnfolder(step));
}

/** As `unfoldr`, up to `limit` characters, with the state to go on from. */
export function unfoldrN<S>(
  limit: number,
  seed: S,
  step: CharUnfolder<S>,
): readonly [ByteString, S | undefined] {
  return B.unfoldrN(limit, seed, byteUnfolder(step));
}

/** The character, then the bytes. */
export const cons = /* @__PURE__ */ takingChar(B.cons);

/** The bytes, then the character. */
export const snoc = /* @__PURE__ */ takingChar(B.snoc);

/** Puts the character between neighbours. */
export const intersperse = /* @__PURE__ */ takingChar(B.intersperse);

/** The character at an index, or `undefined`. A negative index counts from the end. */
export const at = /* @__PURE__ */ givingChar(B.at);

/** The first character, or `undefined` when empty. */
export const head = /* @__PURE__ */ givingChar(B.head);

/** The last character, or `undefined` when empty. */
export const last = /* @__PURE__ */ givingChar(B.last);

/** The greatest character, or `undefined` when empty. */
export const maximum = /* @__PURE__ */ givingChar(B.maximum);

/** The least character, or `undefined` when empty. */
export const minimum = /* @__PURE__ */ givingChar(B.minimum);

/** The first character and the rest, or `undefined` when empty. */
export function uncons(bytes: ByteString): readonly [Char, ByteString] | undefined {
  const parts = B.uncons(bytes);
  return parts && [toChar(parts[0]), parts[1]];
}

/** All but the last character, and that character; or `undefined` when empty. */
export function unsnoc(bytes: ByteString): readonly [ByteString, Char] | undefined {
  const parts = B.unsnoc(bytes);
  return parts && [parts[0], toChar(parts[1])];
}

/** The longest prefix whose characters pass. */
export const takeWhile = /* @__PURE__ */ takingTest(B.takeWhile);

/** What follows the longest prefix whose characters pass. */
export const dropWhile = /* @__PURE__ */ takingTest(B.dropWhile);

/** The longest suffix whose characters pass. */
export const takeWhileEnd = /* @__PURE__ */ takingTest(B.takeWhileEnd);

/** What precedes the longest suffix whose characters pass. */
export const dropWhileEnd = /* @__PURE__ */ takingTest(B.dropWhileEnd);

/** The longest prefix whose characters pass, and the rest. */
export const span = /* @__PURE__ */ takingTest(B.span);

/** The rest, and the longest suffix whose characters pass. */
export const spanEnd = /* @__PURE__ */ takingTest(B.spanEnd);

/** Splits before the first character that passes. */
export const breakWhen = /* @__PURE__ */ takingTest(B.breakWhen);

/** Splits after the last character that passes. */
export const breakEnd = /* @__PURE__ */ takingTest(B.breakEnd);

/** The pieces between the characters that pass. */
export const splitWith = /* @__PURE__ */ takingTest(B.splitWith);

/** The characters that pass. */
export const filter = /* @__PURE__ */ takingTest(B.filter);

/** The characters that pass, and those that do not. */
export const partition = /* @__PURE__ */ takingTest(B.partition);

/** Whether any character passes. */
export const some = /* @__PURE__ */ takingTest(B.some);

/** Whether all characters pass. */
export const every = /* @__PURE__ */ takingTest(B.every);

/** The position of the first character that passes, or -1. */
export const findIndex = /* @__PURE__ */ takingTest(B.findIndex);

/** The position of the last character that passes, or -1. */
export const findLastIndex = /* @__PURE__ */ takingTest(B.findLastIndex);

/** The positions of the characters that pass. */
export const findIndices = /* @__PURE__ */ takingTest(B.findIndices);

/** The first character that passes, or `undefined`. */
export function find(bytes: ByteString, test: CharPredicate): Char | undefined {
  return maybeChar(B.find(bytes, onChar(test)));
}

/** The runs in which each character `belongs` with the run's first. */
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

/** `foldl` that starts from the first character; `undefined` when empty. */
export const foldl1 = /* @__PURE__ */ givingChar(/* @__PURE__ */ takingStep(B.foldl1));

/** `foldr` that starts from the last character; `undefined` when empty. */
export const foldr1 = /* @__PURE__ */ givingChar(/* @__PURE__ */ takingStep(B.foldr1));

/** Every accumulator of a left fold, the initial one first. */
export const scanl = /* @__PURE__ */ takingStepAndStart(B.scanl);

/** Every accumulator of a right fold, the initial one last. */
export const scanr = /* @__PURE__ */ takingStepAndStart(B.scanr);

/** `scanl` that starts from the first character. */
export const scanl1 = /* @__PURE__ */ takingStep(B.scanl1);

/** `scanr` that starts from the last character. */
export const scanr1 = /* @__PURE__ */ takingStep(B.scanr1);

/** Maps from the left while carrying a value. */
export function mapAccumL<T>(
  bytes: ByteString,
  step: CharAccumulator<T>,
  initial: T,
): readonly [T, ByteString] {
  return B.mapAccumL(bytes, byteAccumulator(step), initial);
}

/** Maps from the right while carrying a value. */
export function mapAccumR<T>(
  bytes: ByteString,
  step: CharAccumulator<T>,
  initial: T,
): readonly [T, ByteString] {
  return B.mapAccumR(bytes, byteAccumulator(step), initial);
}

/** The pairs of characters at the same position. */
export function zip(a: ByteString, b: ByteString): Pair<Char>[] {
  return zipWith(a, b, (x, y) => [x, y]);
}

/** Combines the characters at the same position. */
export function zipWith<T>(a: ByteString, b: ByteString, fn: (a: Char, b: Char) => T): T[] {
  return B.zipWith(a, b, onChars(fn));
}

/** `zipWith` into a byte string. */
export function packZipWith(a: ByteString, b: ByteString, fn: CharStep): ByteString {
  return B.packZipWith(a, b, byteStep(fn));
}

/** The first characters of the pairs, and the second. */
export function unzip(pairs: Iterable<Pair<Char>>): Pair<ByteString> {
  return B.unzip(bytePairs(pairs));
}
