/**
 * Splits delimited lines into fields, with CSV quoting.
 *
 * @module
 */
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import {
  checkBytes,
  checkSize,
  delimiterByte,
  invalidArgument,
  preview,
} from '@bytestring/bytes-core/extend';
import { unsafeIndex, unsafeSlice } from '@bytestring/bytes-core/unsafe';
import { ByteQueue } from './byte-queue.js';
import { LF } from './options.js';

const QUOTE = 0x22;

/** Options of a `FieldSplitter`. */
export interface FieldOptions {
  /** Whether to drop spaces and tabs around a field. Spaces and tabs inside quotes are always kept. */
  readonly trim?: boolean | undefined;
  /** The maximum length in bytes of a quoted field that spans lines. The default is 64 MiB. */
  readonly maxFieldLength?: number | undefined;
}

/**
 * Splits lines into fields. A field that starts with `"` runs to the closing `"`, and may hold
 * delimiters, doubled quotes and line ends, which become LF. A quote elsewhere is data.
 *
 * @deprecated It turns a quoted CRLF into LF. Use `rows` or `records` of `@bytestring/records`.
 *
 * @example
 * const splitter = new FieldSplitter(0x2c);
 * splitter.push(utf8('1,"two')); // => undefined
 * splitter.push(utf8('lines"')); // => [utf8('1'), utf8('two\nlines')]
 */
export class FieldSplitter {
  /** @internal */
  private readonly delimiter: number;
  /** @internal */
  private readonly trim: boolean;
  /** @internal */
  private readonly limit: number;
  /** @internal */
  private readonly quoted = new ByteQueue();
  /**
   * The fields of the current record so far, while a quoted field is still open.
   * @internal
   */
  private unfinished: ByteString[] | undefined;

  constructor(
    delimiter: number | string,
    { trim = false, maxFieldLength = 64 * 1024 * 1024 }: FieldOptions = {},
  ) {
    this.delimiter = delimiterByte(delimiter, 'FieldSplitter');
    if (this.delimiter === QUOTE)
      throw invalidArgument('FieldSplitter', 'a delimiter that is not a quote', delimiter);
    this.trim = trim;
    this.limit = checkSize(maxFieldLength, 0, 'maxFieldLength');
  }

  /**
   * Whether the last line ended inside quotes. At the end of the input, `true` means that a closing quote
   * is missing.
   */
  get inQuotes(): boolean {
    return this.unfinished !== undefined;
  }

  /**
   * Returns the fields of the record that `line` completes, or `undefined` if the line ends inside quotes.
   * Text after a closing quote throws `INVALID_SYNTAX`, and the next line then starts a new record.
   */
  push(line: ByteString): ByteString[] | undefined {
    const { length } = checkBytes(line, 'push');
    let resuming = this.inQuotes;
    const fields = this.unfinished ?? [];
    this.unfinished = undefined;

    for (let at = 0; at <= length; at++, resuming = false) {
      if (!resuming) at = this.skipPadding(line, at);
      if (resuming || (at < length && unsafeIndex(line, at) === QUOTE)) {
        at = this.readQuoted(line, resuming ? at : at + 1, resuming);
        if (at < 0) {
          this.unfinished = fields;
          return undefined;
        }
        fields.push(this.quoted.take());
        at = this.skipPadding(line, at);
        if (at < length && unsafeIndex(line, at) !== this.delimiter) {
          const message = `Found ${preview(B.drop(line, at))} after a closing quote. Double a quote that is part of the text.`;
          throw new ByteStringError('INVALID_SYNTAX', message, { offset: at });
        }
      } else {
        const from = at;
        while (at < length && unsafeIndex(line, at) !== this.delimiter) at++;
        let to = at;
        while (to > from && this.isPadding(unsafeIndex(line, to - 1))) to--;
        fields.push(unsafeSlice(line, from, to));
      }
    }
    return fields;
  }

  /**
   * Collects quoted text. Returns the position after the closing quote, or -1 if the line ends first.
   * @internal
   */
  private readQuoted(line: ByteString, from: number, resuming: boolean): number {
    const { quoted } = this;
    for (let at; (at = B.indexOf(line, QUOTE, from)) >= 0; from = at + 2) {
      const doubled = line.at(at + 1) === QUOTE;
      quoted.append(unsafeSlice(line, from, doubled ? at + 1 : at));
      if (doubled) continue;
      if (resuming) this.checkLength();
      return at + 1;
    }
    quoted.append(B.drop(line, from));
    quoted.append(B.singleton(LF));
    this.checkLength();
    return -1;
  }

  /** @internal */
  private checkLength(): void {
    const { quoted, limit } = this;
    if (quoted.bytes.length <= limit) return;
    quoted.take();
    throw new ByteStringError(
      'LIMIT_EXCEEDED',
      `A quoted field is longer than the limit of ${limit} bytes. A closing quote may be missing.`,
    );
  }

  /** @internal */
  private isPadding(byte: number): boolean {
    return this.trim && (byte === 0x20 || byte === 0x09) && byte !== this.delimiter;
  }

  /** @internal */
  private skipPadding(line: ByteString, at: number): number {
    while (at < line.length && this.isPadding(unsafeIndex(line, at))) at++;
    return at;
  }
}
