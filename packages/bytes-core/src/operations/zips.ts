// Zipping stops at the end of the shorter argument.
import { type ByteString, checkBytes } from '../type/byte-string.js';
import { pack } from './construction.js';
import { take } from './slicing.js';
import { map } from './transforms.js';
import type { Pair } from '../type/signatures.js';

/**
 * Returns the pairs of bytes at the same position, up to the end of the shorter argument.
 *
 * @example
 * zip(hex('0102'), hex('03')); // => [[1, 3]]
 */
export function zip(a: ByteString, b: ByteString): Pair<number>[] {
  return zipWith(a, b, (x, y) => [x, y]);
}

/** Combines the bytes at the same position, up to the end of the shorter argument. */
export function zipWith<T>(a: ByteString, b: ByteString, fn: (a: number, b: number) => T): T[] {
  const shared = take(a, checkBytes(b, 'zipWith').length);
  return Array.from(shared, (byte, i) => fn(byte, b.data[b.start + i]!));
}

/**
 * Like `zipWith`, but packs the results into a byte string.
 *
 * @example
 * packZipWith(hex('0ff0'), hex('ffff'), (a, b) => a ^ b); // => hex('f00f')
 */
export function packZipWith(
  a: ByteString,
  b: ByteString,
  fn: (a: number, b: number) => number,
): ByteString {
  let at = checkBytes(b, 'packZipWith').start;
  return map(take(a, b.length), (byte) => fn(byte, b.data[at++]!));
}

/** Splits pairs into two byte strings: their first bytes and their second bytes. */
export function unzip(pairs: Iterable<Pair<number>>): Pair<ByteString> {
  const list = [...pairs];
  return [pack(list.map((pair) => pair[0])), pack(list.map((pair) => pair[1]))];
}
