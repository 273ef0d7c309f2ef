// Converts numbers of up to 19 digits, with exponents. One conversion is a long chain of dependent
// instructions, so each stage is a separate loop, in which the processor can overlap several numbers.
import {
  decimalLength,
  lengthOf,
  NO_SHAPE,
  preparePowers,
  readExponent,
  readShape,
  readSignificand,
  scaleOf,
  toDouble,
} from '@bytestring/assembly/assembly';
import { MINUS } from '../../ascii';
import {
  DECIMAL_TABLES,
  INPUT,
  NONE,
  NUMBERS,
  PENDING_NUMBER_SIZE,
  PENDING_NUMBERS,
} from '../memory-map';
import { byteAt, endOf, startOf } from './block';

// The fields of a pending number.
const SIGNIFICAND = PENDING_NUMBERS;
const START = PENDING_NUMBERS + 8;
const SHAPE = PENDING_NUMBERS + 12;
const EXPONENT = PENDING_NUMBERS + 16;
/** Its offset in `NUMBERS`, plus one if it is negative. */
const TARGET = PENDING_NUMBERS + 20;

/** The end of the list of pending numbers. */
let pendingEnd = 0;

/** Lists the unread cells that are decimals as pending numbers, and returns how many cells are unread. */
function listPending(cell: i32, stride: i32, count: i32, mark: i32): i32 {
  let pending = 0;
  let unread = 0;
  for (let to = 0; to < count << 3; cell += stride, to += 8) {
    if (!isNaN(load<f64>(to, NUMBERS))) continue;
    unread++;
    const negative = i32(byteAt(startOf(cell)) === MINUS);
    const start = INPUT + startOf(cell) + negative;
    const length = INPUT + endOf(cell) - start;
    if (length <= 0) continue;
    store<i32>(pending, start, START);
    store<i32>(pending, to + negative, TARGET);
    const shape = inline.always(readShape(start, length, mark, DECIMAL_TABLES));
    store<i32>(pending, shape, SHAPE);
    if (lengthOf(shape) === length) {
      store<i32>(pending, scaleOf(shape), EXPONENT);
    } else {
      if (shape === NO_SHAPE || mark === NONE) continue;
      store<i32>(pending, inline.always(readExponent(start, length, shape)), EXPONENT);
      if (decimalLength !== length) continue;
    }
    pending += PENDING_NUMBER_SIZE;
  }
  pendingEnd = pending;
  return unread;
}

function readSignificands(end: i32): void {
  for (let at = 0; at < end; at += PENDING_NUMBER_SIZE) {
    const significand = inline.always(
      readSignificand(load<i32>(at, START), load<i32>(at, SHAPE), DECIMAL_TABLES),
    );
    store<u64>(at, significand, SIGNIFICAND);
  }
}

/** Rounds the pending numbers, saves those whose magnitude is at most `limit`, and returns their number. */
function savePending(end: i32, limit: f64): i32 {
  let saved = 0;
  for (let at = 0; at < end; at += PENDING_NUMBER_SIZE) {
    const value = inline.always(
      toDouble(load<u64>(at, SIGNIFICAND), load<i32>(at, EXPONENT), DECIMAL_TABLES),
    );
    if (value <= limit) {
      const target = load<u32>(at, TARGET);
      store<u64>(target & ~1, reinterpret<u64>(value) | (u64(target) << 63), NUMBERS);
      saved++;
    }
  }
  return saved;
}

/**
 * Reads the cells of a column that have NaN in `NUMBERS`, and returns whether it read them all. Without a
 * `mark`, it reads only safe integers.
 */
export function readLong(cell: i32, stride: i32, count: i32, mark: i32): bool {
  const unread = listPending(cell, stride, count, mark);
  if (pendingEnd > 0) preparePowers(DECIMAL_TABLES);
  readSignificands(pendingEnd);
  return savePending(pendingEnd, mark === NONE ? f64.MAX_SAFE_INTEGER : f64.MAX_VALUE) === unread;
}
