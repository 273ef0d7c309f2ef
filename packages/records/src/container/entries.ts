// One line of a container's log, as Docker's json-file driver or a CRI runtime writes it.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { CRI_HEADER } from '../detect/log-lines.js';
import { JsonScanner } from '../formats/json-lines/scanner.js';
import { unescapeString } from '../formats/keyed/escapes.js';
import { LF, OPEN_BRACE } from '../scan/ascii.js';
import { STRING } from '../scan/kernel/memory-map.js';
import { contentsOf, type Span } from '../scan/raw-record.js';

/** A piece of what the container wrote. */
export interface Entry {
  readonly stream: string;
  /** It has no LF at its end. */
  readonly text: ByteString;
  /** Whether the line goes on in a later entry of the same stream. */
  readonly isPartial: boolean;
}

const MAX_CRI_HEADER_LENGTH = 64;

const ESCAPES = { unescape: unescapeString };

function dockerEntry(line: ByteString): Entry | undefined {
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
  if (scanner.failure || log?.kind !== STRING || !/^(std(out|err))?$/.test(stream))
    return undefined;
  const text = contentsOf(line, [log], ESCAPES)[0]!;
  const isPartial = text.at(-1) !== LF;
  return { stream, text: isPartial ? text : B.dropEnd(text, 1), isPartial };
}

/** Returns `undefined` if the line is in neither format. */
export function entryOf(line: ByteString): Entry | undefined {
  if (line.at(0) === OPEN_BRACE) return dockerEntry(line);
  const match = CRI_HEADER.exec(latin1String(line.slice(0, MAX_CRI_HEADER_LENGTH)));
  if (!match) return undefined;
  return { stream: match[1]!, text: line.slice(match[0].length), isPartial: match[2] === 'P' };
}
