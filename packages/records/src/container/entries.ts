// One line of a container's log, as Docker's json-file driver or a CRI runtime writes it.
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { CRI_HEADER } from '../detect/log-lines.js';
import { JsonScanner } from '../formats/json-lines/scanner.js';
import { unescapeString } from '../formats/keyed/escapes.js';
import { LF, OPEN_BRACE } from '../scan/ascii.js';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { STRING } from '../scan/kernel/memory-map.js';
import type { Span } from '../scan/raw-record.js';

/** A piece of what the container wrote. */
export interface Entry {
  readonly stream: string;
  /** Where its text ends, without any LF. */
  readonly end: number;
  /** Whether the line goes on in a later entry of the same stream. */
  readonly isPartial: boolean;
}

/** Docker's usual line, up to its longest. Matching this is several times as fast as scanning it as JSON. */
const USUAL_LINE =
  /^\{"log":"[ !#-[\]-\xff]*(?:\\(?:["\\nrt]|u00[\da-f]{2})[ !#-[\]-\xff]*)*","stream":"(stdout|stderr)","time":"([\w:.+-]*)"\}$/;
const MAX_USUAL_LENGTH = 65_536;
const USUAL_START = '{"log":"'.length;
const USUAL_END = '","stream":"stdout","time":""}'.length;

type Fields = readonly [stream: string, start: number, end: number];

function dockerFields(line: ByteString, text: string): Fields | undefined {
  const usual = text.length <= MAX_USUAL_LENGTH && USUAL_LINE.exec(text);
  if (usual) return [usual[1]!, USUAL_START, text.length - USUAL_END - usual[2]!.length];
  const scanner = new JsonScanner(line);
  let log: Span | undefined;
  let stream = '';
  scanner.value((key) => {
    const value = scanner.value();
    const name = scanner.keyOf(key as Span);
    if (name === 'log') log = value;
    else if (name === 'stream') stream = latin1String(line.slice(value.start, value.end));
  });
  scanner.expectEnd();
  const isValid = !scanner.failure && /^(stdout|stderr|)$/.test(stream);
  return isValid && log?.kind === STRING ? [stream, log.start, log.end] : undefined;
}

/**
 * Reads the line that is at `start` in `data`, and whose bytes are the characters of `text`. It moves the entry's text
 * to `to`, which is before the line. Returns `undefined` if the line is in neither format.
 */
export function readEntry(
  data: Uint8Array,
  start: number,
  text: string,
  to: number,
): Entry | undefined {
  if (data[start] === OPEN_BRACE) {
    const fields = dockerFields(unsafeFromParts(data, start, text.length), text);
    if (!fields) return undefined;
    const end = unescapeString(data, start + fields[1], start + fields[2], to);
    const isPartial = end === to || data[end - 1] !== LF;
    return { stream: fields[0], end: isPartial ? end : end - 1, isPartial };
  }
  const match = CRI_HEADER.exec(text);
  if (!match) return undefined;
  data.copyWithin(to, start + match[0].length, start + text.length);
  return {
    stream: match[1]!,
    end: to + text.length - match[0].length,
    isPartial: match[2] === 'P',
  };
}
