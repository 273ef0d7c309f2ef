// What the splitters know of the dialect and of the wanted fields.

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
/** In place of a byte that the dialect does not have. As a delimiter, it means runs of blanks. */
export const NONE = -1;

export let delimiter = NONE;
export let quote = NONE;
export let escape = NONE;
export let comment = NONE;
export let trims = false;
export let maxLength = 0;

/** How many fields `WANTED` lists, or `NONE` if all are wanted. */
export let wantedCount = NONE;
export let leastFields = 0;
export let mostFields = 0;

export function setSyntax(
  delimiterByte: i32,
  quoteByte: i32,
  escapeByte: i32,
  commentByte: i32,
  trim: bool,
  maxRecordLength: i32,
): void {
  delimiter = delimiterByte;
  quote = quoteByte;
  escape = escapeByte;
  comment = commentByte;
  trims = trim || delimiterByte === NONE;
  maxLength = maxRecordLength;
}

export function select(count: i32, least: i32, most: i32): void {
  wantedCount = count;
  leastFields = least;
  mostFields = most;
}
