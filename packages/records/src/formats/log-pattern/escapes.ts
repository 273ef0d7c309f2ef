// The one rule for backslashes in every field of a server's log.
import { BACKSLASH, QUOTE } from '../../core/ascii.js';

/** What follows the backslash when a server escapes a byte or a control character. */
const BYTE_ESCAPE = /^(x[\da-fA-F]{2}|u[\da-fA-F]{4}|[bfnrtv])/;
const LONGEST_ESCAPE = 5;

/**
 * As a splitter's `unescape`. `\"` becomes a quote, and `\\` a backslash. An escaped byte such as `\xe9`
 * or `\n` stays as it is written, since it need not be text. So that two different values never read
 * alike, backslashes stay doubled where a single one would look like the start of such an escape.
 */
export function unescapeField(data: Uint8Array, start: number, end: number, to: number): number {
  for (let at = start; at < end;) {
    let run = 0;
    while (at + run < end && data[at + run] === BACKSLASH) run++;
    at += run;
    if (run > 0) {
      const next = String.fromCharCode(...data.subarray(at, Math.min(at + LONGEST_ESCAPE, end)));
      const halved = at < end && data[at] === QUOTE ? Math.floor(run / 2) : Math.ceil(run / 2);
      data.fill(BACKSLASH, to, (to += BYTE_ESCAPE.test(next) ? run : halved));
    }
    if (at < end) data[to++] = data[at++]!;
  }
  return to;
}
