// Reading the input, and writing the block.
import {
  CELLS,
  CURSOR,
  CURSOR_CELLS,
  CURSOR_LINE,
  CURSOR_POSITION,
  CURSOR_ROWS,
  INPUT,
  QUOTED,
  ROW_ENDS,
  ROW_LINES,
  ROW_STARTS,
} from '../src/kernel/memory-map';
import { CR, LF, SPACE, TAB } from './settings';

export function byteAt(position: i32): i32 {
  return load<u8>(position, INPUT);
}

export function vectorAt(position: i32): v128 {
  return v128.load(position, INPUT);
}

/** A bit for each byte of `vector` that equals the bytes of `wanted`. */
export function matches(vector: v128, wanted: v128): i32 {
  return i8x16.bitmask(i8x16.eq(vector, wanted));
}

export function isBlank(byte: i32): bool {
  return byte === SPACE || byte === TAB;
}

export function isLineEnd(byte: i32): bool {
  return byte === LF || byte === CR;
}

/** The position after the line end at `position`. That may take an LF that is past the input. */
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

export function saveCell(cell: i32, start: i32, end: i32, quoted: bool): void {
  store<i32>(cell << 3, start, CELLS);
  store<i32>(cell << 3, end, CELLS + 4);
  store<u8>(cell, u8(quoted), QUOTED);
}

export function startOf(cell: i32): i32 {
  return load<i32>(cell << 3, CELLS);
}

export function endOf(cell: i32): i32 {
  return load<i32>(cell << 3, CELLS + 4);
}
