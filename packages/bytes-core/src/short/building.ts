import * as B from '../index.js';
import type { Predicate, Unfolder } from '../index.js';
import { fromShort, type ShortByteString, toShort } from './short-byte-string.js';

/** One byte. */
export function singleton(byte: number): ShortByteString {
  return toShort(B.singleton(byte));
}

/** The given bytes. */
export function pack(bytes: Iterable<number>): ShortByteString {
  return toShort(B.pack(bytes));
}

/** The bytes as an array. */
export function unpack(short: ShortByteString): number[] {
  return B.unpack(fromShort(short));
}

/** `count` copies of `byte`. */
export function replicate(count: number, byte: number): ShortByteString {
  return toShort(B.replicate(count, byte));
}

/** Grows a value from `seed` until `step` gives `undefined`. */
export function unfoldr<S>(seed: S, step: Unfolder<S>): ShortByteString {
  return toShort(B.unfoldr(seed, step));
}

/** As `unfoldr`, up to `limit` bytes, with the state to go on from. */
export function unfoldrN<S>(
  limit: number,
  seed: S,
  step: Unfolder<S>,
): readonly [ShortByteString, S | undefined] {
  const [bytes, state] = B.unfoldrN(limit, seed, step);
  return [toShort(bytes), state];
}

/** `byte`, then `short`. */
export function cons(short: ShortByteString, byte: number): ShortByteString {
  return toShort(B.cons(fromShort(short), byte));
}

/** `short`, then `byte`. */
export function snoc(short: ShortByteString, byte: number): ShortByteString {
  return toShort(B.snoc(fromShort(short), byte));
}

/** `a`, then `b`. */
export function append(a: ShortByteString, b: ShortByteString): ShortByteString {
  return concat([a, b]);
}

/** The pieces, end to end. */
export function concat(pieces: Iterable<ShortByteString>): ShortByteString {
  return toShort(B.concat([...pieces].map(fromShort)));
}

/** The pieces, with `separator` between neighbours. */
export function join(
  pieces: Iterable<ShortByteString>,
  separator: ShortByteString,
): ShortByteString {
  return toShort(B.join([...pieces].map(fromShort), fromShort(separator)));
}

/** Applies `fn` to each byte. */
export function map(short: ShortByteString, fn: (byte: number) => number): ShortByteString {
  return toShort(B.map(fromShort(short), fn));
}

/** The bytes in reverse order. */
export function reverse(short: ShortByteString): ShortByteString {
  return toShort(B.reverse(fromShort(short)));
}

/** The bytes that pass. */
export function filter(short: ShortByteString, test: Predicate): ShortByteString {
  return toShort(B.filter(fromShort(short), test));
}
