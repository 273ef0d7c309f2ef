// Short decimals. Their digits and their power of ten are exact doubles, so the quotient is
// correctly rounded.
import { INPUT, POWERS_OF_TEN, RESULTS } from '../src/kernel/memory-map';
import { byteAt, endOf, startOf } from './block';
import { NONE } from './settings';

const MINUS = 0x2d;
const ZERO = 0x30;
const WORD = 8;
/** So many digits always fit 64 bits. */
const LONGEST = 19;
const EACH_BYTE: u64 = 0x01_01_01_01_01_01_01_01;

function scaled(digits: u64, decimals: i32): f64 {
  return f64(i64(digits)) / load<f64>(decimals << 3, POWERS_OF_TEN);
}

/** The value of eight digits, the first in the lowest byte. Neighbours are joined three times. */
function joinDigits(digits: u64): u64 {
  const pairs = (digits * 10 + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
  const fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
  return (fours * 10_000 + (fours >> 32)) & 0xffff_ffff;
}

/** One to eight bytes, with no branch that depends on their number or on where the mark is. */
function readWord(start: i32, length: i32, mark: i32): f64 {
  // The shift drops what follows the cell, and puts zeros in front.
  let digits = (load<u64>(start, INPUT) ^ (EACH_BYTE * ZERO)) << u64((WORD - length) << 3);
  const others = ((digits + EACH_BYTE * (0x80 - 10)) | digits) & (EACH_BYTE * 0x80);
  if (others === 0) return f64(i64(joinDigits(digits)));

  const shift = ctz(others) - 7;
  const found = i32((digits >> shift) & 0xff) ^ ZERO;
  if (found !== mark || (others & (others - 1)) !== 0 || length === 1) return NaN;
  const whole = (u64(1) << shift) - 1;
  digits = ((digits & whole) << 8) | (digits & (~whole << 8));
  return scaled(joinDigits(digits), WORD - 1 - i32(shift >> 3));
}

function readLong(start: i32, end: i32, mark: i32): f64 {
  let digits: u64 = 0;
  let markAt = NONE;
  for (let at = start; at < end; at++) {
    const byte = byteAt(at);
    if (u32(byte - ZERO) <= 9) digits = digits * 10 + u64(byte - ZERO);
    else if (byte === mark && markAt === NONE) markAt = at;
    else return NaN;
  }
  if (digits > u64(f64.MAX_SAFE_INTEGER)) return NaN;
  return scaled(digits, markAt === NONE ? 0 : end - 1 - markAt);
}

export function readNumbers(cell: i32, stride: i32, count: i32, mark: i32): i32 {
  // Adding 0 turns the integer -0 into 0, and adding -0 changes nothing.
  const zero: f64 = mark === NONE ? 0.0 : -0.0;
  let unread = 0;
  for (let i = 0; i < count; i++, cell += stride) {
    const end = endOf(cell);
    const negative = byteAt(startOf(cell)) === MINUS;
    const start = startOf(cell) + i32(negative);
    const length = end - start;
    let value: f64 = NaN;
    if (u32(length - 1) < u32(WORD)) value = readWord(start, length, mark);
    else if (u32(length - 1) < u32(LONGEST)) value = readLong(start, end, mark);
    unread += i32(isNaN(value));
    const signed = reinterpret<u64>(value) | (u64(negative) << 63);
    store<f64>(i << 3, reinterpret<f64>(signed) + zero, RESULTS);
  }
  return unread;
}
