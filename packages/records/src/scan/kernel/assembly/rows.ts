// Tests and drops rows. No branch depends on which rows pass, since that is seldom predictable.
import { CR } from '../../ascii';
import {
  CELLS,
  CODES,
  KINDS,
  NEEDLE,
  NUMBERS,
  ROW_FLAGS,
  ROW_LINES,
  ROW_STARTS,
  START_FILTER,
} from '../memory-map';
import { byteAt, endOf, hasBytes, startOf } from './block';

export function flagEqual(cell: i32, stride: i32, count: i32, length: i32): void {
  for (let row = 0; row < count; row++, cell += stride) {
    const start = startOf(cell);
    const hasLength = i32(endOf(cell) - start === length);
    const isEqual = hasLength & i32(inline.always(hasBytes(start, NEEDLE, length * hasLength)));
    store<u8>(row, isEqual, ROW_FLAGS);
  }
}

export function hasKindFrom(minKind: i32, count: i32): bool {
  const lowest = i8x16.splat(i8(minKind));
  for (let cell = 0; cell < count; cell += 16) {
    const found = i8x16.bitmask(i8x16.ge_u(v128.load(cell, KINDS), lowest));
    if (found !== 0) return cell + ctz(found) < count;
  }
  return false;
}

export function dropFlagged(stride: i32, count: i32): i32 {
  let kept = 0;
  for (let row = 0; row < count; row++) {
    for (
      let from = row * stride, to = kept * stride, end = from + stride;
      from < end;
      from++, to++
    ) {
      store<u64>(to << 3, load<u64>(from << 3, CELLS), CELLS);
      store<u8>(to, load<u8>(from, KINDS), KINDS);
    }
    store<i32>(kept << 2, load<i32>(row << 2, ROW_STARTS), ROW_STARTS);
    store<i32>(kept << 2, load<i32>(row << 2, ROW_LINES), ROW_LINES);
    kept += 1 - load<u8>(row, ROW_FLAGS);
  }
  return kept;
}

/**
 * Lists in `CODES` the rows whose first bytes fit a pattern of `START_FILTER`, and returns their number. For
 * the patterns in `short`, only the first byte counts. A pattern in `whole` also needs a line end, or the `end`
 * of the input, after `length` bytes.
 */
export function findStarts(count: i32, short: i32, whole: i32, length: i32, end: i32): i32 {
  let found = 0;
  for (let row = 0; row < count; row++) {
    const start = load<i32>(row << 2, ROW_STARTS);
    const rest =
      load<u8>(byteAt(start + 1), START_FILTER + 256) &
      load<u8>(byteAt(start + 2), START_FILTER + 512) &
      load<u8>(byteAt(start + 3), START_FILTER + 768);
    const patterns = load<u8>(byteAt(start), START_FILTER) & (rest | short);
    if (patterns === 0) continue;
    if ((patterns & ~whole) !== 0 || start + length >= end || byteAt(start + length) <= CR)
      store<i32>(found++ << 2, row, CODES);
  }
  return found;
}

/** Returns whether one of the first `count` values in `NUMBERS` has a magnitude of `limit` or more. */
export function hasNumberFrom(limit: f64, count: i32): bool {
  const limits = f64x2.splat(limit);
  let found = i64x2.splat(0);
  for (let row = 0; row < count; row += 2)
    found = v128.or(found, f64x2.ge(f64x2.abs(v128.load(row << 3, NUMBERS)), limits));
  return v128.any_true(found);
}
