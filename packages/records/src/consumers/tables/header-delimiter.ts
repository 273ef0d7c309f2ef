import type { ByteString } from '@bytestring/bytes-core';
import { unsafeData, unsafeStart } from '@bytestring/bytes-core/unsafe';
import { COMMA, QUOTE, TAB } from '../../core/ascii.js';
import { isBlank, isLineEnd } from '../../core/bytes.js';
import type { Decoder } from '../../core/decoder.js';
import { LINES } from '../../core/framing.js';
import { optionsOf } from '../../core/options.js';
import { scannerOf } from '../../core/record-scanner.js';
import type { Dialect } from '../../dialect.js';

const SEMICOLON = 0x3b;
const PIPE = 0x7c;
/** This much of the input is searched for the delimiter. */
const SEARCHED_BYTES = 262_144;

/** Returns the input from the first line that is neither skipped nor a comment. */
function fromHeader(bytes: ByteString, dialect: Dialect): ByteString {
  if (!dialect.skipLines && !dialect.comment) return bytes;
  const options = optionsOf(dialect);
  const scanner = scannerOf(bytes, LINES, options, options.skipLines);
  scanner.ended = true;
  let line;
  do line = scanner.next();
  while (line?.isComment);
  return bytes.slice(line?.start ?? bytes.length);
}

/**
 * Returns the comma, semicolon, tab or pipe that the first row has outside quotes. Returns a comma if the
 * row has none of them, or more than one kind.
 */
export function delimiterOfHeader(input: ByteString, dialect: Dialect, decoder: Decoder): string {
  const bytes = fromHeader(decoder.push(input.slice(0, SEARCHED_BYTES), true), dialect);
  const quote = dialect.quote === undefined ? QUOTE : dialect.quote && dialect.quote.charCodeAt(0);
  const data = unsafeData(bytes);
  let found: number | undefined;
  let hasText = false;
  // A quote opens only at the start of a field, or as the second of a pair.
  let mayOpen = true;
  let inQuotes = false;
  for (let at = unsafeStart(bytes), end = at + bytes.length; at < end; at++) {
    const byte = data[at]!;
    if (byte === quote && (inQuotes || mayOpen)) {
      inQuotes = !inQuotes;
      hasText = mayOpen = true;
    } else if (inQuotes) {
      continue;
    } else if (isLineEnd(byte)) {
      if (hasText) break;
      found = undefined;
    } else if (byte === COMMA || byte === SEMICOLON || byte === TAB || byte === PIPE) {
      found = (found ?? byte) === byte ? byte : COMMA;
      mayOpen = true;
    } else if (!isBlank(byte)) {
      hasText = true;
      mayOpen = false;
    }
  }
  return String.fromCharCode(found ?? COMMA);
}
