// Short decimals. Their digits and their power of ten are exact doubles, so the quotient is
// correctly rounded.
import { MINUS, ZERO } from '../../ascii';
import { CELLS, INPUT, NONE, POWERS_OF_TEN, NUMBERS } from '../memory-map';
import { byteAt } from './block';

const WORD = 8;
/** So many digits always fit 64 bits. */
const LONGEST = 19;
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
  const decimals = markAt === NONE ? 0 : end - 1 - markAt;
  return f64(i64(digits)) / load<f64>(decimals << 3, POWERS_OF_TEN);
}

/** Without a mark, it reads integers. A negative one is then never -0. */
export function readNumbers(cell: i32, stride: i32, count: i32, mark: i32): bool {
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
    else if (u32(length - 1) < u32(LONGEST)) value = readLong(start, end, markByte);
    total += value;
    store<u64>(to, reinterpret<u64>(value) | (u64(negative) << 63), NUMBERS);
  }
  if (mark === NONE)
    for (let at = 0; at < count << 3; at += 16)
      v128.store(at, f64x2.add(v128.load(at, NUMBERS), f64x2.splat(0)), NUMBERS);
  return !isNaN(total);
}
