// The fields that follow the agent in an access log. The kernel has the same rule in `splitExtras`.
import { BACKSLASH, COLON, COMMA, QUOTE, SPACE } from '../../scan/ascii.js';
import { type Span, span } from '../../scan/raw-record.js';
import type { Field } from '../../column.js';
import { MAX_EXTRAS } from './memory-map.js';
import { type LogPattern, REQUEST_PARTS } from './pattern.js';

/**
 * Splits the line from `at` on. A field ends at a space, unless that is in quotes or in a list such as `1, 2 : 3`.
 * Returns `undefined` if a quote is never closed. It stops after one field too many.
 */
export function splitExtras(line: Uint8Array, at: number): Span[] | undefined {
  const fields: Span[] = [];
  while (at < line.length && fields.length <= MAX_EXTRAS) {
    const start = at;
    let quotes = 0;
    for (; at < line.length; at++) {
      if (line[at] === BACKSLASH) at++;
      else if (line[at] === QUOTE) quotes++;
      else if (line[at] !== SPACE || quotes % 2 === 1 || line[at - 1] === COMMA) continue;
      else if (at > start && line[at + 1] === COLON && line[at + 2] === SPACE) at += 2;
      else break;
    }
    if (quotes % 2 === 1) return undefined;
    const end = Math.min(at++, line.length);
    const trim = Number(quotes === 2 && line[start] === QUOTE && line[end - 1] === QUOTE);
    if (end > start) fields.push(span(start + trim, end - trim));
  }
  return fields;
}

/** Returns how many extras a line must have for `field` to be one of them. */
export function extrasNeededFor({ columns }: LogPattern, field: Field): number {
  const count =
    typeof field === 'number'
      ? field + 1 - columns.length
      : Number(/^extra([1-9]\d*)$/i.exec(field)?.[1]);
  return count > 0 && count <= MAX_EXTRAS ? count : 0;
}

/** Returns the pattern with the columns `extra1`, `extra2` and so on. */
export function withExtras(pattern: LogPattern, count: number): LogPattern {
  const first = pattern.steps.length + REQUEST_PARTS.length;
  const extras = Array.from({ length: count }, (_, i) => ({
    names: [`extra${i + 1}`],
    source: first + i,
  }));
  return { ...pattern, columns: [...pattern.columns, ...extras] };
}
