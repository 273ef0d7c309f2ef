import { between, type ByteString, viewOf } from '../type/byte-string.js';
import { BLOCK } from '../kernels/contract.js';
import { kernelsFor } from '../kernels/index.js';
import { allocate } from '../type/memory.js';

/** How many bytes of UTF-16 come before a character that the end cuts short. O(1). */
export function utf16Boundary(bytes: ByteString, bigEndian: boolean): number {
  const { data, start, length } = bytes;
  const even = length - (length % 2);
  return even > 0 && (data[start + even - (bigEndian ? 2 : 1)]! & 0xfc) === 0xd8 ? even - 2 : even;
}

/**
 * The size of the UTF-16 character at `view[at]`, or minus the number of bytes that WHATWG replaces
 * with one U+FFFD there.
 */
export function utf16SequenceAt(view: Uint8Array, at: number, bigEndian: boolean): number {
  const kindAt = (unit: number): number => view[bigEndian ? unit : unit + 1]! & 0xfc;
  const left = view.length - at;
  if (left < 2) return -left;
  if (kindAt(at) !== 0xd8) return kindAt(at) === 0xdc ? -2 : 2;
  return left < 4 ? -left : kindAt(at + 2) === 0xdc ? 4 : -2;
}

/** Where the block that starts at `from` ends, so that it cuts no pair. */
function blockEnd(bytes: ByteString, from: number, bigEndian: boolean): number {
  return bytes.length - from > BLOCK
    ? utf16Boundary(between(bytes, 0, from + BLOCK), bigEndian)
    : bytes.length;
}

/** Whether the bytes are little-endian UTF-16, with no lone surrogate and no odd byte. */
export function isValidUtf16(bytes: ByteString): boolean {
  const { data, start, length } = bytes;
  if (length % 2 !== 0) return false;
  for (let from = 0, to; from < length; from = to) {
    to = blockEnd(bytes, from, false);
    if (!kernelsFor(to - from).isValidUtf16(data, start + from, start + to)) return false;
  }
  return true;
}

/** UTF-16 as UTF-8, with no string between; `undefined` if it is invalid. */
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
