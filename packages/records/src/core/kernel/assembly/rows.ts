// Tests and drops rows. No branch depends on which rows pass, since that is seldom predictable.
import { CELLS, KINDS, NEEDLE, ROW_FLAGS, ROW_LINES, ROW_STARTS } from '../memory-map';
import { endOf, hasBytes, startOf } from './block';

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
