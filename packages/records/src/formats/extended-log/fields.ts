// The fields of a `#Fields:` line, and of the rows below it.
import { type ByteString, toStringLossy } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { QUOTE, SPACE } from '../../scan/ascii.js';
import { MAX_FIELDS, QUOTED } from '../../scan/kernel/memory-map.js';
import { type Span, span } from '../../scan/raw-record.js';

export interface Directive {
  readonly names: readonly string[];
  /**
   * Zeek's directive has the delimiter right after `#fields`. In the W3C format, only a row shows the
   * delimiter.
   */
  readonly delimiter: number | undefined;
}

/** Returns `undefined` if the line is not a directive that names the fields. `separator` is one that Zeek declared. */
export function directiveOf(line: ByteString, separator = '\t'): Directive | undefined {
  const start = toStringLossy(line.slice(0, 8));
  const [marker, zeek] =
    start === `#fields${separator}`
      ? [start, separator]
      : (/^#(?:fields:|fields([\t ,;|]))/i.exec(start) ?? []);
  // A comment such as "#Fields are in metres" is prose.
  if (!marker || (zeek && marker[1] !== 'f')) return undefined;
  const rest = toStringLossy(line.slice(marker.length)).trim();
  const parts = rest.split(zeek ?? (rest.includes('\t') ? '\t' : / +/), MAX_FIELDS + 1);
  const names = zeek ? parts : parts.map((name) => name.trim());
  return rest === '' ? undefined : { names, delimiter: zeek?.charCodeAt(0) };
}

/** Returns the position of the quote that closes the field at `start`, or -1 if the field is not quoted. */
function closingQuote(line: Uint8Array, start: number): number {
  if (line[start] !== QUOTE) return -1;
  let at = line.indexOf(QUOTE, start + 1);
  while (at >= 0 && line[at + 1] === QUOTE) at = line.indexOf(QUOTE, at + 2);
  return at >= 0 && (line[at + 1] ?? SPACE) === SPACE ? at : -1;
}

/**
 * Splits a row. With `allowsQuotes`, a field may be in quotes, as the W3C format allows between spaces. It
 * stops after `MAX_FIELDS + 1` fields.
 */
export function fieldsOf(text: ByteString, delimiter: number, allowsQuotes: boolean): Span[] {
  const line = unsafeView(text);
  const fields = [];
  for (let start = 0, end; start <= line.length && fields.length <= MAX_FIELDS; start = end + 1) {
    const closer = allowsQuotes ? closingQuote(line, start) : -1;
    end = closer >= 0 ? closer + 1 : line.indexOf(delimiter, start);
    if (end < 0) end = line.length;
    fields.push(closer >= 0 ? span(start + 1, closer, QUOTED, true) : span(start, end));
  }
  return fields;
}

/** Implements a splitter's `unescape`: each doubled quote becomes a single quote. */
export function undouble(data: Uint8Array, start: number, end: number, to: number): number {
  for (let at = start; at < end; at++) if ((data[to++] = data[at]!) === QUOTE) at++;
  return to;
}
