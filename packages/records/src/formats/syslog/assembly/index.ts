// The kernel of syslog, by the grammar in `line.ts`. A line without the usual tag is left to the plain splitter.
import {
  BACKSLASH,
  CLOSE_BRACKET,
  COLON,
  CR,
  MINUS,
  OPEN_BRACKET,
  POINT,
  QUOTE,
  SPACE,
  ZERO,
} from '../../../scan/ascii';
import {
  byteAt,
  cursor,
  isDigitAt,
  isLineEnd,
  saveCell,
  vectorAt,
} from '../../../scan/kernel/assembly/block';
import { addLine, FALLBACK, hasLine } from '../../../scan/kernel/assembly/lines';
import {
  BARE,
  CURSOR_CELLS,
  CURSOR_POSITION,
  CURSOR_STRIDE,
  INPUT,
} from '../../../scan/kernel/memory-map';
import {
  DATA,
  FULL_WIDTH,
  HOST,
  MAX_HEADER_LENGTH,
  MESSAGE,
  MSGID,
  PID,
  PLAIN_WIDTH,
  PRIORITY,
  PROGRAM,
  TIME,
  TRADITIONAL_TIME_LENGTH,
} from '../cells';

const LESS = 0x3c;
const GREATER = 0x3e;
const UPPER_A = 0x41;
const UPPER_T = 0x54;
const LOWER_A = 0x61;
/** A byte order mark, as a little-endian load reads it. */
const BOM = 0xbf_bb_ef;

/** The first cell of the current row. */
let row = 0;

function save(cell: i32, start: i32, end: i32): void {
  saveCell(row + cell, start, end, BARE);
}

function areDigits(at: i32): bool {
  return isDigitAt(at) && isDigitAt(at + 1);
}

function isLetter(at: i32, first: i32): bool {
  return u32(byteAt(at) - first) < 26;
}

/** Returns the position of the first space, control byte, `a` or `b`. */
function endOfWord(at: i32, a: i32, b: i32): i32 {
  for (let byte: i32; (byte = byteAt(at)) > SPACE && byte !== a && byte !== b;) at++;
  return at;
}

function endOfLine(at: i32): i32 {
  const crs = i8x16.splat(i8(CR));
  while (true) {
    const found = i8x16.bitmask(i8x16.le_u(vectorAt(at), crs));
    at += found === 0 ? 16 : ctz(found);
    if (found === 0) continue;
    if (isLineEnd(byteAt(at))) return at;
    at++;
  }
}

/** Saves a word that a space follows, and returns the position after that, or `FALLBACK`. `nil` stands for no value. */
function saveWord(cell: i32, at: i32, nil: i32): i32 {
  const end = at === FALLBACK ? at : endOfWord(at, SPACE, SPACE);
  if (end === at || byteAt(end) !== SPACE) return FALLBACK;
  save(cell, at, end === at + 1 && byteAt(at) === nil ? at : end);
  return end + 1;
}

function endOfTime(at: i32): i32 {
  if (areDigits(at)) {
    const isDate =
      areDigits(at + 2) &&
      byteAt(at + 4) === MINUS &&
      areDigits(at + 5) &&
      byteAt(at + 7) === MINUS &&
      areDigits(at + 8);
    return isDate && byteAt(at + 10) === UPPER_T ? endOfWord(at + 10, SPACE, SPACE) : FALLBACK;
  }
  const isDay =
    isLetter(at, UPPER_A) &&
    isLetter(at + 1, LOWER_A) &&
    isLetter(at + 2, LOWER_A) &&
    byteAt(at + 3) === SPACE &&
    (isDigitAt(at + 4) || byteAt(at + 4) === SPACE) &&
    isDigitAt(at + 5) &&
    byteAt(at + 6) === SPACE;
  const isClock =
    areDigits(at + 7) &&
    byteAt(at + 9) === COLON &&
    areDigits(at + 10) &&
    byteAt(at + 12) === COLON &&
    areDigits(at + 13);
  if (!isDay || !isClock) return FALLBACK;
  at += TRADITIONAL_TIME_LENGTH;
  if (byteAt(at) === POINT && isDigitAt(at + 1)) while (isDigitAt(++at));
  return at;
}

/** Saves the time, the host and the tag. Returns the start of the message, or `FALLBACK`. */
function savePlainHeader(start: i32): i32 {
  let at = endOfTime(start);
  if (at === FALLBACK || byteAt(at) !== SPACE) return FALLBACK;
  save(TIME, start, at);
  if ((start = saveWord(HOST, at + 1, SPACE)) === FALLBACK) return FALLBACK;
  if ((at = endOfWord(start, COLON, OPEN_BRACKET)) === start) return FALLBACK;
  save(PROGRAM, start, at);
  save(PID, at, at);
  if (byteAt(at) === OPEN_BRACKET) {
    start = at + 1;
    if (byteAt((at = endOfWord(start, CLOSE_BRACKET, SPACE))) !== CLOSE_BRACKET) return FALLBACK;
    save(PID, start, at++);
  }
  return byteAt(at) === COLON && byteAt(at + 1) === SPACE ? at + 2 : FALLBACK;
}

function endOfData(at: i32): i32 {
  while (byteAt(at) === OPEN_BRACKET) {
    for (let inQuotes = false, byte: i32; (byte = byteAt(at++)) !== CLOSE_BRACKET || inQuotes;) {
      if (byte === QUOTE) inQuotes = !inQuotes;
      else if (byte === BACKSLASH && inQuotes) byte = byteAt(at++);
      if (isLineEnd(byte)) return FALLBACK;
    }
  }
  return at;
}

/** Like `savePlainHeader`, for what follows the version in RFC 5424. */
function saveFullHeader(at: i32): i32 {
  for (let cell = TIME; cell <= PID; cell++) at = saveWord(cell, at, MINUS);
  const start = saveWord(MSGID, at, MINUS);
  if (start === FALLBACK || (at = endOfData(start)) === FALLBACK) return FALLBACK;
  save(DATA, start, at);
  if (at === start && byteAt(at++) !== MINUS) return FALLBACK;
  if (byteAt(at++) !== SPACE) return FALLBACK;
  return (load<i32>(at, INPUT) & 0xff_ffff) === BOM ? at + 3 : at;
}

/** A line that needs more cells than a row has is left to the plain splitter too. */
function splitLine(start: i32, width: i32): i32 {
  let at = start;
  for (let cell = PLAIN_WIDTH; cell < width; cell++) save(cell, at, at);
  if (byteAt(at) === LESS) {
    while (isDigitAt(++at));
    if (width === PLAIN_WIDTH || u32(at - start - 2) > 2 || byteAt(at) !== GREATER) return FALLBACK;
    save(PRIORITY, start + 1, at++);
  }
  const isFull = at > start && byteAt(at) === ZERO + 1 && byteAt(at + 1) === SPACE;
  if (isFull && width < FULL_WIDTH) return FALLBACK;
  at = isFull ? saveFullHeader(at + 2) : savePlainHeader(at);
  if (at === FALLBACK || at - start >= MAX_HEADER_LENGTH) return FALLBACK;
  const end = endOfLine(at);
  save(MESSAGE, at, end);
  return end;
}

export function split(end: i32): void {
  while (hasLine(end)) {
    row = cursor(CURSOR_CELLS);
    if (!addLine(splitLine(cursor(CURSOR_POSITION), cursor(CURSOR_STRIDE)), end)) return;
  }
}
