// The kernel of a JSON array. It starts after a comma, and takes each element that another comma follows.
import { COMMA } from '../../../scan/ascii';
import { byteAt, cursor, saveCursor, saveRow } from '../../../scan/kernel/assembly/block';
import { FALLBACK } from '../../../scan/kernel/assembly/lines';
import {
  CURSOR_CELLS,
  CURSOR_LINE,
  CURSOR_MAX_LENGTH,
  CURSOR_POSITION,
  CURSOR_ROWS,
  CURSOR_STRIDE,
  FULL_CELLS,
  MAX_ROWS,
} from '../../../scan/kernel/memory-map';
import { lineEnds, skipWhitespace, splitRecord } from '../../json-lines/assembly/record';

export { start } from '../../json-lines/assembly/record';

/** The input ends in a NUL byte, at which any element fails. */
export function split(): void {
  const firstLine = cursor(CURSOR_LINE) - lineEnds;
  for (let row = cursor(CURSOR_ROWS); row < MAX_ROWS && cursor(CURSOR_CELLS) < FULL_CELLS; row++) {
    const start = inline.always(skipWhitespace(cursor(CURSOR_POSITION), true));
    const line = firstLine + lineEnds;
    const end = splitRecord(start, cursor(CURSOR_CELLS), true);
    if (end === FALLBACK || byteAt(end) !== COMMA || end - start > cursor(CURSOR_MAX_LENGTH))
      return;
    const cells = cursor(CURSOR_CELLS) + cursor(CURSOR_STRIDE);
    saveRow(row, start, line, cells);
    saveCursor(end + 1, firstLine + lineEnds, row + 1, cells);
  }
}
