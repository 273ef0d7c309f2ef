// The loop of a kernel whose records are lines: `while (hasLine(end) && addLine(…, end));`
import {
  CURSOR_CELLS,
  CURSOR_LINE,
  CURSOR_MAX_LENGTH,
  CURSOR_POSITION,
  CURSOR_ROWS,
  CURSOR_STRIDE,
  FULL_CELLS,
  MAX_ROWS,
} from '../memory-map';
import {
  afterLineEnd,
  byteAt,
  cursor,
  isLineEnd,
  saveCursor,
  saveRow,
  startsUnusually,
} from './block';

/** In place of a position, for a line that is left to the plain splitter. */
export const UNUSUAL = -1;

function passLine(end: i32, inputEnd: i32, rows: i32, cells: i32): void {
  saveCursor(min(afterLineEnd(end), inputEnd), cursor(CURSOR_LINE) + 1, rows, cells);
}

/** Passes over empty lines, and tells whether the kernel may try the line at the cursor. */
export function hasLine(inputEnd: i32): bool {
  const rows = cursor(CURSOR_ROWS);
  const cells = cursor(CURSOR_CELLS);
  for (let start: i32; (start = cursor(CURSOR_POSITION)) < inputEnd;) {
    if (!isLineEnd(byteAt(start)))
      return rows < MAX_ROWS && cells < FULL_CELLS && !startsUnusually(start);
    passLine(start, inputEnd, rows, cells);
  }
  return false;
}

/** Makes a row of the line from the cursor to `end`, whose cells are saved. It tells whether it did. */
export function addLine(end: i32, inputEnd: i32): bool {
  const start = cursor(CURSOR_POSITION);
  if (end === UNUSUAL || end - start > cursor(CURSOR_MAX_LENGTH)) return false;
  const row = cursor(CURSOR_ROWS);
  const cells = cursor(CURSOR_CELLS) + cursor(CURSOR_STRIDE);
  saveRow(row, start, cursor(CURSOR_LINE), cells);
  passLine(end, inputEnd, row + 1, cells);
  return true;
}
