import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { createTranscoder } from '@bytestring/text-convert';
import { DataError } from '../errors.js';
import type { ConvertOptions } from './options.js';

/**
 * Returns a function that converts every line end to `style`. A CR at the end of one chunk and an LF at
 * the start of the next count as one line end.
 */
export function lineEndConverter(style: ConvertOptions['newline']): (text: string) => string {
  if (style === 'keep') return (text) => text;
  const end = { lf: '\n', crlf: '\r\n', cr: '\r' }[style];
  let afterCr = false;
  return (text) => {
    const rest = afterCr && text.startsWith('\n') ? text.slice(1) : text;
    if (text !== '') afterCr = text.endsWith('\r');
    return rest.replace(/\r\n?|\n/g, end);
  };
}

/**
 * Throws if the input turns out to be UTF-16, UTF-32 or binary data after its start, because LF and CR
 * bytes are not line ends there. The signs are an LF or CR between zero bytes, or a zero byte in input
 * that is not UTF-8.
 */
export class LineEndValidator {
  isUtf8 = true;
  private readonly validator = createTranscoder('utf-8');
  private firstZero: number | undefined;
  private tail = '';
  private offset = 0;

  /** Checks one chunk. Pass `undefined` at the end of the input. */
  check(chunk: ByteString | undefined): void {
    if (this.isUtf8) this.validate(chunk);
    const bytes = chunk ?? B.empty;
    const zero = B.indexOf(bytes, 0);
    if (zero >= 0) this.firstZero ??= this.offset + zero;
    const isWide = zero >= 0 && /\0[\r\n]\0/.test(this.tail + latin1String(bytes));
    this.tail = (this.tail + latin1String(B.takeEnd(bytes, 2))).slice(-2);
    this.offset += bytes.length;
    if (isWide || (this.firstZero !== undefined && !this.isUtf8))
      throw new DataError(
        `Offset ${this.firstZero!}: the input has zero bytes, as UTF-16 and binary data do. If it is text, specify its encoding with --from.`,
      );
  }

  private validate(chunk: ByteString | undefined): void {
    try {
      if (chunk) this.validator.write(chunk);
      else this.validator.end();
    } catch (error) {
      if (!B.isByteStringError(error, 'INVALID_ENCODING')) throw error;
      this.isUtf8 = false;
    }
  }
}
