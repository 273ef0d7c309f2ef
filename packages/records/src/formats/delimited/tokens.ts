// Recognises the dialect's tokens. Each `…At` function returns the length of the match in bytes, or 0.
import { SPACE } from '../../scan/ascii.js';
import { isBlank, isLineEnd, tokenAt } from '../../scan/bytes.js';
import type { Syntax } from './syntax.js';

export function delimiterAt(syntax: Syntax, data: Uint8Array, at: number, end: number): number {
  return syntax.delimiter
    ? tokenAt(syntax.delimiter, data, at, end)
    : Number(at < end && isBlank(data[at]));
}

/** Matches a token that may follow an escape character. */
function escapableAt(syntax: Syntax, data: Uint8Array, at: number, end: number): number {
  const own = tokenAt(syntax.escape, data, at, end);
  if (syntax.quote) return own || tokenAt(syntax.quote, data, at, end);
  return own || delimiterAt(syntax, data, at, end) || Number(at < end && isLineEnd(data[at]));
}

/** Matches a doubled quote, or an escape character and the token that it escapes. */
export function escapedAt(syntax: Syntax, data: Uint8Array, at: number, end: number): number {
  const quote = tokenAt(syntax.quote, data, at, end);
  if (quote > 0) return tokenAt(syntax.quote, data, at + quote, end) > 0 ? 2 * quote : 0;
  const escape = tokenAt(syntax.escape, data, at, end);
  const escaped = escape > 0 ? escapableAt(syntax, data, at + escape, end) : 0;
  return escaped > 0 ? escape + escaped : 0;
}

/** Copies a field to `to` without the first token of each escaped pair, and returns the copy's end. */
export function unescape(
  syntax: Syntax,
  data: Uint8Array,
  start: number,
  end: number,
  to: number,
): number {
  for (let at = start; at < end;) {
    const pair = escapedAt(syntax, data, at, end);
    const next = at + Math.max(pair, 1);
    if (pair > 0) at += tokenAt(syntax.quote, data, at, end) || syntax.escape!.length;
    while (at < next) data[to++] = data[at++]!;
  }
  return to;
}

/**
 * Returns whether the record at `start` has only empty fields. With `trim`, a field of spaces and tabs is
 * empty.
 */
export function isEmptyRecord(
  syntax: Syntax,
  data: Uint8Array,
  start: number,
  end: number,
  trim = syntax.trim,
): boolean {
  const first = data[start]!;
  if (
    start < end &&
    first > SPACE &&
    first !== syntax.quote?.[0] &&
    first !== syntax.delimiter?.[0]
  )
    return false;
  let inQuotes = false;
  for (let at = start, size; at < end; at += size) {
    if (isLineEnd(data[at])) return !inQuotes;
    size = tokenAt(syntax.quote, data, at, end);
    // A doubled quote is text.
    if (size > 0 && inQuotes && tokenAt(syntax.quote, data, at + size, end) > 0) return false;
    if (size > 0) inQuotes = !inQuotes;
    size ||= (!inQuotes && delimiterAt(syntax, data, at, end)) || Number(trim && isBlank(data[at]));
    if (size === 0) return false;
  }
  return true;
}
