import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { checkChoice, checkSize } from '@bytestring/bytes-core/extend';

export const LF = 0x0a;
export const CR = 0x0d;

/**
 * What ends a line.
 *
 * - `'lf-or-crlf'`: LF or CRLF. A lone CR is data.
 * - `'lf'`: only LF. Every CR is data.
 * - `'any'`: LF, CRLF or a lone CR.
 */
export type Newline = 'lf-or-crlf' | 'lf' | 'any';

/** A byte, bytes, or an ASCII string. */
export type Delimiter = number | string | ByteString | Uint8Array;

/** Options of every function that reads lines. */
export interface LineOptions {
  /** The default is `'lf-or-crlf'`. */
  readonly newline?: Newline | undefined;
  /** A byte, bytes or an ASCII string that end a line, in place of `newline`. */
  readonly delimiter?: Delimiter | undefined;
  /** Makes a last line without its end throw `UNEXPECTED_END`. In a protocol, such a line was cut. */
  readonly requireEnd?: boolean | undefined;
  /** Whether a line includes what ended it. */
  readonly keepEnds?: boolean | undefined;
  /** The most bytes in a line, without its end. More throws `LINE_TOO_LONG`. The default is 64 MiB. */
  readonly maxLineLength?: number | undefined;
  /**
   * With `'auto'`, the default, a UTF-8 byte order mark is dropped, UTF-16 that has one is turned
   * into UTF-8, and UTF-32 is refused. `'keep'` leaves the bytes alone.
   */
  readonly bom?: 'auto' | 'keep' | undefined;
  /**
   * Leaves the source open however the reading stops, just after the last line that was delivered.
   * A reader, `stdin()` and a `descriptor` are always left so. Bytes and a `file` start anew each time.
   */
  readonly keepOpen?: boolean | undefined;
  /** Stops the reading with the signal's reason. It is checked before each line. */
  readonly signal?: AbortSignal | undefined;
  /** Called after each chunk of at most 64 KiB. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** How far the reading has come. */
export interface Progress {
  /** The bytes read from the source. */
  readonly bytes: number;
  /** The lines found in them. */
  readonly lines: number;
}

/** The encodings that `textLines` reads. `'latin1'` is true ISO-8859-1. */
export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1' | 'ascii' | 'windows-1252';

/** Options of `textLines`. */
export interface TextLineOptions extends LineOptions {
  /** The default is `'utf-8'`. A byte order mark overrides it, unless `bom` is `'keep'`. */
  readonly encoding?: TextEncoding | undefined;
  /** Invalid text throws `INVALID_ENCODING` by default. `'replace'` puts U+FFFD in its place. */
  readonly onError?: 'throw' | 'replace' | undefined;
}

export function checkNewline(newline: Newline = 'lf-or-crlf'): Newline {
  return checkChoice(newline, ['lf-or-crlf', 'lf', 'any'], 'newline');
}

export function checkMaxLineLength(maxLineLength: number = 64 * 1024 * 1024): number {
  return checkSize(maxLineLength, 0, 'maxLineLength');
}

export function lineTooLong(limit: number, offset: number, line?: number): ByteStringError {
  const which = line === undefined ? 'The line' : `Line ${line}`;
  const message = `${which} at offset ${offset} is longer than the limit of ${limit} bytes. Check the line ends, or raise maxLineLength.`;
  return new ByteStringError('LINE_TOO_LONG', message, { offset, line });
}

export function lineUnfinished(offset: number, line?: number): ByteStringError {
  const which = line === undefined ? 'the line' : `line ${line}`;
  const message = `The input ends inside ${which} at offset ${offset}, which has no line end.`;
  return new ByteStringError('UNEXPECTED_END', message, { offset, line });
}
