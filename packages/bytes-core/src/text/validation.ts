import { borrow, type BytesLike } from '../type/byte-string.js';
import { BLOCK_SIZE } from '../kernels/contract.js';
import { kernelsFor } from '../kernels/index.js';
import { utf8Boundary } from '../kernels/portable/utf8-sequence.js';
import { native, NATIVE_THRESHOLD } from '../type/native.js';

/** Returns whether every byte is below 0x80. O(n). */
export function isAscii(bytes: BytesLike): boolean {
  const { data, start, length } = borrow(bytes, 'isAscii');
  if (native && length > NATIVE_THRESHOLD)
    return native.isAscii(data.subarray(start, start + length));
  for (let from = start, end = start + length; from < end; from += BLOCK_SIZE) {
    if (!kernelsFor(end - from).isAscii(data, from, Math.min(from + BLOCK_SIZE, end))) return false;
  }
  return true;
}

/**
 * Returns whether the bytes are valid UTF-8, with no overlong form, surrogate or truncated sequence.
 * O(n).
 *
 * @example
 * isValidUtf8(hex('e282')); // => false
 */
export function isValidUtf8(bytes: BytesLike): boolean {
  const { data, start, length } = borrow(bytes, 'isValidUtf8');
  if (native && length > NATIVE_THRESHOLD)
    return native.isUtf8(data.subarray(start, start + length));
  for (let from = start, end = start + length; from < end;) {
    const to = end - from > BLOCK_SIZE ? utf8Boundary(data, from, from + BLOCK_SIZE) : end;
    if (!kernelsFor(to - from).isValidUtf8(data, from, to)) return false;
    from = to;
  }
  return true;
}
