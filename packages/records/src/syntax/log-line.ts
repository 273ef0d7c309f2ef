// host ident user [time] "method path protocol" status size "referer" "agent"
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import type { Span } from './machine.js';
import { SPACE } from './syntax.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

const span = (start: number, end: number, escaped = false): Span => ({
  start,
  end,
  quoted: false,
  escaped,
});

function textAt(line: Uint8Array, at: number, text: string): boolean {
  for (let i = 0; i < text.length; i++) if (line[at + i] !== text.charCodeAt(i)) return false;
  return true;
}

/** Where `text` first stands from `at` on, or the end of the line. */
function find(line: Uint8Array, at: number, text: string): number {
  while (at < line.length && !textAt(line, at, text)) at++;
  return at;
}

function closingQuote(line: Uint8Array, at: number): number {
  while (at < line.length && line[at] !== QUOTE) at += line[at] === BACKSLASH ? 2 : 1;
  return at;
}

/** A request is whatever the client sent. Without a method and a path, it has no parts. */
function splitRequest(line: Uint8Array, start: number, end: number): Span[] {
  const absent = span(end, end);
  let methodEnd = start;
  while (line[methodEnd]! >= 0x41 && line[methodEnd]! <= 0x5a) methodEnd++;
  if (methodEnd === start || line[methodEnd] !== SPACE) return [absent, absent, absent];
  const last = line.lastIndexOf(SPACE, end);
  const hasProtocol = last > methodEnd && textAt(line, last, ' HTTP/');
  return [
    span(start, methodEnd),
    span(methodEnd + 1, hasProtocol ? last : end, true),
    hasProtocol ? span(last + 1, end, true) : absent,
  ];
}

/** The eleven fields of a line, or what it lacks. With `ragged`, more may follow the agent. */
export function splitLogLine(bytes: ByteString, ragged: boolean): Span[] | string {
  const line = unsafeView(bytes);
  const fields: Span[] = [];
  let at = 0;

  const upTo = (ending: string, escaped = false): boolean => {
    const end = escaped ? closingQuote(line, at) : find(line, at, ending);
    const whole = textAt(line, end, ending) && (escaped || end > at);
    fields.push(span(at, end, escaped));
    at = end + ending.length;
    return whole;
  };

  if (!upTo(' ') || !upTo(' ') || !upTo(' [')) return 'a host, an ident and a user';
  if (!upTo('] "')) return 'a time in brackets';
  if (!upTo('" ', true)) return 'a request in quotes';
  const request = fields.pop()!;
  fields.push(...splitRequest(line, request.start, request.end));

  const hasStatus = upTo(' ');
  const sizeEnd = find(line, at, ' ');
  if (!hasStatus || sizeEnd === at) return 'a status and a size';
  fields.push(span(at, sizeEnd));
  if (sizeEnd === line.length) return [...fields, span(sizeEnd, sizeEnd), span(sizeEnd, sizeEnd)];

  at = sizeEnd + 2;
  if (!textAt(line, sizeEnd, ' "') || !upTo('" "', true) || !upTo('"', true))
    return 'a referer and an agent in quotes';
  return at === line.length || (ragged && line[at] === SPACE) ? fields : NOTHING_MORE;
}

export const NOTHING_MORE = 'nothing after the agent';
