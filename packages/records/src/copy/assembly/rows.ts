// What the encoders of both formats share.
import { BACKSLASH, CR, LF, QUOTE, SPACE } from '../../scan/ascii';
import { byteAt, matches, vectorAt } from '../../scan/kernel/assembly/block';
import { INPUT, NONE, ROW_ENDS } from '../../scan/kernel/memory-map';
import { COMPACTED, FIELD_SIZE, FIELDS, OUTPUT, OUTPUT_SIZE } from '../memory-map';

/** Returned instead of an address for a row that is left to the encoder. */
export const FALLBACK = -1;
/** No field may end after this address, which leaves room for the end of its row and for whole vectors. */
export const OUTPUT_LIMIT = OUTPUT + OUTPUT_SIZE - 256;
/** Where `compact` writes, as a position in the input. */
export const COMPACTED_START = COMPACTED - INPUT;

export let fieldsEnd = 0;
export let beforeLength = 0;
export let afterLength = 0;
let stride = 0;

export function setRows(fields: i32, cells: i32, before: i32, after: i32): void {
  fieldsEnd = FIELDS + fields * FIELD_SIZE;
  stride = cells;
  beforeLength = before;
  afterLength = after;
}

export function firstCellOf(row: i32): i32 {
  if (stride !== NONE) return row * stride;
  return row === 0 ? 0 : load<i32>(row << 2, ROW_ENDS - 4);
}

/** Copies the input from `start` to `end` to the address `to`, and returns the address after the copy. */
export function putRaw(start: i32, end: i32, to: i32): i32 {
  for (let at = start; at < end; at += 16) v128.store(to + at - start, vectorAt(at));
  return to + end - start;
}

export function hasLineEnd(start: i32, end: i32): bool {
  for (let at = start; at < end; at += 16) {
    const bytes = vectorAt(at);
    const found = matches(bytes, i8x16.splat(i8(LF))) | matches(bytes, i8x16.splat(i8(CR)));
    if (found !== 0) return at + ctz(found) < end;
  }
  return false;
}

/** Copies JSON to `COMPACTED_START` without the whitespace between its tokens, and returns where the copy ends. */
export function compact(start: i32, end: i32): i32 {
  let to = COMPACTED_START;
  let isInString = false;
  for (let at = start; at < end; at++) {
    const byte = byteAt(at);
    store<u8>(to, byte, INPUT);
    to += i32(isInString) | i32(byte > SPACE);
    if (byte === QUOTE) isInString = !isInString;
    else if (byte === BACKSLASH) store<u8>(to++, byteAt(++at), INPUT);
  }
  return to;
}
