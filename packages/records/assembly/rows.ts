// From the index to the block: the wanted cells of each row, without padding and quotes.
import {
  CURSOR_CELLS,
  CURSOR_LINE,
  CURSOR_POSITION,
  CURSOR_ROWS,
  FULL_CELLS,
  INPUT,
  MAX_ROWS,
  ROW_MARKS,
  SEPARATORS,
  WANTED,
} from '../src/kernel/memory-map';
import {
  afterLineEnd,
  byteAt,
  cursor,
  isBlank,
  matches,
  saveCell,
  saveCursor,
  saveRow,
  vectorAt,
} from './block';
import { indexRows } from './separators';
import {
  comment,
  delimiter,
  leastFields,
  maxLength,
  mostFields,
  NONE,
  quote,
  SPACE,
  trims,
  wantedCount,
} from './settings';

// The index outlives a call, so a row that is left to the state machine does not waste it.
let indexedRows = 0;
let nextRow = 0;
let nextRowStart = 0;

export function forgetIndex(): void {
  indexedRows = nextRow = 0;
}

function separatorAt(index: i32): i32 {
  return load<i32>(index << 2, SEPARATORS);
}

function separatorsUpTo(row: i32): i32 {
  return load<i32>(row << 3, ROW_MARKS);
}

function linesUpTo(row: i32): i32 {
  return load<i32>(row << 3, ROW_MARKS + 4);
}

/** Makes each doubled quote one, in place, and gives the new end. The closing quote is at `end`. */
function undouble(start: i32, end: i32, quoteByte: i32): i32 {
  const quotes = i8x16.splat(i8(quoteByte));
  let found: i32;
  while ((found = matches(vectorAt(start), quotes)) === 0) start += 16;
  let to = start + ctz(found);
  for (let from = to; from < end; to++) {
    const byte = byteAt(from);
    store<u8>(to, byte, INPUT);
    from += 1 + i32(byte === quoteByte);
  }
  return to;
}

/** Takes indexed rows from `nextRow` on. It gives false at one that it must leave, or when full. */
function takeRows(inputEnd: i32): bool {
  const quoteByte = quote;
  const commentByte = comment;
  const trimming = trims;
  const byBlanks = delimiter === NONE;
  const wanted = wantedCount;
  const least = leastFields;
  const spread = u32(mostFields - least);
  const longest = maxLength;
  const lastRow = indexedRows;

  let row = nextRow;
  let start = nextRowStart;
  let separator = row > 0 ? separatorsUpTo(row - 1) : 0;
  const firstLine = cursor(CURSOR_LINE) - (row > 0 ? linesUpTo(row - 1) : 0);
  let line = cursor(CURSOR_LINE);
  let rows = cursor(CURSOR_ROWS);
  let cells = cursor(CURSOR_CELLS);

  for (; row < lastRow && rows < MAX_ROWS && cells < FULL_CELLS; row++) {
    const lastSeparator = separatorsUpTo(row);
    const end = separatorAt(lastSeparator);
    if (end > start) {
      let fields = lastSeparator - separator;
      // Blanks at the end of a row start no field.
      if (byBlanks && fields > 1 && isBlank(byteAt(end - 1))) fields--;
      if (u32(fields - least) > spread || end - start > longest) break;
      const firstByte = byteAt(start);
      if (firstByte === commentByte || (fields === 1 && trimming && isBlank(firstByte))) break;

      // Now every field, the first too, starts just after a separator.
      store<i32>(separator << 2, start - 1, SEPARATORS);
      const count = wanted === NONE ? fields : wanted;
      for (let i = 0; i < count; i++, cells++) {
        const before = separator + (wanted === NONE ? i : load<i32>(i << 2, WANTED));
        let from = separatorAt(before) + 1;
        let to = separatorAt(before + 1);
        if (trimming && from < to && min(byteAt(from), byteAt(to - 1)) <= SPACE) {
          while (from < to && isBlank(byteAt(from))) from++;
          while (from < to && isBlank(byteAt(to - 1))) to--;
        }
        const quoted = byteAt(from) === quoteByte;
        if (quoted) to = undouble(++from, to - 1, quoteByte);
        saveCell(cells, from, to, quoted);
      }
      saveRow(rows++, start, line, cells);
    }
    separator = lastSeparator;
    line = firstLine + linesUpTo(row);
    start = afterLineEnd(end, inputEnd);
  }
  nextRow = row;
  nextRowStart = start;
  saveCursor(start, line, rows, cells);
  return row === lastRow;
}

export function splitRows(end: i32): void {
  const position = cursor(CURSOR_POSITION);
  while (nextRow < indexedRows && nextRowStart < position)
    nextRowStart = afterLineEnd(separatorAt(separatorsUpTo(nextRow++)), end);
  // The state machine's record did not end where a row of the index does.
  if (nextRowStart !== position) forgetIndex();

  do {
    if (nextRow === indexedRows) {
      nextRow = 0;
      nextRowStart = cursor(CURSOR_POSITION);
      indexedRows = indexRows(nextRowStart, end);
    }
  } while (indexedRows > 0 && takeRows(end));
}
