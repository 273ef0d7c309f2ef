import { borrow, type BytesLike, type ByteString } from '../type/byte-string.js';
import { allocate } from '../type/memory.js';

const digitOf = (nibble: number): number => nibble + (nibble < 10 ? 0x30 : 0x57);

/**
 * Returns two lower-case hex digits for each byte, as ASCII. If `bytes` are not bytes, throws
 * an error that names `caller`.
 */
export function hexDigits(bytes: BytesLike, caller: string): ByteString {
  const { data, start, length } = borrow(bytes, caller);
  const digits = allocate(2 * length);
  for (let i = start, at = digits.start; i < start + length; i++, at += 2) {
    digits.data[at] = digitOf(data[i]! >> 4);
    digits.data[at + 1] = digitOf(data[i]! & 15);
  }
  return digits;
}
