// The rule for backslashes, which is the same in every field of a server's log.
import { BACKSLASH, QUOTE } from '../../scan/ascii.js';

/** What follows the backslash when a server escapes a byte or a control character. */
const BYTE_ESCAPE = /^(x[\da-fA-F]{2}|u[\da-fA-F]{4}|[bfnrtv])/;
const MAX_ESCAPE_LENGTH = 5;

/**
 * Implements a splitter's `unescape`. `\"` becomes a quote, and `\\` a backslash. An escaped byte such as
 * `\xe9` or `\n` is kept as it is written, since it may not be text. Backslashes stay doubled where a
 * single one would look like the start of such an escape, so that two different values never produce the
 * same result.
 */
export function unescapeField(data: Uint8Array, start: number, end: number, to: number): number {
  for (let at = start; at < end;) {
    let run = 0;
    while (at + run < end && data[at + run] === BACKSLASH) run++;
    at += run;
    if (run > 0) {
      const next = String.fromCharCode(...data.subarray(at, Math.min(at + MAX_ESCAPE_LENGTH, end)));
      const halved = at < end && data[at] === QUOTE ? Math.floor(run / 2) : Math.ceil(run / 2);
      data.fill(BACKSLASH, to, (to += BYTE_ESCAPE.test(next) ? run : halved));
    }
    if (at < end) data[to++] = data[at++]!;
  }
  return to;
}
