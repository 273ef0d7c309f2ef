import type { ByteString } from '../type/byte-string.js';

/** Each byte holds seven bits, so a 64-bit value needs up to ten bytes. */
export const MAX_VARINT_SIZE = 10;

/**
 * Returns the size in bytes of the varint at `offset`. The result is 0 if the input ends inside the
 * varint, and more than `MAX_VARINT_SIZE` if the varint is too long.
 */
export function varintSize({ data, start, length }: ByteString, offset: number): number {
  for (let size = 1; size <= MAX_VARINT_SIZE; size++) {
    if (offset + size > length) return 0;
    if (data[start + offset + size - 1]! < 0x80) return size;
  }
  return MAX_VARINT_SIZE + 1;
}

/**
 * Returns the value of a complete varint. Starting from the most significant byte keeps every step
 * exact if the value is a safe integer. If the value is not a safe integer, neither is the result.
 */
function varintValue(
  { data, start }: ByteString,
  offset: number,
  size: number,
  signed: boolean,
): number {
  const top = data[start + offset + size - 1]!;
  let value = signed && top >= 0x40 ? top - 0x80 : top;
  for (let i = size - 2; i >= 0; i--) value = value * 0x80 + (data[start + offset + i]! & 0x7f);
  return value;
}

export const unsignedValue = (bytes: ByteString, offset: number, size: number): number =>
  varintValue(bytes, offset, size, false);

export const signedValue: typeof unsignedValue = (bytes, offset, size) =>
  varintValue(bytes, offset, size, true);

/** The lowest bit is the sign. It is removed first, because the encoded value may exceed 2^53. */
export const zigzagValue: typeof unsignedValue = (bytes, offset, size) => {
  const first = bytes.data[bytes.start + offset]!;
  const upper = size > 1 ? unsignedValue(bytes, offset + 1, size - 1) : 0;
  const half = upper * 0x40 + ((first & 0x7f) >> 1);
  return first & 1 ? -half - 1 : half;
};

export function bigVarintValue(
  { data, start }: ByteString,
  offset: number,
  size: number,
  signed: boolean,
): bigint {
  let value = 0n;
  for (let i = size - 1; i >= 0; i--)
    value = (value << 7n) | BigInt(data[start + offset + i]! & 0x7f);
  return signed ? BigInt.asIntN(7 * size, value) : value;
}
