import * as B from '../index.js';
import type { BytesLike, Predicate, Unfolder } from '../index.js';
import { fromShort, type ShortByteString, toShort } from './short-byte-string.js';

/** Returns a byte string of one byte. */
export function singleton(byte: number): ShortByteString {
  return toShort(B.singleton(byte));
}

/** Returns a short byte string of the given bytes. */
export function pack(bytes: Iterable<number>): ShortByteString {
  return toShort(B.pack(bytes));
}

/** Returns the bytes as an array. */
export function unpack(short: ShortByteString): number[] {
  return B.unpack(fromShort(short));
}

/** Returns `count` copies of `byte`. */
export function replicate(count: number, byte: number): ShortByteString {
  return toShort(B.replicate(count, byte));
}

/** Builds a value from `seed` until `step` returns `undefined`. */
export function unfoldr<S>(seed: S, step: Unfolder<S>): ShortByteString {
  return toShort(B.unfoldr(seed, step));
}

/** Like `unfoldr`, but stops after `limit` bytes. Also returns the state to continue from. */
export function unfoldrN<S>(
  limit: number,
  seed: S,
  step: Unfolder<S>,
): readonly [ShortByteString, S | undefined] {
  const [bytes, state] = B.unfoldrN(limit, seed, step);
  return [toShort(bytes), state];
}

/** Returns `byte` followed by `short`. */
export function cons(short: ShortByteString, byte: number): ShortByteString {
  return toShort(B.cons(fromShort(short), byte));
}

/** Returns `short` followed by `byte`. */
export function snoc(short: ShortByteString, byte: number): ShortByteString {
  return toShort(B.snoc(fromShort(short), byte));
}

/** Returns `a` followed by `b`. */
export function append(a: ShortByteString, b: ShortByteString): ShortByteString {
  return concat([a, b]);
}

/** Concatenates the pieces. */
export function concat(pieces: Iterable<ShortByteString>): ShortByteString {
  return toShort(B.concat([...pieces].map(fromShort)));
}

/** Joins the pieces, with `separator` between them. */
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

/** Replaces each byte by the byte at that position in `table`, which must be 256 bytes long. */
export function translate(short: ShortByteString, table: BytesLike): ShortByteString {
  return toShort(B.translate(fromShort(short), table));
}

/** Returns the bytes in reverse order. */
export function reverse(short: ShortByteString): ShortByteString {
  return toShort(B.reverse(fromShort(short)));
}

/** Returns the bytes that satisfy the predicate. */
export function filter(short: ShortByteString, test: Predicate): ShortByteString {
  return toShort(B.filter(fromShort(short), test));
}
