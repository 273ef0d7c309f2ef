import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import {
  checkChoice,
  checkOptions,
  checkSize,
  type OptionNames,
} from '@bytestring/bytes-core/extend';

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
  /** A custom line end to use instead of `newline`: a byte, bytes or an ASCII string. */
  readonly delimiter?: Delimiter | undefined;
  /**
   * Throws `UNEXPECTED_END` if the last line has no line end, which in a protocol means that it was
   * truncated. The default is `true` for a TCP or TLS socket, and `false` for any other source.
   */
  readonly requireEnd?: boolean | undefined;
  /** Whether each line includes its line end. */
  readonly keepEnds?: boolean | undefined;
  /**
   * The maximum length of a line in bytes, excluding its line end. A longer line throws `LINE_TOO_LONG`.
   * The default is 64 MiB.
   */
  readonly maxLineLength?: number | undefined;
  /**
   * How to treat a byte order mark. With `'auto'`, the default, a UTF-8 mark is dropped, UTF-16 with a mark
   * is converted to UTF-8, and UTF-32 throws `UNSUPPORTED_ENCODING`. `'keep'` leaves the bytes unchanged.
   */
  readonly bom?: 'auto' | 'keep' | undefined;
  /**
   * Leaves the source open however reading stops, positioned just after the last line that was delivered. A
   * reader, `stdin()` and a `descriptor` are always left open in this way. Bytes and a `file` are read from
   * the start each time.
   */
  readonly keepOpen?: boolean | undefined;
  /**
   * Stops reading and throws the signal's reason. The signal is checked before each line, or before each
   * chunk in the functions that return batches or streams.
   */
  readonly signal?: AbortSignal | undefined;
  /** Called after each chunk. Chunks are at most 64 KiB, except in `lineStream` and `textLineStream`. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** How much of the input has been read. */
export interface Progress {
  /** The number of bytes read from the source. */
  readonly bytes: number;
  /** The number of lines found in those bytes. */
  readonly lines: number;
}

/** The encodings that `textLines` reads. `'latin1'` is true ISO-8859-1. */
export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1' | 'ascii' | 'windows-1252';

/** Options of `textLines`. */
export interface TextLineOptions extends LineOptions {
  /** The default is `'utf-8'`. A byte order mark overrides it, unless `bom` is `'keep'`. */
  readonly encoding?: TextEncoding | undefined;
  /** By default, invalid text throws `INVALID_ENCODING`. `'replace'` substitutes U+FFFD for it. */
  readonly onError?: 'throw' | 'replace' | undefined;
}

/** Options of one read. */
export interface ReadOptions {
  /** Makes this read fail with the signal's reason. An aborted read consumes nothing. */
  readonly signal?: AbortSignal | undefined;
}

const LINE_OPTIONS: OptionNames<LineOptions> = {
  newline: true,
  delimiter: true,
  requireEnd: true,
  keepEnds: true,
  maxLineLength: true,
  bom: true,
  keepOpen: true,
  signal: true,
  onProgress: true,
};

const READ_OPTIONS: OptionNames<ReadOptions> = { signal: true };

export const checkLineOptions = (options: LineOptions, caller: string): LineOptions =>
  checkOptions(options, LINE_OPTIONS, caller);

export function checkTextLineOptions(options: TextLineOptions, caller: string): TextLineOptions {
  const names: OptionNames<TextLineOptions> = { ...LINE_OPTIONS, encoding: true, onError: true };
  return checkOptions(options, names, caller);
}

export const checkReadOptions = (
  options: ReadOptions | undefined,
  caller: string,
): ReadOptions | undefined => checkOptions(options, READ_OPTIONS, caller);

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
