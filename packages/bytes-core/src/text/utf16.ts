import { between, type ByteString, viewOf } from '../type/byte-string.js';
import { BLOCK_SIZE } from '../kernels/contract.js';
import { kernelsFor } from '../kernels/index.js';
import { allocate } from '../type/memory.js';

/** Returns the length of the UTF-16 `bytes`, not counting a truncated character at the end. O(1). */
export function utf16Boundary(bytes: ByteString, bigEndian: boolean): number {
  const { data, start, length } = bytes;
  const even = length - (length % 2);
  return even > 0 && (data[start + even - (bigEndian ? 2 : 1)]! & 0xfc) === 0xd8 ? even - 2 : even;
}

/**
 * Returns the size of the UTF-16 character at `view[at]`. For an invalid sequence, returns the negated
 * number of bytes that the WHATWG decoder replaces with one U+FFFD.
 */
export function utf16SequenceAt(view: Uint8Array, at: number, bigEndian: boolean): number {
  const kindAt = (unit: number): number => view[bigEndian ? unit : unit + 1]! & 0xfc;
  const left = view.length - at;
  if (left < 2) return -left;
  if (kindAt(at) !== 0xd8) return kindAt(at) === 0xdc ? -2 : 2;
  return left < 4 ? -left : kindAt(at + 2) === 0xdc ? 4 : -2;
}

/** Returns the end of the block that starts at `from`, chosen so that no surrogate pair is split. */
function blockEnd(bytes: ByteString, from: number, bigEndian: boolean): number {
  return bytes.length - from > BLOCK_SIZE
    ? utf16Boundary(between(bytes, 0, from + BLOCK_SIZE), bigEndian)
    : bytes.length;
}

/** Returns whether the bytes are little-endian UTF-16, with an even length and no lone surrogate. */
export function isValidUtf16(bytes: ByteString): boolean {
  const { data, start, length } = bytes;
  if (length % 2 !== 0) return false;
  for (let from = 0, to; from < length; from = to) {
    to = blockEnd(bytes, from, false);
    if (!kernelsFor(to - from).isValidUtf16(data, start + from, start + to)) return false;
  }
  return true;
}

/** Converts UTF-16 to UTF-8 without creating a string. Returns `undefined` if the input is invalid. */
export function utf16ToUtf8(bytes: ByteString, bigEndian: boolean): ByteString | undefined {
  const { data, start, length } = bytes;
  if (length % 2 !== 0) return undefined;
  const result = allocate((length / 2) * 3);
  let written = 0;
  for (let from = 0, to; from < length; from = to) {
    to = blockEnd(bytes, from, bigEndian);
    const size = kernelsFor(to - from).utf16ToUtf8(
      data,
      start + from,
      start + to,
      bigEndian,
      viewOf(result).subarray(written),
    );
    if (size < 0) return undefined;
    written += size;
  }
  return between(result, 0, written);
}
