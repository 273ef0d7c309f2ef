// Reads an unsigned decimal of up to 19 significant digits, with an optional exponent. No branch depends
// on the number of digits or on the position of the decimal mark. The steps are `readShape`,
// `readSignificand`, `readExponent` and `toDouble`. They are separate so that a kernel can run them in
// separate loops.
//
// `tables` is the address of 11 KiB of memory that the calling kernel reserves for this module.
import { fillPowers } from './powers';
import { roundDecimal } from './rounding';

const PLUS = 0x2b;
const MINUS = 0x2d;
const ZERO = 0x30;
const LOWER_E = 0x65;

/** The digits, the decimal mark and two more bytes must fit in this many bytes. */
const WINDOW_SIZE = 32;
const MAX_EXPONENT_DIGITS = 4;

/** `readShape` returns this if there is no decimal, or if it does not fit the window. */
export const NO_SHAPE = 0;
const TOO_MANY_DIGITS = u64.MAX_VALUE;
const EXPONENT_TOO_LONG = i32.MAX_VALUE;

// Offsets within `tables`. V8 rebuilds a constant vector at each use, which is slower than loading it.
/** `WINDOW_SIZE` bytes of 0xff, followed by as many zero bytes. */
const PREFIX_MASKS = 0;
const ZEROS = 64;
const NINES = 80;
const BY_TEN = 96;
const BY_HUNDRED = 112;
const BY_TEN_THOUSAND = 128;
const POWERS = 144;

/** The length in bytes of the last decimal that `readExponent` read. */
export let decimalLength = 0;
let hasPowers = false;

/** Fills the tables. Must be called once, on zeroed memory, before any step. */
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

function digitBits(address: i32, tables: i32): i32 {
  return i8x16.bitmask(i8x16.le_u(digitsAt(address, tables), v128.load(tables, NINES)));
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

// The shape of a decimal packs three counts into one integer, with a byte for each.
function integerDigitsOf(shape: i32): i32 {
  return shape >> 16;
}

function digitCountOf(shape: i32): i32 {
  return (shape >> 8) & 0xff;
}

/** The length of the digits and the decimal mark. */
export function lengthOf(shape: i32): i32 {
  return shape & 0xff;
}

/** The power of ten to multiply the significand by, if the decimal has no exponent. */
export function scaleOf(shape: i32): i32 {
  return integerDigitsOf(shape) - digitCountOf(shape);
}

/** Finds the digits and the mark of the decimal at the address `start`, which has at most `limit` bytes. */
export function readShape(start: i32, limit: i32, mark: i32, tables: i32): i32 {
  const digitMask = digitBits(start, tables) | (digitBits(start + 16, tables) << 16);
  const nonDigits = ~digitMask | (-1 << min(limit, WINDOW_SIZE - 1));
  const integerDigits = ctz(nonDigits);
  const hasMark = i32(load<u8>(start + integerDigits) === mark) & i32(integerDigits < limit);
  const length = ctz(nonDigits & (nonDigits - hasMark));
  if (length >= WINDOW_SIZE - 1) return NO_SHAPE;
  const digitCount = length - hasMark;
  if (digitCount === 0) return NO_SHAPE;
  return (integerDigits << 16) | (digitCount << 8) | length;
}

/** Returns the decimal's digits as an integer, or `TOO_MANY_DIGITS`. */
export function readSignificand(start: i32, shape: i32, tables: i32): u64 {
  const digitCount = digitCountOf(shape);
  const hasMark = lengthOf(shape) - digitCount;
  // The window ends with the last digit.
  const window = start + lengthOf(shape) - WINDOW_SIZE;
  const fractionDigits = digitCount - integerDigitsOf(shape);
  const shifted = tables + PREFIX_MASKS + select(fractionDigits, WINDOW_SIZE, hasMark);
  const cleared = tables + PREFIX_MASKS + digitCount;
  const fours = i16x8.narrow_i32x4_s(
    inline.always(joinFours(window, shifted, cleared, tables)),
    inline.always(joinFours(window + 16, shifted + 16, cleared + 16, tables)),
  );
  const eights = i32x4.dot_i16x8_s(fours, v128.load(tables, BY_TEN_THOUSAND));
  const top = u64(u32(i32x4.extract_lane(eights, 1)));
  if (i32x4.extract_lane(eights, 0) !== 0) return TOO_MANY_DIGITS;
  if (top >= 1000) return TOO_MANY_DIGITS;
  const middle = top * 100_000_000 + u64(u32(i32x4.extract_lane(eights, 2)));
  return middle * 100_000_000 + u64(u32(i32x4.extract_lane(eights, 3)));
}

/**
 * Returns the power of ten to multiply the significand by, and sets `decimalLength`. For an exponent of
 * too many digits, it returns `EXPONENT_TOO_LONG`, and `decimalLength` ends before the exponent.
 */
export function readExponent(start: i32, limit: i32, shape: i32): i32 {
  const length = (decimalLength = lengthOf(shape));
  const scale = scaleOf(shape);
  if ((load<u8>(start + length) | 0x20) !== LOWER_E) return scale;

  const sign = load<u8>(start + length, 1);
  const first = length + 1 + i32(sign === MINUS || sign === PLUS);
  let value = 0;
  let at = first;
  for (; at < limit && u32(load<u8>(start + at) - ZERO) <= 9; at++) {
    if (at - first === MAX_EXPONENT_DIGITS) return EXPONENT_TOO_LONG;
    value = 10 * value + load<u8>(start + at) - ZERO;
  }
  if (at > first) decimalLength = at;
  return scale + (sign === MINUS ? -value : value);
}

/** Must be called before `toDouble`. Only the first call takes time. */
export function preparePowers(tables: i32): void {
  if (hasPowers) return;
  fillPowers(tables + POWERS);
  hasPowers = true;
}

/**
 * Returns the correctly rounded double. Returns NaN for `TOO_MANY_DIGITS` or `EXPONENT_TOO_LONG`, and in the
 * rare case that rounding needs more precise arithmetic.
 */
export function toDouble(significand: u64, exponent: i32, tables: i32): f64 {
  if (exponent === EXPONENT_TOO_LONG) return NaN;
  if (significand === TOO_MANY_DIGITS) return NaN;
  return inline.always(roundDecimal(significand, exponent, tables + POWERS));
}
