// Splits a request line, which can be anything that the client sent.
import { BACKSLASH, QUESTION_MARK, SPACE } from '../../scan/ascii.js';
import { tokenAt } from '../../scan/bytes.js';
import { type Span, span } from '../../scan/raw-record.js';
import type { LogColumn } from './pattern.js';

const HTTP = /* @__PURE__ */ Uint8Array.of(0x48, 0x54, 0x54, 0x50, 0x2f);

const isCapital = (byte: number): boolean => byte >= 0x41 && byte <= 0x5a;
const isMethodByte = (byte: number): boolean => isCapital(byte) || byte === 0x2d || byte === 0x5f;

/**
 * Returns the method, the path and the protocol. Text without a protocol counts as a request only if its
 * method is in upper case. For anything else, all three parts are empty.
 */
export function splitRequest(line: Uint8Array, { start, end }: Span): Span[] {
  const skip = (at: number, step: 1 | -1, isSpace: boolean): number => {
    while (step > 0 ? at < end : at > start) {
      if ((line[step > 0 ? at : at - 1] === SPACE) !== isSpace) break;
      at += step;
    }
    return at;
  };
  const methodEnd = skip(start, 1, false);
  const pathStart = skip(methodEnd, 1, true);
  const lastEnd = skip(end, -1, true);
  const lastStart = skip(lastEnd, -1, false);
  const hasProtocol = lastStart > pathStart && tokenAt(HTTP, line, lastStart, lastEnd) > 0;

  const method = line.subarray(start, methodEnd);
  const isMethod = hasProtocol
    ? !method.includes(BACKSLASH)
    : isCapital(method[0] ?? 0) && method.every(isMethodByte);
  const none = span(end, end);
  if (!isMethod || methodEnd === start || methodEnd === end) return [none, none, none];
  return [
    span(start, methodEnd),
    span(pathStart, Math.max(pathStart, hasProtocol ? skip(lastStart, -1, true) : lastEnd)),
    hasProtocol ? span(lastStart, lastEnd) : none,
  ];
}

export function cutAtQuery(line: Uint8Array, field: Span, cut: LogColumn['cut']): Span {
  if (!cut) return field;
  let mark = field.start;
  while (mark < field.end && line[mark] !== QUESTION_MARK) mark++;
  return cut === 'before query' ? span(field.start, mark) : span(mark, field.end);
}
