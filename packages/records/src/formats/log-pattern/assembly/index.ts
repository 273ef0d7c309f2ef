// The kernel of log patterns. A line is left to the plain splitter if it does not match, or if it has an
// escaped quote or backslash, a user name with spaces, or a request without all three parts.
import { BACKSLASH, COLON, COMMA, CR, QUESTION_MARK, QUOTE, SPACE } from '../../../scan/ascii';
import {
  byteAt,
  cursor,
  hasBytes,
  isLineEnd,
  matches,
  saveCell,
  vectorAt,
} from '../../../scan/kernel/assembly/block';
import { addLine, hasLine, FALLBACK } from '../../../scan/kernel/assembly/lines';
import {
  BARE,
  CURSOR_CELLS,
  CURSOR_POSITION,
  CURSOR_STRIDE,
  INPUT,
  NONE,
} from '../../../scan/kernel/memory-map';
import {
  ANY_EXTRAS,
  ANYTHING,
  BEFORE_QUERY,
  FIELDS,
  KNOWN_EXTRAS,
  LIST,
  MAX_EXTRAS,
  NOTHING,
  PADDED_REST,
  PADDED_TEXT,
  PADDED_WORD,
  REST,
  OUTPUTS,
  PREFIX,
  STEP_AFTER_LENGTH,
  STEP_ANCHOR,
  STEP_ANCHOR_LENGTH,
  STEP_BACK,
  STEP_MIN_LENGTH,
  STEP_MAY_END_LINE,
  STEP_PASSABLE,
  STEP_SEPARATOR,
  STEP_SIZE,
  STEP_SPACES,
  STEP_STOPS,
  STEPS,
  TOKEN_VECTORS,
  WHOLE,
} from '../memory-map';

const LOWER_X = 0x78;
/** `HTTP/`, as a little-endian load reads it. */
const HTTP: u64 = 0x2f_50_54_54_48;
const HTTP_MASK: u64 = 0xff_ff_ff_ff_ff;
const HTTP_LENGTH = 5;

// An engine rebuilds a constant vector at each use, but keeps a loaded vector in a register.
const QUOTES = TOKEN_VECTORS;
const BACKSLASHES = TOKEN_VECTORS + 16;
const CRS = TOKEN_VECTORS + 32;
const SPACES = TOKEN_VECTORS + 48;
const QUESTION_MARKS = TOKEN_VECTORS + 64;

let prefixLength = 0;
let stepCount = 0;
let requestField = NONE;
let tail = NOTHING;
let extraCount = 0;

export function start(prefix: i32, steps: i32, request: i32, follows: i32, extras: i32): void {
  prefixLength = prefix;
  stepCount = steps;
  requestField = request;
  tail = follows;
  extraCount = extras;
  v128.store(QUOTES, i8x16.splat(i8(QUOTE)));
  v128.store(BACKSLASHES, i8x16.splat(i8(BACKSLASH)));
  v128.store(CRS, i8x16.splat(i8(CR)));
  v128.store(SPACES, i8x16.splat(i8(SPACE)));
  v128.store(QUESTION_MARKS, i8x16.splat(i8(QUESTION_MARK)));
}

/**
 * Returns the position of the first byte from `at` on that is `a`, `b`, `c`, a quote, a backslash, or a low
 * control byte such as a line end.
 */
function nextStop(at: i32, a: v128, b: v128, c: v128): i32 {
  while (true) {
    const bytes = vectorAt(at);
    const own = v128.or(v128.or(i8x16.eq(bytes, a), i8x16.eq(bytes, b)), i8x16.eq(bytes, c));
    const marks = v128.or(
      i8x16.eq(bytes, v128.load(QUOTES)),
      i8x16.eq(bytes, v128.load(BACKSLASHES)),
    );
    const found = i8x16.bitmask(v128.or(own, v128.or(marks, i8x16.le_u(bytes, v128.load(CRS)))));
    if (found !== 0) return at + ctz(found);
    at += 16;
  }
}

function nextSpace(at: i32): i32 {
  const spaces = v128.load(SPACES);
  return inline.always(nextStop(at, spaces, spaces, spaces));
}

