/**
 * Access to the memory of a `ByteString` without copying. A `ByteString` stays immutable only as long
 * as nobody writes to that memory. Its backing array may also hold the bytes of other values.
 *
 * @module
 */
import { invalidArgument } from './errors/arguments.js';
import { between, ByteString, checkBytes, viewOf, wrapView } from './type/byte-string.js';
import { allocate } from './type/memory.js';

/**
 * Returns a byte string that shares memory with `view`, which must never change afterwards. O(1).
 *
 * @example
 * unsafeWrap(new Uint8Array([104, 105])); // => utf8('hi')
 */
export function unsafeWrap(view: ArrayBufferView): ByteString {
  if (!ArrayBuffer.isView(view)) throw invalidArgument('unsafeWrap', 'a typed array', view);
  return wrapView(view);
}

/** Returns the bytes, without a copy. Do not write to the result or transfer its buffer. O(1). */
export function unsafeView(bytes: ByteString): Uint8Array {
  return viewOf(checkBytes(bytes, 'unsafeView'));
}

/**
 * Returns the whole backing array. Together with `unsafeStart`, this lets a loop read bytes without
 * allocating.
 */
export function unsafeData(bytes: ByteString): Uint8Array {
  return bytes.data;
}

/** Returns the index of the first byte in `unsafeData(bytes)`. */
export function unsafeStart(bytes: ByteString): number {
  return bytes.start;
}

/**
 * Returns `length` bytes of `data` from `start`, without checking the arguments. `data` must be a plain
 * `Uint8Array`, not a `Buffer`.
 */
export function unsafeFromParts(data: Uint8Array, start: number, length: number): ByteString {
  return ByteString.over(data, start, length);
}

/** Allocates `length` uninitialised bytes. Fill them all before any other code sees the value. */
export function unsafeAllocate(length: number): ByteString {
  return allocate(length);
}

/** Returns the byte at `index`, without a bounds check. */
export function unsafeIndex(bytes: ByteString, index: number): number {
  return bytes.data[bytes.start + index]!;
}

/** Returns the bytes from `start` up to `end`, without a bounds check. */
export function unsafeSlice(bytes: ByteString, start: number, end: number): ByteString {
  return between(bytes, start, end);
}
