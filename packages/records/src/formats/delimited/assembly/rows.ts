// Builds the block from the index: the wanted cells of each row, without padding and quotes.
import { SPACE } from '../../../scan/ascii';
import {
  BARE,
  CELLS,
  COPY_DISTANCE,
  CURSOR_CELLS,
  CURSOR_LINE,
  CURSOR_MAX_LENGTH,
  CURSOR_POSITION,
  CURSOR_ROWS,
  FULL_CELLS,
  INPUT,
  KINDS,
  MAX_ROWS,
  NONE,
  QUOTED,
  ROW_ENDS,
  ROW_LINES,
  ROW_STARTS,
} from '../../../scan/kernel/memory-map';
import {
  afterLineEnd,
  byteAt,
  cursor,
  endOf,
  isBlank,
  matches,
  saveCell,
  saveCursor,
  startOf,
  needsFallback,
  vectorAt,
} from '../../../scan/kernel/assembly/block';
import { ROW_MARKS, SEPARATORS, WANTED } from '../memory-map';
import { indexRows, MARK, sawQuotes, SEPARATOR } from './separators';
import { delimiter, minFields, maxFields, quote, trims, wantedCount } from './settings';

/** Until a row's cells are cut, its entry in `ROW_ENDS` holds the separator before the row. */
const ROW_SEPARATORS = ROW_ENDS;

// The index is kept between calls, so it need not be rebuilt after a row that is left to the state machine.
let marksEnd = 0;
let nextMark = 0;
let nextRowStart = 0;

export function forgetInput(): void {
  marksEnd = nextMark = 0;
}

function positionOf(separator: i32): i32 {
  return load<i32>(separator, SEPARATORS);
}

function separatorOf(mark: i32): i32 {
  return load<i32>(mark, ROW_MARKS);
}

function linesUpTo(mark: i32): i32 {
  return load<i32>(mark, ROW_MARKS + 4);
}

/**
 * Returns whether a row ends in spaces or tabs that would count as a field, or may consist only of padding.
 */
function hasAmbiguousPadding(start: i32, end: i32, fields: i32): bool {
  return (
    (fields === 1 && trims && isBlank(byteAt(start))) ||
    (delimiter === NONE && isBlank(byteAt(end - 1)))
  );
}

/**
 * Saves the start and line of each indexed row from `nextMark` up to `stop`, as the block's rows from
 * `first` on. Returns the number of the row after them. It stops before a row that is empty or needs the
 * state machine.
 */
function takeRows(first: i32, stop: i32, inputEnd: i32): i32 {
  const minSize = minFields * SEPARATOR;
  const sizeRange = u32(maxFields * SEPARATOR - minSize);
  const maxLength = u32(cursor(CURSOR_MAX_LENGTH));
  const checksPadding = trims && (minFields === 1 || delimiter === NONE);

  let mark = nextMark;
  let start = nextRowStart;
  let before = mark > 0 ? separatorOf(mark - MARK) : 0;
  let line = cursor(CURSOR_LINE);
  const firstLine = line - (mark > 0 ? linesUpTo(mark - MARK) : 0);
  let row = first << 2;
  for (; mark < stop; mark += MARK, row += 4) {
    const last = separatorOf(mark);
    const end = positionOf(last);
    if (u32(last - before - minSize) > sizeRange) break;
    if (u32(end - start - 1) >= maxLength) break;
    if (needsFallback(start)) break;
    if (checksPadding) if (hasAmbiguousPadding(start, end, (last - before) / SEPARATOR)) break;
    store<i32>(row, start, ROW_STARTS);
    store<i32>(row, line, ROW_LINES);
    store<i32>(row, before, ROW_SEPARATORS);
    before = last;
    line = firstLine + linesUpTo(mark);
    start = afterLineEnd(end);
  }
  nextMark = mark;
  nextRowStart = min(start, inputEnd);
  saveCursor(nextRowStart, line, row >> 2, cursor(CURSOR_CELLS));
  return row >> 2;
}

/** Cuts one field out of each row, into every `stride`th cell from `cell` on. */
function cutColumn(field: i32, firstRow: i32, lastRow: i32, cell: i32, stride: i32): void {
  const offset = field * SEPARATOR;
  const step = stride << 3;
  for (let row = firstRow << 2, to = cell << 3; row < lastRow << 2; row += 4, to += step) {
    const before = load<i32>(row, ROW_SEPARATORS) + offset;
    if (offset === 0) store<i32>(to, load<i32>(row, ROW_STARTS), CELLS);
    else store<i32>(to, positionOf(before) + 1, CELLS);
    store<i32>(to, load<i32>(before, SEPARATORS + SEPARATOR), CELLS + 4);
  }
}

/**
 * Cuts out every field of the rows, whose marks start at `mark`, and returns the index after the last cell.
 */
