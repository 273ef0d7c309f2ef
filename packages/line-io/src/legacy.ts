/**
 * Haskell's `hGetLine`, for programs that are being ported.
 *
 * @module
 */
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { warnDeprecated } from '@bytestring/bytes-core/extend';
import type { ReaderSync } from './reader/reader-sync.js';
import type { Reader } from './reader/reader.js';

function orThrow(line: ByteString | undefined): ByteString {
  if (line) return line;
  throw new ByteStringError('UNEXPECTED_END', 'hGetLine: the input has ended.');
}

/**
 * Reads the next line as Haskell does: it keeps a CR before the LF, and throws at the end of the input.
 *
 * @deprecated It leaves a CR on each line of a Windows file. Use `reader.readLine()`.
 */
export function hGetLine(reader: ReaderSync): ByteString;
/** @deprecated It leaves a CR on each line of a Windows file. Use `reader.readLine()`. */
export function hGetLine(reader: Reader): Promise<ByteString>;
export function hGetLine(reader: Reader | ReaderSync): ByteString | Promise<ByteString> {
  warnDeprecated(
    'BYTESTRING_DEP003',
    'hGetLine from @bytestring/line-io/legacy keeps the CR of a CRLF. Use reader.readLine().',
  );
  const { newline } = reader;
  reader.newline = 'lf';
  try {
    const line = reader.readLine();
    return line instanceof Promise ? line.then(orThrow) : orThrow(line);
  } finally {
    reader.newline = newline;
  }
}
