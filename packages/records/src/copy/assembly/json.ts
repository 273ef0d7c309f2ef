// Encodes rows as JSON objects. A string is copied 16 bytes at a time, and the same vectors show where it needs an
// escape.
import { FALS, NULL_WORD, TRUE } from '../../formats/json-lines/assembly/words';
import {
  BACKSLASH,
  CLOSE_BRACE,
  COMMA,
  CR,
  LF,
  LOWER_E,
  MINUS,
  OPEN_BRACE,
  PLUS,
  POINT,
  QUOTE,
  SPACE,
  TAB,
  ZERO,
} from '../../scan/ascii';
import { byteAt, endOf, startOf, vectorAt } from '../../scan/kernel/assembly/block';
import { ABSENT, INPUT, KINDS, LITERAL, NESTED, NULL, STRING } from '../../scan/kernel/memory-map';
import {
  AFTER_ROW,
  BEFORE_ROW,
  FIELD_KEY,
  FIELD_KEY_LENGTH,
  FIELD_SIZE,
  FIELD_SLOT,
  FIELD_TYPE,
  FIELDS,
  NUMBER_TYPE,
  OUTPUT,
  OUTPUT_LENGTH,
  TEXT_TYPE,
} from '../memory-map';
import {
  afterLength,
  beforeLength,
  compact,
  COMPACTED_START,
  FALLBACK,
  fieldsEnd,
  firstCellOf,
  hasLineEnd,
  OUTPUT_LIMIT,
  putRaw,
} from './rows';

/** Returns the letter that stands for `byte` after a backslash, or 0. */
function escapeOf(byte: i32): i32 {
  if (byte === QUOTE || byte === BACKSLASH) return byte;
  if (byte === LF) return 0x6e; /* n */
  if (byte === TAB) return 0x74; /* t */
  return byte === CR ? 0x72 /* r */ : 0;
}

function putString(
  at: i32,
  end: i32,
  to: i32,
  quotes: v128,
  backslashes: v128,
  controls: v128,
): i32 {
  store<u8>(to++, QUOTE);
  for (;;) {
    const bytes = vectorAt(at);
    v128.store(to, bytes);
    const equal = v128.or(i8x16.eq(bytes, quotes), i8x16.eq(bytes, backslashes));
    const run = ctz(i8x16.bitmask(v128.or(equal, i8x16.le_u(bytes, controls))) | (1 << 16));
    if (at + run >= end) break;
    at += run;
    to += run;
    if (run === 16) continue;
    const letter = inline.always(escapeOf(byteAt(at++)));
    if (letter === 0) return FALLBACK;
    store<u16>(to, BACKSLASH | (letter << 8));
    to += 2;
  }
  to += end - at;
  store<u8>(to, QUOTE);
  return to + 1;
}

function afterDigits(at: i32, end: i32): i32 {
  while (at < end && u32(byteAt(at) - ZERO) < 10) at++;
  return at;
}

/** Writes text that is a number of JSON, apart from its decimal mark. */
function putNumber(start: i32, end: i32, to: i32, mark: i32): i32 {
  const after = inline.always(putRaw(start, end, to));
  const digits = start + i32(byteAt(start) === MINUS);
  let at = inline.always(afterDigits(digits, end));
  if (at === digits || (byteAt(digits) === ZERO && at > digits + 1)) return FALLBACK;
  if (at < end && byteAt(at) === mark) {
    store<u8>(to + at - start, POINT);
    const fraction = at + 1;
    if ((at = inline.always(afterDigits(fraction, end))) === fraction) return FALLBACK;
  }
  if (at === end) return after;
  if ((byteAt(at++) | 0x20) !== LOWER_E) return FALLBACK;
  if (byteAt(at) === MINUS || byteAt(at) === PLUS) at++;
  return at < end && afterDigits(at, end) === end ? after : FALLBACK;
}

function isBoolean(start: i32, end: i32): bool {
  const word = load<i32>(start, INPUT);
  if (end - start === 4) return word === TRUE;
  return end - start === 5 && word === FALS && byteAt(start + 4) === LOWER_E;
}

/** Writes any value except a string. */
function putOther(start: i32, end: i32, to: i32, kind: i32, type: i32, mark: i32): i32 {
  if (start === end) {
    store<i32>(to, NULL_WORD);
    return to + 4;
  }
  if (kind < STRING) {
    if (type === NUMBER_TYPE) return putNumber(start, end, to, mark);
    if (!isBoolean(start, end)) return FALLBACK;
  }
  if (kind === NESTED && hasLineEnd(start, end))
    return putRaw(COMPACTED_START, compact(start, end), to);
  return inline.always(putRaw(start, end, to));
}

/** Writes a row as an object, and returns the address after it, or `FALLBACK`. */
function putRow(
  row: i32,
  to: i32,
  mark: i32,
  quotes: v128,
  backslashes: v128,
  controls: v128,
): i32 {
  const first = inline.always(firstCellOf(row));
  const cells = inline.always(firstCellOf(row + 1)) - first;
  const opening = to;
  for (let field = FIELDS, last = fieldsEnd; field < last; field += FIELD_SIZE) {
    const slot = load<i32>(field, FIELD_SLOT);
    const kind: i32 = u32(slot) < u32(cells) ? load<u8>(first + slot, KINDS) : ABSENT;
    if (kind === ABSENT) continue;
    const start = startOf(first + slot);
    const end = endOf(first + slot);
    const key = load<i32>(field, FIELD_KEY);
    const keyLength = load<i32>(field, FIELD_KEY_LENGTH);
    if (to + keyLength + 2 * (end - start) > OUTPUT_LIMIT) return FALLBACK;
    store<u8>(to++, COMMA);
    v128.store(to, v128.load(key));
    for (let at = 16; at < keyLength; at += 16) v128.store(to + at, v128.load(key + at));
    to += keyLength;
    const type = load<i32>(field, FIELD_TYPE);
    to =
      kind < (type === TEXT_TYPE ? LITERAL : 0) || kind === STRING
        ? inline.always(putString(start, end, to, quotes, backslashes, controls))
        : putOther(start, kind === NULL ? start : end, to, kind, type, mark);
    if (to === FALLBACK) return FALLBACK;
  }
  if (to === opening) return FALLBACK;
  store<u8>(opening, OPEN_BRACE);
  store<u8>(to, CLOSE_BRACE);
  return to + 1;
}

export function encodeJson(row: i32, end: i32, mark: i32): i32 {
  const quotes = i8x16.splat(i8(QUOTE));
  const backslashes = i8x16.splat(i8(BACKSLASH));
  const controls = i8x16.splat(i8(SPACE - 1));
  let to = OUTPUT;
  for (; row < end; row++) {
    store<i64>(to, load<i64>(BEFORE_ROW));
    const after = inline.always(
      putRow(row, to + beforeLength, mark, quotes, backslashes, controls),
    );
    if (after === FALLBACK) break;
    store<u16>(after, load<u16>(AFTER_ROW));
    to = after + afterLength;
  }
  store<i32>(OUTPUT_LENGTH, to - OUTPUT);
  return row;
}
