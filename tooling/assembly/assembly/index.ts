// Reads an unsigned decimal of up to 19 significant digits, with an optional exponent. No branch depends
// on the number of digits or on the position of the decimal mark.
//
// `tables` is the address of 11 KiB of memory that the calling kernel reserves for this module.
import { roundDecimal } from './rounding';

const PLUS = 0x2b;
const MINUS = 0x2d;
const ZERO = 0x30;
const LOWER_E = 0x65;

/** The digits and the decimal mark together must be shorter than this. */
const WINDOW_SIZE = 32;
const MAX_EXPONENT_DIGITS = 4;

// Offsets within `tables`. V8 rebuilds a constant vector at each use, which is slower than loading it.
/** `WINDOW_SIZE` bytes of 0xff, followed by as many zero bytes. */
const PREFIX_MASKS = 0;
const ZEROS = 64;
const NINES = 80;
const BY_TEN = 96;
const BY_HUNDRED = 112;
const BY_TEN_THOUSAND = 128;
const POWERS = 144;

/** The length in bytes of the last decimal read. It is valid only if `readDecimal` did not return NaN. */
export let decimalLength = 0;

/** Fills the tables. Must be called once, on zeroed memory, before `readDecimal`. */
export function prepareDecimals(tables: i32): void {
  memory.fill(tables + PREFIX_MASKS, 0xff, WINDOW_SIZE);
  v128.store(tables, i8x16.splat(i8(ZERO)), ZEROS);
  v128.store(tables, i8x16.splat(9), NINES);
  v128.store(tables, i16x8.splat(10 * 256 + 1), BY_TEN);
  v128.store(tables, i32x4.splat((1 << 16) | 100), BY_HUNDRED);
  v128.store(tables, i32x4.splat((1 << 16) | 10_000), BY_TEN_THOUSAND);
}

function digitsAt(address: i32, tables: i32): v128 {
  return i8x16.sub(v128.load(address), v128.load(tables, ZEROS));
}

function digitBits(address: i32, tables: i32): u64 {
  return u64(u32(i8x16.bitmask(i8x16.le_u(digitsAt(address, tables), v128.load(tables, NINES)))));
}

/**
 * Converts half of the window to four numbers of four digits each. The lanes selected by the mask at
 * `shifted` move up by one, which overwrites the decimal mark. The lanes selected by the mask at
 * `cleared` become zeros.
 */
function joinFours(address: i32, shifted: i32, cleared: i32, tables: i32): v128 {
  const bytes = v128.bitselect(v128.load(address - 1), v128.load(address), v128.load(shifted));
  const digits = v128.andnot(i8x16.sub(bytes, v128.load(tables, ZEROS)), v128.load(cleared));
  const pairs = i16x8.shr_u(i16x8.mul(digits, v128.load(tables, BY_TEN)), 8);
  return i32x4.dot_i16x8_s(pairs, v128.load(tables, BY_HUNDRED));
}

/**
 * Reads the exponent at offset `decimalLength`, and extends `decimalLength` to include it. Returns
 * `i32.MAX_VALUE` if the exponent has too many digits.
 */
function readExponent(start: i32, limit: i32): i32 {
  const sign = load<u8>(start + decimalLength, 1);
  const first = decimalLength + 1 + i32(sign === MINUS || sign === PLUS);
  let value = 0;
  let at = first;
  for (; at < limit && u32(load<u8>(start + at) - ZERO) <= 9; at++) {
    if (at - first === MAX_EXPONENT_DIGITS) return i32.MAX_VALUE;
    value = 10 * value + load<u8>(start + at) - ZERO;
  }
  if (at > first) decimalLength = at;
  return sign === MINUS ? -value : value;
}

/**
 * Returns the correctly rounded value of the decimal at the address `start`, which has at most `limit`
 * bytes. Returns NaN if there is no decimal there, or in the rare case that it needs more precise
 * arithmetic.
 */
export function readDecimal(start: i32, limit: i32, mark: i32, tables: i32): f64 {
  const digitMask = digitBits(start, tables) | (digitBits(start + 16, tables) << 16);
  const nonDigits = ~digitMask | (u64.MAX_VALUE << u64(min(limit, WINDOW_SIZE)));
  const integerDigits = i32(ctz(nonDigits));
  const hasMark = i32(load<u8>(start + integerDigits) === mark) & i32(integerDigits < limit);
  const length = i32(ctz(nonDigits & (nonDigits - u64(hasMark))));
  const digitCount = length - hasMark;
  if (length >= WINDOW_SIZE || digitCount === 0) return NaN;

  // The window ends with the last digit.
  const window = start + length - WINDOW_SIZE;
  const shifted = tables + PREFIX_MASKS + select(digitCount - integerDigits, WINDOW_SIZE, hasMark);
  const cleared = tables + PREFIX_MASKS + digitCount;
  const fours = i16x8.narrow_i32x4_s(
    inline.always(joinFours(window, shifted, cleared, tables)),
    inline.always(joinFours(window + 16, shifted + 16, cleared + 16, tables)),
  );
  const eights = i32x4.dot_i16x8_s(fours, v128.load(tables, BY_TEN_THOUSAND));
  const top = u64(u32(i32x4.extract_lane(eights, 1)));
  if (i32x4.extract_lane(eights, 0) !== 0 || top >= 1000) return NaN;
  const middle = top * 100_000_000 + u64(u32(i32x4.extract_lane(eights, 2)));
  const digits = middle * 100_000_000 + u64(u32(i32x4.extract_lane(eights, 3)));

  let exponent = integerDigits - digitCount;
  decimalLength = length;
  if ((load<u8>(start + length) | 0x20) === LOWER_E) {
    const written = readExponent(start, limit);
    if (written === i32.MAX_VALUE) return NaN;
    exponent += written;
  }
  return inline.always(roundDecimal(digits, exponent, tables + POWERS));
}
