import type { ByteString } from '../type/byte-string.js';

/** Enough groups of seven bits for 64. */
export const MAX_VARINT_SIZE = 10;

/**
 * The size of the varint at `offset`: 0 if the input ends inside it, and more than
 * `MAX_VARINT_SIZE` if it goes on too long.
 */
export function varintSize({ data, start, length }: ByteString, offset: number): number {
  for (let size = 1; size <= MAX_VARINT_SIZE; size++) {
    if (offset + size > length) return 0;
    if (data[start + offset + size - 1]! < 0x80) return size;
  }
  return MAX_VARINT_SIZE + 1;
}

/**
 * The value of a whole varint. Working down from the top group keeps every step exact when the
 * result is a safe integer, and gives an unsafe one otherwise.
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

/** The lowest bit is the sign. It is taken off first, since the whole may pass 2^53. */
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
