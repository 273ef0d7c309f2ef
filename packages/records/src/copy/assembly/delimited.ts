// Encodes rows as delimited text. A field is copied 32 bytes at a time, and the same vectors show whether it needs
// quotes.
import { LOWER_E, MINUS, PLUS, POINT, QUOTE, SPACE, ZERO } from '../../scan/ascii';
import {
  byteAt,
  endOf,
  hasBytes,
  isBlank,
  matches,
  startOf,
  vectorAt,
} from '../../scan/kernel/assembly/block';
import { ESCAPED, INPUT, KINDS, NESTED, NULL } from '../../scan/kernel/memory-map';
import {
  AFTER_ROW,
  CLASSES,
  FIELD_SIZE,
  FIELD_SLOT,
  FIELDS,
  FORMULA_START,
  NAMES,
  NEEDS_QUOTES,
  OUTPUT,
  OUTPUT_LENGTH,
  PAIR_CLASSES,
  SEPARATOR,
  SPECIAL_START,
  STOPS,
} from '../memory-map';
import {
  afterLength,
  compact,
  COMPACTED_START,
  FALLBACK,
  fieldsEnd,
  firstCellOf,
  hasLineEnd,
  OUTPUT_LIMIT,
} from './rows';

function classOf(byte: i32): i32 {
  return load<u8>(byte, CLASSES);
}

function classAt(at: i32): i32 {
  const byte = byteAt(at);
  if (byte < 0x80) return classOf(byte);
  return load<u8>(((byte & 0x3f) << 6) | (byteAt(at + 1) & 0x3f), PAIR_CLASSES);
}

/** Returns whether the text is a sign with nothing after it but digits, points and a short exponent. */
function isSignedNumber(at: i32, end: i32): bool {
  if (byteAt(at) !== MINUS && byteAt(at) !== PLUS) return false;
  const start = ++at;
  while (at < end && (u32(byteAt(at) - ZERO) < 10 || byteAt(at) === POINT)) at++;
  if (at === end) return true;
  if (at === start || (byteAt(at++) | 0x20) !== LOWER_E) return false;
  if (byteAt(at) === MINUS || byteAt(at) === PLUS) at++;
  if (at >= end) return false;
  while (at < end && u32(byteAt(at) - ZERO) < 10) at++;
  return at === end;
}

function mayStartFormula(at: i32, end: i32): bool {
  while (at < end && (byteAt(at) === SPACE || byteAt(at) === QUOTE)) at++;
  return at < end && (inline.always(classAt(at)) & FORMULA_START) !== 0;
}

function putQuoted(at: i32, end: i32, to: i32): i32 {
  store<u8>(to++, QUOTE);
  while (at < end) {
    const bytes = vectorAt(at);
    v128.store(to, bytes);
    const run = min(ctz(matches(bytes, i8x16.splat(i8(QUOTE))) | (1 << 16)), end - at);
    at += run;
    to += run;
    if (run === 16 || at === end) continue;
    store<u16>(to, QUOTE | (QUOTE << 8));
    to += 2;
    at++;
  }
  store<u8>(to, QUOTE);
  return to + 1;
}

/** Returns a bit mask of the bytes that are not among `stops`. */
function plainBytes(bytes: v128, stops: v128, highBits: v128): i32 {
  const low = i8x16.swizzle(stops, v128.and(bytes, i8x16.splat(15)));
  const high = i8x16.swizzle(highBits, i8x16.shr_u(bytes, 4));
  return matches(v128.and(low, high), i8x16.splat(0));
}

/** Writes the text from `start` to `end`, and returns the address after it, or `FALLBACK`. */
function putField(start: i32, end: i32, to: i32, classes: i32, stops: v128, highBits: v128): i32 {
  if (start < end) {
    if (classOf(byteAt(start)) & SPECIAL_START)
      if (inline.always(classAt(start)) & SPECIAL_START)
        if (!inline.always(isSignedNumber(start, end))) return FALLBACK;
    if (byteAt(end - 1) <= SPACE) if (isBlank(byteAt(end - 1))) return FALLBACK;
  }
  // Most fields fit in one step of two vectors, so the end of this loop is easy to predict.
  let at = start;
  do {
    const first = vectorAt(at);
    const second = vectorAt(at + 16);
    v128.store(to + at - start, first);
    v128.store(to + at - start, second, 16);
    const plain =
      inline.always(plainBytes(first, stops, highBits)) |
      (inline.always(plainBytes(second, stops, highBits)) << 16);
    let found = ~plain & i32((i64(1) << min(end - at, 32)) - 1);
    for (; found !== 0; found &= found - 1) {
      const stop = at + ctz(found);
      const flags = classOf(byteAt(stop));
      if (flags & SEPARATOR) if (inline.always(mayStartFormula(stop + 1, end))) return FALLBACK;
      classes |= flags;
    }
  } while ((at += 32) < end);
  return classes & NEEDS_QUOTES ? inline.always(putQuoted(start, end, to)) : to + end - start;
}

/** Writes a row with a delimiter after each field, and returns the address after it, or `FALLBACK`. */
function putRow(row: i32, to: i32, delimiter: i32, classes: i32, stops: v128, highBits: v128): i32 {
  const first = inline.always(firstCellOf(row));
  const cells = inline.always(firstCellOf(row + 1)) - first;
  for (let field = FIELDS, last = fieldsEnd; field < last; field += FIELD_SIZE) {
    const slot = load<i32>(field, FIELD_SLOT);
    const kind: i32 = u32(slot) < u32(cells) ? load<u8>(first + slot, KINDS) : NULL;
    if (kind < NULL) {
      let start = startOf(first + slot);
      let end = endOf(first + slot);
      if (kind >= ESCAPED) {
        if (kind !== NESTED) return FALLBACK;
        if (hasLineEnd(start, end)) {
          end = compact(start, end);
          start = COMPACTED_START;
        }
      }
      if (to + 2 * (end - start) > OUTPUT_LIMIT) return FALLBACK;
      to = inline.always(putField(start, end, to, classes, stops, highBits));
      if (to === FALLBACK) return FALLBACK;
    } else if (to > OUTPUT_LIMIT) return FALLBACK;
    store<u8>(to++, delimiter);
  }
  return to;
}

export function encodeDelimited(
  row: i32,
  end: i32,
  delimiter: i32,
  quotesAll: bool,
  headerLength: i32,
): i32 {
  const stops = v128.load(STOPS);
  const highBits = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0);
  const classes = quotesAll ? NEEDS_QUOTES : 0;
  const emptyLength = (fieldsEnd - FIELDS) / FIELD_SIZE - 1;
  let to = OUTPUT;
  for (; row < end; row++) {
    const length = inline.always(putRow(row, to, delimiter, classes, stops, highBits)) - 1 - to;
    // A reader would skip a row of empty fields, or one that repeats the header.
    if (length <= emptyLength) break;
    if (length === headerLength) if (hasBytes(to - INPUT, NAMES, length)) break;
    store<u16>(to + length, load<u16>(AFTER_ROW));
    to += length + afterLength;
  }
  store<i32>(OUTPUT_LENGTH, to - OUTPUT);
  return row;
}
