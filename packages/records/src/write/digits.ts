// Writes numbers as text without creating a string. Digits are stored four at a time, so a function may
// overwrite bytes after the position that it returns.
import { MINUS, POINT } from '../scan/ascii.js';

const ZEROS = 0x3030_3030;
const MILLION = 1e6;
const FOUR_DIGITS = 10_000;
/**
 * Below this limit, the integer part fits in 32 bits, and with six decimals a number has at most 15 digits.
 */
const FAST_PATH_LIMIT = 1e9;
/** The maximum length of a double as text. */
export const MAX_NUMBER_LENGTH = 25;

/**
 * Returns the four digits of a value below 10,000, one in each byte, with the first digit in the lowest
 * byte.
 */
function spread(value: number): number {
  // For numbers this small, a multiplication and a shift divide exactly: first by 100, then both halves by
  // 10.
  const hundreds = (value * 5243) >> 19;
  const pairs = hundreds | ((value - 100 * hundreds) << 16);
  const tens = (Math.imul(pairs, 103) >> 10) & 0x000f_000f;
  return tens | ((pairs - 10 * tens) << 8);
}

function putFour(value: number, view: DataView, at: number): number {
  view.setInt32(at, spread(value) | ZEROS, true);
  return at + 4;
}

/** Writes `value`, which must be a non-negative 32-bit integer. */
export function putWhole(value: number, view: DataView, at: number): number {
  if (value < FOUR_DIGITS) return putHead(value, view, at);
  const head = ((value | 0) / FOUR_DIGITS) | 0;
  const top = (head / FOUR_DIGITS) | 0;
  at = putHead(top || head, view, at);
  if (top > 0) at = putFour(head - FOUR_DIGITS * top, view, at);
  return putFour(value - FOUR_DIGITS * head, view, at);
}

/** Writes one to four digits, without leading zeros. */
function putHead(value: number, view: DataView, at: number): number {
  const count = value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4;
  view.setInt32(at, (spread(value) >> (32 - 8 * count)) | ZEROS, true);
  return at + count;
}

/** Writes up to six decimals, without trailing zeros. */
function putMillionths(millionths: number, view: DataView, at: number): number {
  const head = ((millionths | 0) / 100) | 0;
  let digits = spread(head);
  if (millionths !== 100 * head) {
    view.setInt32(at, digits | ZEROS, true);
    at += 4;
    digits = spread(100 * (millionths - 100 * head));
  }
  view.setInt32(at, digits | ZEROS, true);
  return at + 4 - (Math.clz32(digits) >> 3);
}

function putAny(size: number, mark: number, view: DataView, at: number): number {
  const text = String(size);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    view.setUint8(at++, code === POINT ? mark : code);
  }
  return at;
}

/** Writes a finite number as `String` would, but with `mark` as the decimal mark and with a sign for -0. */
export function putNumber(value: number, mark: number, view: DataView, at: number): number {
  const size = Math.abs(value);
  if (value < 0 || (size === 0 && 1 / value < 0)) view.setUint8(at++, MINUS);
  if (size >= FAST_PATH_LIMIT) return putAny(size, mark, view, at);
  const whole = size | 0;
  const end = putWhole(whole, view, at);
  if (whole === size) return end;
  // If a decimal of up to 15 digits reads back as the value, it is the shortest decimal that does.
  const millionths = ((size - whole) * MILLION + 0.5) | 0;
  if ((whole * MILLION + millionths) / MILLION !== size) return putAny(size, mark, view, at);
  view.setUint8(end, mark);
  return putMillionths(millionths, view, end + 1);
}
