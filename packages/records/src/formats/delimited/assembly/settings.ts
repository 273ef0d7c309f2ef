// The kernel's settings: the dialect and the wanted fields.
import { NONE } from '../../../scan/kernel/memory-map';

/** `NONE` means runs of spaces and tabs. */
export let delimiter = NONE;
export let quote = NONE;
export let escape = NONE;
export let trims = false;

/** How many fields `WANTED` lists, or `NONE` if all are wanted. */
export let wantedCount = NONE;
export let minFields = 0;
export let maxFields = 0;

export function setSyntax(delimiterByte: i32, quoteByte: i32, escapeByte: i32, trim: bool): void {
  delimiter = delimiterByte;
  quote = quoteByte;
  escape = escapeByte;
  trims = trim || delimiterByte === NONE;
}

export function select(count: i32, minCount: i32, maxCount: i32): void {
  wantedCount = count;
  minFields = minCount;
  maxFields = maxCount;
}
