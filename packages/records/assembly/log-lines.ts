// The lines of an access log that have every part, and no backslash.
import {
  CURSOR_CELLS,
  CURSOR_LINE,
  CURSOR_POSITION,
  CURSOR_ROWS,
  FULL_CELLS,
  INPUT,
  LOG_FIELDS,
  MAX_ROWS,
  WANTED,
} from '../src/kernel/memory-map';
import {
  afterLineEnd,
  byteAt,
  cursor,
  isLineEnd,
  saveCell,
  saveCursor,
  saveRow,
  vectorAt,
} from './block';
import { comment, CR, maxLength, NONE, SPACE, wantedCount } from './settings';

enum Field {
  Host,
  Ident,
  User,
  Time,
  Method,
  Path,
  Protocol,
  Status,
  Size,
  Referer,
  Agent,
  Count,
}

const QUOTE = 0x22;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const UPPER_A = 0x41;
const LETTERS = 26;
/** `HTTP/`, as a little-endian load sees it. */
const HTTP: u64 = 0x2f_50_54_54_48;
const HTTP_MASK: u64 = 0xff_ff_ff_ff_ff;
const UNUSUAL = -1;

/** The first `wanted`, quote, backslash or low control byte from `position` on. A line end is one. */
function stopAfter(position: i32, wanted: i32): i32 {
  let found = 0;
  for (; found === 0; position += 16) {
    const bytes = vectorAt(position);
    const usual = v128.or(
      i8x16.eq(bytes, i8x16.splat(i8(wanted))),
      i8x16.eq(bytes, i8x16.splat(i8(QUOTE))),
    );
    const unusual = v128.or(
      i8x16.eq(bytes, i8x16.splat(i8(BACKSLASH))),
      i8x16.le_u(bytes, i8x16.splat(i8(CR))),
    );
    found = i8x16.bitmask(v128.or(usual, unusual));
  }
  return position - 16 + ctz(found);
}

function saveField(field: Field, start: i32, end: i32): i32 {
  store<i32>(field << 3, start, LOG_FIELDS);
  store<i32>(field << 3, end, LOG_FIELDS + 4);
  return end;
}

/** Saves the field that runs from `start` to the next stop, and gives its end. */
function take(field: Field, start: i32, wanted: i32): i32 {
  return saveField(field, start, stopAfter(start, wanted));
}

function pairAt(position: i32, first: i32, second: i32): bool {
  return load<u16>(position, INPUT) === (first | (second << 8));
}

/** Whether a field that is not empty ends at a space. */
function isWord(start: i32, end: i32): bool {
  return end > start && byteAt(end) === SPACE;
}

/** Saves the fields of the line at `start`, and gives the position of its end, or `UNUSUAL`. */
function splitLine(start: i32): i32 {
  let end = take(Field.Host, start, SPACE);
  if (!isWord(start, end)) return UNUSUAL;
  end = take(Field.Ident, (start = end + 1), SPACE);
  if (!isWord(start, end)) return UNUSUAL;
  end = take(Field.User, (start = end + 1), SPACE);
  if (end === start || !pairAt(end, SPACE, OPEN_BRACKET)) return UNUSUAL;
  end = take(Field.Time, end + 2, CLOSE_BRACKET);
  if (byteAt(end) !== CLOSE_BRACKET || !pairAt(end + 1, SPACE, QUOTE)) return UNUSUAL;

  for (end = start = end + 3; u32(byteAt(end) - UPPER_A) < u32(LETTERS);) end++;
  if (!isWord(start, saveField(Field.Method, start, end))) return UNUSUAL;
  end = take(Field.Path, (start = end + 1), SPACE);
  if (!isWord(start, end) || (load<u64>(end + 1, INPUT) & HTTP_MASK) !== HTTP) return UNUSUAL;
  end = take(Field.Protocol, end + 1, SPACE);
  if (!pairAt(end, QUOTE, SPACE)) return UNUSUAL;

  end = take(Field.Status, (start = end + 2), SPACE);
  if (!isWord(start, end)) return UNUSUAL;
  end = take(Field.Size, (start = end + 1), SPACE);
  if (end === start) return UNUSUAL;
  if (isLineEnd(byteAt(end)))
    return saveField(Field.Agent, end, saveField(Field.Referer, end, end));

  if (!pairAt(end, SPACE, QUOTE)) return UNUSUAL;
  end = take(Field.Referer, end + 2, QUOTE);
  if (byteAt(end) !== QUOTE || !pairAt(end + 1, SPACE, QUOTE)) return UNUSUAL;
  end = take(Field.Agent, end + 3, QUOTE);
  return byteAt(end) === QUOTE && isLineEnd(byteAt(end + 1)) ? end + 1 : UNUSUAL;
}

export function splitLogLines(inputEnd: i32): void {
  const wanted = wantedCount;
  const count = wanted === NONE ? i32(Field.Count) : wanted;
  let start = cursor(CURSOR_POSITION);
  let line = cursor(CURSOR_LINE);
  let rows = cursor(CURSOR_ROWS);
  let cells = cursor(CURSOR_CELLS);

  while (start < inputEnd && rows < MAX_ROWS && cells < FULL_CELLS && byteAt(start) !== comment) {
    const end = splitLine(start);
    if (end === UNUSUAL || end - start > maxLength) break;
    for (let i = 0; i < count; i++) {
      const field = (wanted === NONE ? i : load<i32>(i << 2, WANTED)) << 3;
      saveCell(cells++, load<i32>(field, LOG_FIELDS), load<i32>(field, LOG_FIELDS + 4), false);
    }
    saveRow(rows++, start, line++, cells);
    start = min(afterLineEnd(end), inputEnd);
  }
  saveCursor(start, line, rows, cells);
}
