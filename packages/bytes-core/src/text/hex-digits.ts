import { type ByteString, checkBytes } from '../type/byte-string.js';
import { allocate } from '../type/memory.js';

const digitOf = (nibble: number): number => nibble + (nibble < 10 ? 0x30 : 0x57);

/**
 * Returns two lower-case hex digits for each byte, as ASCII. If `bytes` is not a `ByteString`, throws
 * an error that names `caller`.
 */
export function hexDigits(bytes: ByteString, caller: string): ByteString {
  const { data, start, length } = checkBytes(bytes, caller);
  const digits = allocate(2 * length);
  for (let i = start, at = digits.start; i < start + length; i++, at += 2) {
    digits.data[at] = digitOf(data[i]! >> 4);
    digits.data[at + 1] = digitOf(data[i]! & 15);
  }
  return digits;
}
