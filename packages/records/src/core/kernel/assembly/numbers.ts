// Converts a column of numbers: first the short ones, and then any others.
import { decimalLength, readDecimal } from '@bytestring/assembly/assembly';
import { MINUS, ZERO } from '../../ascii';
import { DECIMAL_TABLES, INPUT, NONE, NUMBERS } from '../memory-map';
import { byteAt, endOf, startOf, vectorAt } from './block';
import { readShort } from './short-numbers';

/** Returns whether a number without a decimal mark is a safe integer that is written without an exponent. */
function isSafeInteger(value: f64, start: i32, length: i32): bool {
  const letters = i8x16.bitmask(i8x16.gt_u(vectorAt(start), i8x16.splat(i8(ZERO + 9))));
  return value <= f64.MAX_SAFE_INTEGER && ctz(letters | (1 << 16)) >= length;
}

/** Reads the cells that `readShort` could not read, and returns whether every cell has been read. */
function readLong(cell: i32, stride: i32, count: i32, mark: i32): bool {
  let left = 0;
  for (let to = 0; to < count << 3; cell += stride, to += 8) {
    if (!isNaN(load<f64>(to, NUMBERS))) continue;
    const negative = i32(byteAt(startOf(cell)) === MINUS);
    const start = startOf(cell) + negative;
    const length = endOf(cell) - start;
    const value =
      length > 0 ? inline.always(readDecimal(INPUT + start, length, mark, DECIMAL_TABLES)) : NaN;
    const isValid = !isNaN(value) && decimalLength === length;
    if (isValid && (mark !== NONE || isSafeInteger(value, start, length)))
      store<u64>(to, reinterpret<u64>(value) | (u64(negative) << 63), NUMBERS);
    else left++;
  }
  return left === 0;
}

/** Without a decimal mark, it reads only integers, and turns -0 into 0. */
export function readNumbers(cell: i32, stride: i32, count: i32, mark: i32): bool {
  const readAll = readShort(cell, stride, count, mark) || readLong(cell, stride, count, mark);
  if (mark === NONE)
    for (let at = 0; at < count << 3; at += 16)
      v128.store(at, f64x2.add(v128.load(at, NUMBERS), f64x2.splat(0)), NUMBERS);
  return readAll;
}
