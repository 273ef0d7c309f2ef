/** Each byte holds seven bits, so a 64-bit value needs up to ten bytes. */
export const MAX_VARINT_SIZE = 10;

/**
 * Returns the size in bytes of the varint at `at`. The result is 0 if `end` comes inside the varint, and
 * more than `MAX_VARINT_SIZE` if the varint is too long.
 */
export function varintSize(data: Uint8Array, at: number, end: number): number {
  for (let size = 1; size <= MAX_VARINT_SIZE; size++) {
    if (at + size > end) return 0;
    if (data[at + size - 1]! < 0x80) return size;
  }
  return MAX_VARINT_SIZE + 1;
}

/** Returns the value of the complete varint of `size` bytes at `at`. */
export type VarintValue<T> = (data: Uint8Array, at: number, size: number) => T;

/**
 * Starting from the most significant byte keeps every step exact if the value is a safe integer. If the
 * value is not a safe integer, neither is the result.
 */
function varintValue(data: Uint8Array, at: number, size: number, signed: boolean): number {
  const top = data[at + size - 1]!;
  let value = signed && top >= 0x40 ? top - 0x80 : top;
  for (let i = size - 2; i >= 0; i--) value = value * 0x80 + (data[at + i]! & 0x7f);
  return value;
}

export const unsignedValue: VarintValue<number> = (data, at, size) =>
  varintValue(data, at, size, false);

export const signedValue: VarintValue<number> = (data, at, size) =>
  varintValue(data, at, size, true);

/** The lowest bit is the sign. It is removed first, because the encoded value may exceed 2^53. */
export const zigzagValue: VarintValue<number> = (data, at, size) => {
  const first = data[at]!;
  const upper = size > 1 ? unsignedValue(data, at + 1, size - 1) : 0;
  const half = upper * 0x40 + ((first & 0x7f) >> 1);
  return first & 1 ? -half - 1 : half;
};

/** Decodes a zigzag value below 2^31. */
export const unzigzag = (word: number): number => (word >> 1) ^ ((word << 31) >> 31);

export const bigUnsignedValue: VarintValue<bigint> = (data, at, size) => {
  let value = 0n;
  for (let i = size - 1; i >= 0; i--) value = (value << 7n) | BigInt(data[at + i]! & 0x7f);
  return value;
};

export const bigSignedValue: VarintValue<bigint> = (data, at, size) =>
  BigInt.asIntN(7 * size, bigUnsignedValue(data, at, size));

/** Protobuf writes a negative `int32` or `int64` as its two's complement in 64 bits. */
export const protobufValue: VarintValue<bigint> = (data, at, size) => {
  const word = bigUnsignedValue(data, at, size);
  return word >> 64n === 0n ? BigInt.asIntN(64, word) : word;
};

/** The integers that a read accepts. */
export interface Range {
  readonly name: string;
  readonly min: number | bigint;
  readonly max: number | bigint;
}

export const SAFE: Range = {
  name: 'a safe integer',
  min: -0x1f_ffff_ffff_ffff,
  max: 0x1f_ffff_ffff_ffff,
};
export const INT32: Range = { name: '32 bits', min: -0x8000_0000, max: 0x7fff_ffff };
export const INT64: Range = {
  name: '64 bits',
  min: -0x8000_0000_0000_0000n,
  max: 0x7fff_ffff_ffff_ffffn,
};
export const WORD64: Range = { name: '64 bits', min: 0n, max: 0xffff_ffff_ffff_ffffn };
