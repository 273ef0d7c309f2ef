import { checkByte, checkCount, invalidArgument } from '../errors/arguments.js';
import {
  type ByteString,
  checkBytes,
  isByteString,
  viewOf,
  wrapView,
} from '../type/byte-string.js';
import { describe } from '../errors/describe.js';
import { allocate, copyInto, detach, shrink } from '../type/memory.js';

/**
 * Copies the bytes of a typed array, `Buffer`, `DataView` or `ArrayBuffer`. O(n).
 *
 * @example
 * from(new Uint8Array([104, 105])); // => utf8('hi')
 */
export function from(source: ArrayBufferView | ArrayBufferLike | ByteString): ByteString {
  if (source instanceof Uint8Array) return detach(source, 0, source.length);
  if (ArrayBuffer.isView(source)) return copy(wrapView(source));
  if (isByteString(source)) return source;
  // The tag, unlike `instanceof`, also recognises a buffer from another realm.
  if (describe(source).endsWith('ArrayBuffer')) return from(new Uint8Array(source));
  throw invalidArgument('from', 'a typed array or ArrayBuffer (for text, see utf8)', source);
}

/**
 * Copies the bytes to new memory, so that a slice does not keep its large parent alive. O(n).
 *
 * @example
 * const chunk = utf8('a long line with a key in it');
 * copy(chunk.slice(19, 22)); // => utf8('key')
 */
export function copy(bytes: ByteString): ByteString {
  const { data, start, length } = checkBytes(bytes, 'copy');
  return detach(data, start, length);
}

/**
 * Returns a byte string of one byte.
 *
 * @example
 * singleton(0x61); // => utf8('a')
 */
export function singleton(byte: number): ByteString {
  const result = allocate(1);
  result.data[result.start] = checkByte(byte, 'singleton');
  return result;
}

/**
 * Returns a byte string of the given bytes. Throws if a number is not a byte. O(n).
 *
 * @example
 * pack([1, 255]); // => hex('01ff')
 */
export function pack(bytes: Iterable<number>): ByteString {
  if (typeof bytes !== 'object') throw invalidArgument('pack', 'an iterable of bytes', bytes);
  const list = Array.isArray(bytes) ? (bytes as number[]) : [...bytes];
  const result = allocate(list.length);
  const { data, start, length } = result;
  for (let i = 0; i < length; i++) data[start + i] = checkByte(list[i]!, 'pack');
  return result;
}

/**
 * Returns the bytes as an array. O(n).
 *
 * @example
 * unpack(hex('01ff')); // => [1, 255]
 */
export function unpack(bytes: ByteString): number[] {
  return Array.from(viewOf(checkBytes(bytes, 'unpack')));
}

/**
 * Returns `count` copies of `byte`. The result is empty if `count` is not positive. O(n).
 *
 * @example
 * replicate(3, 0x2d); // => utf8('---')
 */
export function replicate(count: number, byte: number): ByteString {
  if (checkCount(count, 'replicate') > Number.MAX_SAFE_INTEGER) {
    throw invalidArgument('replicate', 'a finite count', count);
  }
  checkByte(byte, 'replicate');
  const result = allocate(Math.max(count, 0));
  result.data.fill(byte, result.start, result.start + result.length);
  return result;
}

/** One step of an unfold: the next byte and state, or `undefined` to stop. */
export type Unfolder<S> = (state: S) => readonly [byte: number, next: S] | undefined;

/**
 * Builds a byte string from `seed` until `step` returns `undefined`. O(n).
 *
 * @example
 * unfoldr(1, (n) => (n <= 3 ? [n, n + 1] : undefined)); // => hex('010203')
 */
export function unfoldr<S>(seed: S, step: Unfolder<S>): ByteString {
  return unfoldrN(Infinity, seed, step)[0];
}

/**
 * Like `unfoldr`, but stops after `limit` bytes. The second result is the state to continue from, or
 * `undefined` if `step` stopped first.
 *
 * @example
 * unfoldrN(2, 1, (n) => [n, n + 1]); // => [hex('0102'), 3]
 */
export function unfoldrN<S>(
  limit: number,
  seed: S,
  step: Unfolder<S>,
): readonly [ByteString, S | undefined] {
  let buffer = allocate(Math.max(0, Math.min(checkCount(limit, 'unfoldrN'), 64)));
  let state = seed;
  for (let length = 0; length < limit; length++) {
    const next = step(state);
    if (next === undefined) return [shrink(buffer, length), undefined];
    if (length === buffer.length) {
      const larger = allocate(Math.min(length * 2, limit));
      copyInto(buffer, larger.data, larger.start);
      buffer = larger;
    }
    buffer.data[buffer.start + length] = checkByte(next[0], 'unfoldr');
    state = next[1];
  }
  return [buffer, state];
}