function endOfLine(at: i32): i32 {
  const crs = v128.load(CRS);
  while (!isLineEnd(byteAt(at))) at = nextStop(at + 1, crs, crs, crs);
  return at;
}

/** Returns the position of the first `wanted` byte from `at` on, or `end`. */
function find(at: i32, end: i32, wanted: v128): i32 {
  for (; at < end; at += 16) {
    const found = matches(vectorAt(at), wanted);
    if (found !== 0) return min(at + ctz(found), end);
  }
  return end;
}

/**
 * Returns the start of the last word of a list, or of a field with `count` spaces. Returns `FALLBACK` on
 * failure.
 */
function lastWordOf(at: i32, count: i32): i32 {
  for (let passed = 0; passed < count || count === LIST; passed++) {
    const space = inline.always(nextSpace(at));
    if (byteAt(space) !== SPACE) return count === LIST && isLineEnd(byteAt(space)) ? at : FALLBACK;
    if (count !== LIST || (space > at && byteAt(space - 1) === COMMA)) at = space + 1;
    else if (space > at && byteAt(space + 1) === COLON && byteAt(space + 2) === SPACE)
      at = space + 3;
    else break;
  }
  return at;
}

/**
 * Returns the position of a step's anchor, or of the line end if the field may end the line, or `FALLBACK`.
 */
function findAnchor(step: i32, at: i32): i32 {
  const a = v128.load(step, STEP_STOPS);
  const b = v128.load(step, STEP_STOPS + 16);
  const c = v128.load(step, STEP_STOPS + 32);
  while (true) {
    at = inline.always(nextStop(at, a, b, c));
    if (inline.always(hasBytes(at, step + STEP_ANCHOR, load<i32>(step, STEP_ANCHOR_LENGTH))))
      return at;
    const byte = byteAt(at);
    // An escaped byte stays as it is written.
    const isEscape = byte === BACKSLASH && byteAt(at + 1) === LOWER_X;
    if (!isEscape && byte !== load<i32>(step, STEP_PASSABLE))
      return isLineEnd(byte) && load<bool>(step, STEP_MAY_END_LINE) ? at : FALLBACK;
    at++;
  }
}

function stepBack(step: i32, start: i32, end: i32): i32 {
  for (let left = load<i32>(step, STEP_BACK); left > 0 && end >= start; left--) {
    do end--;
    while (end >= start && byteAt(end) !== load<i32>(step, STEP_SEPARATOR));
  }
  return end;
}

function saveField(field: i32, start: i32, end: i32): void {
  store<i32>(field << 3, start, FIELDS);
  store<i32>(field << 3, end, FIELDS + 4);
}

function saveTrimmed(field: i32, start: i32, end: i32): void {
  while (start < end && byteAt(start) === SPACE) start++;
  while (start < end && byteAt(end - 1) === SPACE) end--;
  saveField(field, start, end);
}

/** Saves the fields of the line at `at`, and returns the position after the last literal, or `FALLBACK`. */
function matchSteps(at: i32): i32 {
  const count = stepCount;
  for (let field = 0, step = STEPS; field < count; field++, step += STEP_SIZE) {
    const spaces = load<i32>(step, STEP_SPACES);
    let lastWord = at;
    if (spaces !== 0) {
      if (spaces === PADDED_WORD || spaces === PADDED_REST) while (byteAt(at) === SPACE) at++;
      if (spaces <= REST) {
        saveField(field, at, (at = endOfLine(at)));
        break;
      }
      if ((lastWord = inline.always(lastWordOf(at, spaces))) === FALLBACK) return FALLBACK;
    }
    let end = inline.always(findAnchor(step, lastWord));
    if (load<i32>(step, STEP_BACK) !== 0) end = inline.always(stepBack(step, at, end));
    if (end < max(lastWord, at + load<i32>(step, STEP_MIN_LENGTH))) return FALLBACK;
    if (spaces === PADDED_TEXT) saveTrimmed(field, at, end);
    else saveField(field, at, end);
    at = end + load<i32>(step, STEP_AFTER_LENGTH);
    if (!load<bool>(step, STEP_MAY_END_LINE)) continue;
    if (isLineEnd(byteAt(end))) {
      while (++field < count) saveField(field, end, end);
      return end;
    }
  }
  return at;
}

