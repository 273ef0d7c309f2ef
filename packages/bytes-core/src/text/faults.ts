import { type ByteString, viewOf } from '../type/byte-string.js';

/**
 * Cuts encoded text at its faults. `onPart` gets each valid run, which may be empty, as a start and an
 * end, and then the end of the fault that follows it; after the last run, that is the same end again.
 * It returns whether to go on. `measure` gives the size of the character at a place, or minus that of
 * the fault there, as `utf16SequenceAt` does.
 */
export function cutAtFaults(
  bytes: ByteString,
  measure: (view: Uint8Array, at: number) => number,
  onPart: (start: number, end: number, faultEnd: number) => boolean,
): void {
  const view = viewOf(bytes);
  let start = 0;
  for (let at = 0, size; at < view.length; at += Math.abs(size)) {
    if ((size = measure(view, at)) > 0) continue;
    if (!onPart(start, at, at - size)) return;
    start = at - size;
  }
  onPart(start, view.length, view.length);
}
