// Conversions between characters and bytes. Both the strict and the lazy functions of this package are
// the byte functions wrapped in these adapters.
import { type ByteString, latin1, type Pair, type Predicate } from '@bytestring/bytes-core';
import { invalidArgument, unencodable } from '@bytestring/bytes-core/extend';

/** A string of one character, from U+0000 to U+00FF, standing for the byte of that value. */
export type Char = string;

/** A function that tests one character. */
export type CharPredicate = (char: Char) => boolean;

/** Combines two characters into one. */
export type CharStep = (a: Char, b: Char) => Char;

/** Converts a character to a byte. `index` is the position to report if the character is above U+00FF. */
export function toByte(char: Char, index = 0): number {
  if (typeof char === 'string') {
    const code = char.charCodeAt(0);
    if (code > 0xff) throw unencodable(char, 0, 'Latin-1', index);
    if (char.length === 1) return code;
  }
  throw invalidArgument('char8', 'a string of one character', char);
}

export function toChar(byte: number): Char {
  return String.fromCharCode(byte);
}

export function maybeChar(byte: number | undefined): Char | undefined {
  return byte === undefined ? undefined : toChar(byte);
}

export function toBytes<T>(value: T | string): T | ByteString {
  return typeof value === 'string' ? latin1<string>(value) : value;
}

export function onChar(test: CharPredicate): Predicate {
  return (byte) => test(toChar(byte));
}

export function onChars<R>(fn: (a: Char, b: Char) => R): (a: number, b: number) => R {
  return (a, b) => fn(toChar(a), toChar(b));
}

export function byteStep(step: CharStep): (a: number, b: number) => number {
  return (a, b) => toByte(step(toChar(a), toChar(b)));
}

export function takingChar<S, R>(
  fn: (subject: S, byte: number) => R,
): (subject: S, char: Char) => R {
  return (subject, char) => fn(subject, toByte(char));
}

export function takingPredicate<S, R>(
  fn: (subject: S, test: Predicate) => R,
): (subject: S, test: CharPredicate) => R {
  return (subject, test) => fn(subject, onChar(test));
}

export function returningChar<A extends unknown[]>(
  fn: (...args: A) => number | undefined,
): (...args: A) => Char | undefined {
  return (...args) => maybeChar(fn(...args));
}

export function takingStep<S, R>(
  fn: (subject: S, step: (a: number, b: number) => number) => R,
): (subject: S, step: CharStep) => R {
  return (subject, step) => fn(subject, byteStep(step));
}

export function takingStepAndStart<S>(
  fn: (subject: S, step: (a: number, b: number) => number, initial: number) => S,
): (subject: S, step: CharStep, initial: Char) => S {
  return (subject, step, initial) => fn(subject, byteStep(step), toByte(initial));
}

/** One step of `mapAccumL` or `mapAccumR`. */
export type CharAccumulator<T> = (acc: T, char: Char) => readonly [acc: T, char: Char];

export function byteAccumulator<T>(
  step: CharAccumulator<T>,
): (acc: T, byte: number) => readonly [T, number] {
  return (acc, byte) => {
    const [next, char] = step(acc, toChar(byte));
    return [next, toByte(char)];
  };
}

/** One step of an unfold: the next character and state, or `undefined` to stop. */
export type CharUnfolder<S> = (state: S) => readonly [char: Char, next: S] | undefined;

export function byteUnfolder<S>(
  step: CharUnfolder<S>,
): (state: S) => readonly [number, S] | undefined {
  return (state) => {
    const next = step(state);
    return next && [toByte(next[0]), next[1]];
  };
}

export function* bytePairs(pairs: Iterable<Pair<Char>>): Generator<Pair<number>> {
  let index = 0;
  for (const [first, second] of pairs) yield [toByte(first, index), toByte(second, index++)];
}
