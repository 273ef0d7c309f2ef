import { type ByteString, viewOf } from '../type/byte-string.js';

/**
 * Splits encoded text at its invalid sequences.
 *
 * `onPart` is called for each run of valid text, which may be empty. It receives the start and end of
 * the run, and the end of the invalid sequence that follows the run. For the last run, `invalidEnd`
 * equals `end`. `onPart` returns whether to continue.
 *
 * `measure` returns the size of the character at a position, or the negated size of the invalid
 * sequence there, as `utf16SequenceAt` does.
 */
export function cutAtFaults(
  bytes: ByteString,
  measure: (view: Uint8Array, at: number) => number,
  onPart: (start: number, end: number, invalidEnd: number) => boolean,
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
