// Converts a column of numbers. Up to eight bytes, the digits and the power of ten are exact doubles,
// so their quotient is correctly rounded.
import { decimalLength, readDecimal } from '@bytestring/assembly/assembly';
import { MINUS, ZERO } from '../../ascii';
import { CELLS, DECIMAL_TABLES, INPUT, NONE, POWERS_OF_TEN, NUMBERS } from '../memory-map';
import { byteAt, endOf, startOf, vectorAt } from './block';

const WORD = 8;
const EACH_BYTE: u64 = 0x01_01_01_01_01_01_01_01;

/** The value of eight digits, the first in the lowest byte. Each product joins neighbours. */
function joinDigits(digits: u64): u64 {
  const pairs = ((digits * ((10 << 8) + 1)) >> 8) & 0x00ff_00ff_00ff_00ff;
  const fours = ((pairs * ((100 << 16) + 1)) >> 16) & 0x0000_ffff_0000_ffff;
  return (fours * ((u64(10_000) << 32) + 1)) >> 32;
}

/** One to eight bytes, with no branch that depends on their number or on where the mark is. */
function readWord(start: i32, length: i32, mark: i32): f64 {
  // The shift drops what follows the cell, and puts zeros in front.
  let digits = (load<u64>(start, INPUT) ^ (EACH_BYTE * ZERO)) << u64(-length << 3);
  const others = ((digits + EACH_BYTE * (0x80 - 10)) | digits) & (EACH_BYTE * 0x80);
  if (others === 0) return f64(i32(joinDigits(digits)));

  // Taking the mark away leaves a zero in its place, and only digits.
  const place = others >> 7;
  digits ^= place * u64(mark ^ ZERO);
  if (((digits & (place * 0xff)) | (others & (others - 1))) !== 0) return NaN;
  if (length === 1) return NaN;
  const whole = digits & (place - 1);
  digits += (whole << 8) - whole;
  return f64(i32(joinDigits(digits))) / load<f64>(i32(clz(others)), POWERS_OF_TEN);
}

/** Whether a decimal without a mark is small enough, and has no exponent. */
function isSafeInteger(value: f64, start: i32, length: i32): bool {
  const letters = i8x16.bitmask(i8x16.gt_u(vectorAt(start), i8x16.splat(i8(ZERO + 9))));
  return value <= f64.MAX_SAFE_INTEGER && ctz(letters | (1 << 16)) >= length;
}

/** Reads the cells that `readShort` has left, and tells whether none is left now. */
function readLong(cell: i32, stride: i32, count: i32, mark: i32): bool {
  let left = 0;
  for (let to = 0; to < count << 3; cell += stride, to += 8) {
    if (!isNaN(load<f64>(to, NUMBERS))) continue;
    const negative = i32(byteAt(startOf(cell)) === MINUS);
    const start = startOf(cell) + negative;
    const length = endOf(cell) - start;
    const value = length > 0 ? readDecimal(INPUT + start, length, mark, DECIMAL_TABLES) : NaN;
    const isValid = !isNaN(value) && decimalLength === length;
    if (isValid && (mark !== NONE || isSafeInteger(value, start, length)))
      store<u64>(to, reinterpret<u64>(value) | (u64(negative) << 63), NUMBERS);
    else left++;
  }
  return left === 0;
}

/** Reads the cells of up to eight bytes, and tells whether that is all of them. */
function readShort(cell: i32, stride: i32, count: i32, mark: i32): bool {
  // A digit is never taken for the mark.
  const markByte = mark === NONE ? ZERO : mark;
  const step = stride << 3;
  let total = 0.0;
  for (let from = cell << 3, to = 0; to < count << 3; from += step, to += 8) {
    const end = load<i32>(from, CELLS + 4);
    let start = load<i32>(from, CELLS);
    const negative = i32(byteAt(start) === MINUS);
    start += negative;
    const length = end - start;
    let value: f64 = NaN;
    if (u32(length - 1) < u32(WORD)) value = readWord(start, length, markByte);
    total += value;
    store<u64>(to, reinterpret<u64>(value) | (u64(negative) << 63), NUMBERS);
  }
  return !isNaN(total);
}

/** Without a mark, it reads integers. A negative one is then never -0. */
export function readNumbers(cell: i32, stride: i32, count: i32, mark: i32): bool {
  const readAll = readShort(cell, stride, count, mark) || readLong(cell, stride, count, mark);
  if (mark === NONE)
    for (let at = 0; at < count << 3; at += 16)
      v128.store(at, f64x2.add(v128.load(at, NUMBERS), f64x2.splat(0)), NUMBERS);
  return readAll;
}