function cutAll(mark: i32, firstRow: i32, lastRow: i32, cell: i32): i32 {
  let to = cell << 3;
  for (let row = firstRow << 2; row < lastRow << 2; row += 4, mark += MARK) {
    const last = separatorOf(mark);
    let start = load<i32>(row, ROW_STARTS);
    for (let before = load<i32>(row, ROW_SEPARATORS); before < last; before += SEPARATOR, to += 8) {
      const end = load<i32>(before, SEPARATORS + SEPARATOR);
      store<i32>(to, start, CELLS);
      store<i32>(to, end, CELLS + 4);
      start = end + 1;
    }
    store<i32>(row, to >> 3, ROW_ENDS);
  }
  return to >> 3;
}

function trimCells(cell: i32, lastCell: i32): void {
  for (; cell < lastCell; cell++) {
    let start = startOf(cell);
    let end = endOf(cell);
    if (min(byteAt(start), load<u8>(end, INPUT - 1)) > SPACE) continue;
    while (start < end && isBlank(byteAt(start))) start++;
    while (start < end && isBlank(byteAt(end - 1))) end--;
    saveCell(cell, start, end, BARE);
  }
}

/**
 * Saves a cell whose closing quote is at `end`. If it has doubled quotes, an unescaped copy is saved
 * instead.
 */
function unquote(cell: i32, start: i32, end: i32, quoteByte: i32): void {
  const quotes = i8x16.splat(i8(quoteByte));
  let from = start;
  let found: i32;
  while ((found = matches(vectorAt(from), quotes)) === 0) from += 16;
  if (from + ctz(found) === end) {
    saveCell(cell, start, end, QUOTED);
    return;
  }
  let to = start + COPY_DISTANCE;
  for (from = start; from < end; to++) {
    const byte = byteAt(from);
    store<u8>(to, byte, INPUT);
    from += 1 + i32(byte === quoteByte);
  }
  saveCell(cell, start + COPY_DISTANCE, to, QUOTED);
}

function unquoteCells(cell: i32, lastCell: i32): void {
  const quoteByte = quote;
  for (; cell < lastCell; cell++) {
    const start = startOf(cell);
    if (byteAt(start) === quoteByte) unquote(cell, start + 1, endOf(cell) - 1, quoteByte);
  }
}

/** Adds the next run of plain rows to the block. */
function addRows(inputEnd: i32): void {
  const firstMark = nextMark;
  const firstRow = cursor(CURSOR_ROWS);
  const firstCell = cursor(CURSOR_CELLS);
  const wanted = wantedCount;
  // When all fields are wanted, the index never has more cells than a block has room to spare.
  const room = wanted > 0 ? (FULL_CELLS - firstCell + wanted - 1) / wanted : MAX_ROWS;
  const stop = min(marksEnd, firstMark + min(room, MAX_ROWS - firstRow) * MARK);
  const lastRow = takeRows(firstRow, stop, inputEnd);

  for (let i = 0; i < wanted; i++)
    cutColumn(load<i32>(i << 2, WANTED), firstRow, lastRow, firstCell + i, wanted);
  const lastCell =
    wanted === NONE
      ? cutAll(firstMark, firstRow, lastRow, firstCell)
      : firstCell + wanted * (lastRow - firstRow);
  memory.fill(KINDS + firstCell, u8(BARE), lastCell - firstCell);
  if (trims) trimCells(firstCell, lastCell);
  if (sawQuotes) unquoteCells(firstCell, lastCell);
  saveCursor(nextRowStart, cursor(CURSOR_LINE), lastRow, lastCell);
}

function passRow(inputEnd: i32): void {
  nextRowStart = min(afterLineEnd(positionOf(separatorOf(nextMark))), inputEnd);
  nextMark += MARK;
}

export function split(end: i32): void {
  while (nextMark < marksEnd && nextRowStart < cursor(CURSOR_POSITION)) passRow(end);
  // The state machine's record did not end where a row of the index does.
  if (nextRowStart !== cursor(CURSOR_POSITION)) forgetInput();

  while (cursor(CURSOR_ROWS) < MAX_ROWS && cursor(CURSOR_CELLS) < FULL_CELLS) {
    if (nextMark === marksEnd) {
      nextMark = 0;
      nextRowStart = cursor(CURSOR_POSITION);
      marksEnd = indexRows(nextRowStart, end);
      if (marksEnd === 0) return;
    }
    addRows(end);
    if (nextMark === marksEnd) continue;
    if (positionOf(separatorOf(nextMark)) !== nextRowStart) return;
    // A blank line.
    passRow(end);
    saveCursor(nextRowStart, cursor(CURSOR_LINE) + 1, cursor(CURSOR_ROWS), cursor(CURSOR_CELLS));
  }
}