/** Saves the method, the path and the protocol, and returns whether the request consists of exactly those. */
function splitRequest(): bool {
  const start = load<i32>(requestField << 3, FIELDS);
  const end = load<i32>(requestField << 3, FIELDS + 4);
  const spaces = v128.load(SPACES);
  const methodEnd = inline.always(nextSpace(start));
  if (methodEnd === start || byteAt(methodEnd) !== SPACE) return false;
  const pathEnd = inline.always(find(methodEnd + 1, end, spaces));
  if (pathEnd === methodEnd + 1 || pathEnd + HTTP_LENGTH >= end) return false;
  if ((load<u64>(pathEnd + 1, INPUT) & HTTP_MASK) !== HTTP) return false;
  saveField(stepCount, start, methodEnd);
  saveField(stepCount + 1, methodEnd + 1, pathEnd);
  saveField(stepCount + 2, pathEnd + 1, end);
  return inline.always(find(pathEnd + 1, end, spaces)) === end;
}

/** Saves the fields after the space at `at`, by the rule in `extras.ts`. Returns the line's end, or `FALLBACK`. */
function splitExtras(at: i32): i32 {
  const first = stepCount + 3;
  const limit = tail === ANY_EXTRAS ? MAX_EXTRAS : extraCount;
  let count = 0;
  while (byteAt(at) === SPACE) {
    const start = ++at;
    let quotes = 0;
    for (let byte: i32; !isLineEnd((byte = byteAt((at = inline.always(nextSpace(at)))))); at++) {
      if (byte === BACKSLASH) return FALLBACK;
      if (byte === QUOTE) quotes++;
      else if (byte !== SPACE || (quotes & 1) !== 0 || byteAt(at - 1) === COMMA) continue;
      else if (at > start && byteAt(at + 1) === COLON && byteAt(at + 2) === SPACE) at += 2;
      else break;
    }
    if (at === start) continue;
    if ((quotes & 1) !== 0 || count === limit) return FALLBACK;
    const trim = i32(quotes === 2 && byteAt(start) === QUOTE && byteAt(at - 1) === QUOTE);
    saveField(first + count++, start + trim, at - trim);
  }
  for (; count < extraCount; count++) saveField(first + count, at, at);
  return at;
}

function saveCells(firstCell: i32): void {
  for (let i = 0, count = cursor(CURSOR_STRIDE); i < count; i++) {
    const field = load<i32>(i << 3, OUTPUTS) << 3;
    const cut = load<i32>(i << 3, OUTPUTS + 4);
    let start = load<i32>(field, FIELDS);
    let end = load<i32>(field, FIELDS + 4);
    if (cut === BEFORE_QUERY) end = find(start, end, v128.load(QUESTION_MARKS));
    else if (cut !== WHOLE) start = find(start, end, v128.load(QUESTION_MARKS));
    saveCell(firstCell + i, start, end, BARE);
  }
}

/** Saves the wanted fields of the line at `at`, and returns the position of its end, or `FALLBACK`. */
function splitLine(at: i32, firstCell: i32): i32 {
  if (byteAt(at) <= SPACE || (prefixLength > 0 && !hasBytes(at, PREFIX, prefixLength)))
    return FALLBACK;
  at = matchSteps(at + prefixLength);
  if (at === FALLBACK || (requestField !== NONE && !splitRequest())) return FALLBACK;
  if (tail >= KNOWN_EXTRAS) at = splitExtras(at);
  else if (tail === ANYTHING && byteAt(at) === SPACE) at = endOfLine(at);
  if (at === FALLBACK || !isLineEnd(byteAt(at))) return FALLBACK;
  saveCells(firstCell);
  return at;
}

export function split(end: i32): void {
  while (hasLine(end) && addLine(splitLine(cursor(CURSOR_POSITION), cursor(CURSOR_CELLS)), end));
}
