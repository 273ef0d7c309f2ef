// What the kernel knows of the dialect and of the wanted fields.
import { NONE } from '../../../core/kernel/memory-map';

/** `NONE` means runs of blanks. */
export let delimiter = NONE;
export let quote = NONE;
export let escape = NONE;
export let trims = false;

/** How many fields `WANTED` lists, or `NONE` if all are wanted. */
export let wantedCount = NONE;
export let leastFields = 0;
export let mostFields = 0;

export function setSyntax(delimiterByte: i32, quoteByte: i32, escapeByte: i32, trim: bool): void {
  delimiter = delimiterByte;
  quote = quoteByte;
  escape = escapeByte;
  trims = trim || delimiterByte === NONE;
}

export function select(count: i32, least: i32, most: i32): void {
  wantedCount = count;
  leastFields = least;
  mostFields = most;
}
