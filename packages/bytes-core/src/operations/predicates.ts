import { type ByteString, checkBytes } from '../type/byte-string.js';
import { allocate, shrink } from '../type/memory.js';
import type { Pair, Predicate } from '../type/signatures.js';

/**
 * Returns the position of the first byte that satisfies the predicate, or -1. O(n).
 *
 * @example
 * findIndex(hex('0180ff'), (byte) => byte > 127); // => 1
 */
export function findIndex(bytes: ByteString, test: Predicate): number {
  const { data, start, length } = checkBytes(bytes, 'findIndex');
  for (let i = 0; i < length; i++) if (test(data[start + i]!)) return i;
  return -1;
}

/** Returns the position of the last byte that satisfies the predicate, or -1. O(n). */
export function findLastIndex(bytes: ByteString, test: Predicate): number {
  const { data, start, length } = checkBytes(bytes, 'findLastIndex');
  for (let i = length - 1; i >= 0; i--) if (test(data[start + i]!)) return i;
  return -1;
}

/** Returns the positions of all bytes that satisfy the predicate. O(n). */
export function findIndices(bytes: ByteString, test: Predicate): number[] {
  const { data, start, length } = checkBytes(bytes, 'findIndices');
  const positions: number[] = [];
  for (let i = 0; i < length; i++) if (test(data[start + i]!)) positions.push(i);
  return positions;
}

/** Returns the first byte that satisfies the predicate, or `undefined`. O(n). */
export function find(bytes: ByteString, test: Predicate): number | undefined {
  const at = findIndex(bytes, test);
  return at < 0 ? undefined : bytes.at(at);
}

/** Returns whether any byte satisfies the predicate. The result is `false` for empty input. O(n). */
export function some(bytes: ByteString, test: Predicate): boolean {
  return findIndex(bytes, test) >= 0;
}

/** Returns whether all bytes satisfy the predicate. The result is `true` for empty input. O(n). */
export function every(bytes: ByteString, test: Predicate): boolean {
  return findIndex(bytes, (byte) => !test(byte)) < 0;
}

/**
 * Returns the bytes that satisfy the predicate. O(n).
 *
 * @example
 * filter(hex('610062'), (byte) => byte !== 0); // => utf8('ab')
 */
export function filter(bytes: ByteString, test: Predicate): ByteString {
  const { data, start, length } = checkBytes(bytes, 'filter');
  const result = allocate(length);
  let kept = 0;
  for (let i = 0; i < length; i++) {
    const byte = data[start + i]!;
    if (test(byte)) result.data[result.start + kept++] = byte;
  }
  return shrink(result, kept);
}

/** Returns the bytes that satisfy the predicate, and those that do not. Each is tested once. O(n). */
export function partition(bytes: ByteString, test: Predicate): Pair<ByteString> {
  const failed = allocate(checkBytes(bytes, 'partition').length);
  let failures = 0;
  const passed = filter(bytes, (byte) => {
    if (test(byte)) return true;
    failed.data[failed.start + failures++] = byte;
    return false;
  });
  return [passed, shrink(failed, failures)];
}
