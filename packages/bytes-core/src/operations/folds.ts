import { tail, init } from './access.js';
import { type ByteString, checkBytes } from '../type/byte-string.js';

/**
 * Combines the bytes from the left. O(n).
 *
 * @example
 * foldl(hex('010203'), (sum, byte) => sum + byte, 0); // => 6
 */
export function foldl<T>(bytes: ByteString, step: (acc: T, byte: number) => T, initial: T): T {
  const { data, start, length } = checkBytes(bytes, 'foldl');
  let acc = initial;
  for (let i = 0; i < length; i++) acc = step(acc, data[start + i]!);
  return acc;
}

/**
 * Combines the bytes from the right. O(n).
 *
 * @example
 * foldr(hex('0102'), (byte, text) => text + byte, ''); // => '21'
 */
export function foldr<T>(bytes: ByteString, step: (byte: number, acc: T) => T, initial: T): T {
  const { data, start, length } = checkBytes(bytes, 'foldr');
  let acc = initial;
  for (let i = length - 1; i >= 0; i--) acc = step(data[start + i]!, acc);
  return acc;
}

/** Like `foldl`, but starts from the first byte. Returns `undefined` when empty. */
export function foldl1(
  bytes: ByteString,
  step: (acc: number, byte: number) => number,
): number | undefined {
  const rest = tail(bytes);
  return rest && foldl(rest, step, bytes.at(0)!);
}

/** Like `foldr`, but starts from the last byte. Returns `undefined` when empty. */
export function foldr1(
  bytes: ByteString,
  step: (byte: number, acc: number) => number,
): number | undefined {
  const rest = init(bytes);
  return rest && foldr(rest, step, bytes.at(-1)!);
}

/** Returns the largest byte, or `undefined` when empty. O(n). */
export function maximum(bytes: ByteString): number | undefined {
  return foldl1(bytes, Math.max);
}

/** Returns the smallest byte, or `undefined` when empty. O(n). */
export function minimum(bytes: ByteString): number | undefined {
  return foldl1(bytes, Math.min);
}
