// Helpers that the kernels use to read the input and write the block.
import {
  CELLS,
  CURSOR,
  CURSOR_CELLS,
  CURSOR_LINE,
  CURSOR_POSITION,
  CURSOR_ROWS,
  INPUT,
  KINDS,
  ROW_ENDS,
  ROW_LINES,
  ROW_STARTS,
  FALLBACK_STARTS,
} from '../memory-map';
import { CR, LF, SPACE, TAB, ZERO } from '../../ascii';

export function byteAt(position: i32): i32 {
  return load<u8>(position, INPUT);
}

export function vectorAt(position: i32): v128 {
  return v128.load(position, INPUT);
}

/** Returns a bit mask of the lanes in which `vector` equals `wanted`. */
export function matches(vector: v128, wanted: v128): i32 {
  return i8x16.bitmask(i8x16.eq(vector, wanted));
}

export function isBlank(byte: i32): bool {
  return byte === SPACE || byte === TAB;
}

export function isDigitAt(at: i32): bool {
  return u32(byteAt(at) - ZERO) < 10;
}

export function isLineEnd(byte: i32): bool {
  return byte === LF || byte === CR;
}

/** Returns whether a record that starts at `position` must be left to the plain splitter. */
export function needsFallback(position: i32): bool {
  return load<bool>(byteAt(position), FALLBACK_STARTS);
}

/**
 * Returns the position after the line end at `position`. After a CR, it may skip an LF that is past the
 * input's end.
 */
export function afterLineEnd(position: i32): i32 {
  return position + 1 + i32(load<u16>(position, INPUT) === (CR | (LF << 8)));
}

export function cursor(word: i32): i32 {
  return load<i32>(word << 2, CURSOR);
}

export function saveCursor(position: i32, line: i32, rows: i32, cells: i32): void {
  store<i32>(CURSOR_POSITION << 2, position, CURSOR);
  store<i32>(CURSOR_LINE << 2, line, CURSOR);
  store<i32>(CURSOR_ROWS << 2, rows, CURSOR);
  store<i32>(CURSOR_CELLS << 2, cells, CURSOR);
}

export function saveRow(row: i32, start: i32, line: i32, cellsAfter: i32): void {
  store<i32>(row << 2, start, ROW_STARTS);
  store<i32>(row << 2, line, ROW_LINES);
  store<i32>(row << 2, cellsAfter, ROW_ENDS);
}

export function saveCell(cell: i32, start: i32, end: i32, kind: i32): void {
  store<i32>(cell << 3, start, CELLS);
  store<i32>(cell << 3, end, CELLS + 4);
  store<u8>(cell, kind, KINDS);
}

export function startOf(cell: i32): i32 {
  return load<i32>(cell << 3, CELLS);
}

export function endOf(cell: i32): i32 {
  return load<i32>(cell << 3, CELLS + 4);
}

/** Returns whether the input at `position` starts with the `length` bytes at `address`. */
export function hasBytes(position: i32, address: i32, length: i32): bool {
  let run = ctz(~matches(vectorAt(position), v128.load(address)));
  // Most comparisons end in the first step, which costs less outside a loop.
  if (length > 16) {
    for (let at = 16; run === at && at < length; at += 16)
      run += ctz(~matches(vectorAt(position + at), v128.load(address + at)));
  }
  return run >= length;
}
