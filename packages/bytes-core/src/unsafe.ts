/**
 * Zero-copy doors. A `ByteString` is immutable only as long as nobody writes through them, and
 * its backing array also holds other values' bytes.
 *
 * @module
 */
import { invalidArgument } from './errors/arguments.js';
import { adopt, between, ByteString, checkBytes, viewOf } from './type/byte-string.js';
import { allocate } from './type/memory.js';

/**
 * Shares memory with `view`, which must never change afterwards. O(1).
 *
 * @example
 * unsafeWrap(new Uint8Array([104, 105])); // => utf8('hi')
 */
export function unsafeWrap(view: ArrayBufferView): ByteString {
  if (!ArrayBuffer.isView(view)) throw invalidArgument('unsafeWrap', 'a typed array', view);
  return adopt(view);
}

/** The bytes, without a copy. Do not write to the result or transfer its buffer. O(1). */
export function unsafeView(bytes: ByteString): Uint8Array {
  return viewOf(checkBytes(bytes, 'unsafeView'));
}

/** The whole backing array. With `unsafeStart`, it lets a loop read bytes without allocating. */
export function unsafeData(bytes: ByteString): Uint8Array {
  return bytes.data;
}

/** The index of the first byte in `unsafeData(bytes)`. */
export function unsafeStart(bytes: ByteString): number {
  return bytes.start;
}

/** `length` bytes of `data` from `start`, unchecked. `data` is a plain array, not a `Buffer`. */
export function unsafeFromParts(data: Uint8Array, start: number, length: number): ByteString {
  return ByteString.over(data, start, length);
}

/** `length` bytes of arbitrary content. Fill them all before anyone else sees the value. */
export function unsafeAllocate(length: number): ByteString {
  return allocate(length);
}

/** The byte at `index`, unchecked. */
export function unsafeIndex(bytes: ByteString, index: number): number {
  return bytes.data[bytes.start + index]!;
}

/** The bytes from `start` up to `end`, unchecked. */
export function unsafeSlice(bytes: ByteString, start: number, end: number): ByteString {
  return between(bytes, start, end);
}
