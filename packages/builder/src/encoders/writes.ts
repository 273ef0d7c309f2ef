// The functions that write the encoders' bytes. Each is a `Write`, and assumes that its value has been
// checked.
import type { Wide, Write } from './encoder.js';

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export const LITTLE_ENDIAN = /* @__PURE__ */ (() =>
  new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

export function put8(value: number, data: Uint8Array, at: number): number {
  data[at] = value;
  return at + 1;
}

export function put16BE(value: number, data: Uint8Array, at: number): number {
  data[at] = value >> 8;
  data[at + 1] = value;
  return at + 2;
}

export function put16LE(value: number, data: Uint8Array, at: number): number {
  data[at] = value;
  data[at + 1] = value >> 8;
  return at + 2;
}

export function put32BE(value: number, data: Uint8Array, at: number): number {
  return put16BE(value, data, put16BE(value >> 16, data, at));
}

export function put32LE(value: number, data: Uint8Array, at: number): number {
  return put16LE(value >> 16, data, put16LE(value, data, at));
}

export const put24BE: Write<number> = (value, data, at) =>
  put16BE(value, data, put8(value >> 16, data, at));
export const put24LE: Write<number> = (value, data, at) =>
  put8(value >> 16, data, put16LE(value, data, at));

export const put48BE: Write<number> = (value, data, at) =>
  put32BE(value, data, put16BE(Math.floor(value / 2 ** 32), data, at));
export const put48LE: Write<number> = (value, data, at) =>
  put16LE(Math.floor(value / 2 ** 32), data, put32LE(value, data, at));

/** Returns the upper 32 bits of a 64-bit integer, and leaves all 64 bits in `scratch`. */
function upperOfWide(value: Wide): number {
  if (typeof value === 'bigint') {
    scratch.setBigInt64(0, value);
  } else {
    scratch.setInt32(0, Math.floor(value / 2 ** 32));
    scratch.setInt32(4, value);
  }
  return scratch.getInt32(0);
}

/** Returns the upper 32 bits of a double, and leaves all 64 bits in `scratch`. */
function upperOfDouble(value: number): number {
  scratch.setFloat64(0, value);
  return scratch.getInt32(0);
}

function bitsOfFloat(value: number): number {
  scratch.setFloat32(0, value);
  return scratch.getInt32(0);
}

export const put64BE: Write<Wide> = (value, data, at) => {
  at = put32BE(upperOfWide(value), data, at);
  return put32BE(scratch.getInt32(4), data, at);
};

export const put64LE: Write<Wide> = (value, data, at) => {
  const upper = upperOfWide(value);
  return put32LE(upper, data, put32LE(scratch.getInt32(4), data, at));
};

export const putFloatBE: Write<number> = (value, data, at) => put32BE(bitsOfFloat(value), data, at);
export const putFloatLE: Write<number> = (value, data, at) => put32LE(bitsOfFloat(value), data, at);

export const putDoubleBE: Write<number> = (value, data, at) => {
  at = put32BE(upperOfDouble(value), data, at);
  return put32BE(scratch.getInt32(4), data, at);
};

export const putDoubleLE: Write<number> = (value, data, at) => {
  const upper = upperOfDouble(value);
  return put32LE(upper, data, put32LE(scratch.getInt32(4), data, at));
};

export function putAscii(text: string, data: Uint8Array, at: number): number {
  for (let i = 0; i < text.length; i++) data[at + i] = text.charCodeAt(i);
  return at + text.length;
}

/** The ASCII digits of 0 to 99, two to an entry. */
const DIGIT_PAIRS = /* @__PURE__ */ Uint16Array.from(
  { length: 100 },
  (_, n) => 0x3030 + (Math.floor(n / 10) << 8) + (n % 10),
);

/** Fills `data[from..end)` with the digits of `value`, which is below 2^31, padded with zeros. */
function putDigits(value: number, data: Uint8Array, from: number, end: number): number {
  let at = end;
  while (at - from >= 2) {
    const rest = (value / 100) | 0;
    const pair = DIGIT_PAIRS[value - rest * 100]!;
    data[--at] = pair;
    data[--at] = pair >> 8;
    value = rest;
  }
  if (at > from) data[from] = 0x30 + value;
  return end;
}

function countDigits(value: number): number {
  if (value < 1e4) return value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4;
  if (value < 1e7) return value < 1e5 ? 5 : value < 1e6 ? 6 : 7;
  return value < 1e8 ? 8 : 9;
}

export function putDecimal(value: number, data: Uint8Array, at: number): number {
  if (value < 0) {
    data[at++] = 0x2d;
    value = -value;
  }
  return value < 1e9
    ? putDigits(value | 0, data, at, at + countDigits(value))
    : putLongDecimal(value, data, at);
}

function putLongDecimal(value: number, data: Uint8Array, at: number): number {
  const low = value % 1e9;
  at = putDecimal((value - low) / 1e9, data, at);
  return putDigits(low | 0, data, at, at + 9);
}

export const putWideDecimal: Write<Wide> = (value, data, at) =>
  typeof value === 'number' ? putDecimal(value, data, at) : putAscii(String(value), data, at);

export const putHex: Write<Wide> = (value, data, at) => putAscii(value.toString(16), data, at);

const hexDigit = (nibble: number): number => nibble + (nibble < 10 ? 0x30 : 0x57);

/** Wraps a big-endian `Write` so that it writes two lower-case hex digits for each byte. */
export function inHex<T>(write: Write<T>): Write<T> {
  return (value, data, at) => {
    const size = write(value, data, at) - at;
    for (let i = size - 1; i >= 0; i--) {
      const byte = data[at + i]!;
      data[at + 2 * i] = hexDigit(byte >> 4);
      data[at + 2 * i + 1] = hexDigit(byte & 15);
    }
    return at + 2 * size;
  };
}

/**
 * Returns a `Write` for LEB128. It writes groups of 7 bits until the remaining value is at least `min`
 * and below `min + 128`. `min` is 0 for the unsigned form and -64 for the signed form.
 */
export function leb128(min: 0 | -64): Write<Wide> {
  return (value, data, at) => {
    if (typeof value === 'bigint') {
      for (; value < min || value >= min + 128; value >>= 7n)
        data[at++] = Number(value & 0x7fn) | 0x80;
      value = Number(value);
    }
    for (; value < min || value >= min + 128; value = Math.floor(value / 128))
      data[at++] = value | 0x80;
    data[at] = value & 0x7f;
    return at + 1;
  };
}

export const putVarint = /* @__PURE__ */ leb128(0);

/** Protobuf writes a negative `int32` or `int64` as its two's complement in 64 bits. */
export const putProtobufInt: Write<Wide> = (value, data, at) =>
  putVarint(value < 0 ? BigInt.asUintN(64, BigInt(value)) : value, data, at);

/** The sign becomes the lowest bit, so that a small negative number is short too. */
export function putZigzag(value: Wide, data: Uint8Array, at: number): number {
  // Doubling a larger number could give a result that is not a safe integer.
  if (typeof value === 'number' && Math.abs(value) < 2 ** 52)
    return putVarint(value < 0 ? -2 * value - 1 : 2 * value, data, at);
  const wide = BigInt(value);
  return putVarint((wide << 1n) ^ (wide >> 63n), data, at);
}
