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
  needsFallback,
} from './block';

/** Returned instead of a position for a line that is left to the plain splitter. */
export const FALLBACK = -1;

function passLine(end: i32, inputEnd: i32, rows: i32, cells: i32): void {
  saveCursor(min(afterLineEnd(end), inputEnd), cursor(CURSOR_LINE) + 1, rows, cells);
}

/** Skips empty lines, and returns whether the kernel may try the line at the cursor. */
export function hasLine(inputEnd: i32): bool {
  const rows = cursor(CURSOR_ROWS);
  const cells = cursor(CURSOR_CELLS);
  for (let start: i32; (start = cursor(CURSOR_POSITION)) < inputEnd;) {
    if (!isLineEnd(byteAt(start)))
      return rows < MAX_ROWS && cells < FULL_CELLS && !needsFallback(start);
    passLine(start, inputEnd, rows, cells);
  }
  return false;
}

/**
 * Adds the line from the cursor to `end` as a row, and returns whether it could. Its cells must already be
 * saved.
 */
export function addLine(end: i32, inputEnd: i32): bool {
  const start = cursor(CURSOR_POSITION);
  if (end === FALLBACK || end - start > cursor(CURSOR_MAX_LENGTH)) return false;
  const row = cursor(CURSOR_ROWS);
  const cells = cursor(CURSOR_CELLS) + cursor(CURSOR_STRIDE);
  saveRow(row, start, cursor(CURSOR_LINE), cells);
  passLine(end, inputEnd, row + 1, cells);
  return true;
}
