import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  findInvalidUtf8,
  latin1String,
  preview,
  windows1252String,
} from '@bytestring/bytes-core/extend';
import { unsafeStart } from '@bytestring/bytes-core/unsafe';
import { invalidText, type Pipeline } from './pipeline.js';

const NOT_ASCII = /[\x80-\xff]/g;
/**
 * How many bytes are repaired per call, which is few enough arguments for any engine's stack. A global
 * `replace` is avoided because it uses dozens of bytes of memory per match.
 */
const REPAIR_CHUNK_SIZE = 8192;

const repairedAscii = (bytes: ByteString): string =>
  String.fromCharCode(...Array.from(bytes, (byte) => (byte > 0x7f ? 0xfffd : byte)));

/**
 * Converts the lines of a pipeline to strings. Each chunk becomes one Latin-1 string, and an ASCII line is
 * just a substring of it. Only the other lines need decoding.
 */
export class LineDecoder {
  private chunk = B.empty;
  private text = '';
  /** The position in `text` of the next byte above 0x7F. */
  private nextNonAscii = 0;

  constructor(private readonly pipeline: Pipeline) {}

  decode(line: ByteString, lineNumber: number): string {
    const { chunk, joining } = this.pipeline.splitter;
    if (joining) return this.decodeAny(line, lineNumber);
    if (chunk !== this.chunk) {
      this.chunk = chunk;
      this.text = latin1String(chunk);
      this.nextNonAscii = B.isAscii(chunk) ? chunk.length : -1;
    }
    const from = unsafeStart(line) - unsafeStart(chunk);
    const to = from + line.length;
    if (this.nextNonAscii < from) {
      NOT_ASCII.lastIndex = from;
      this.nextNonAscii = NOT_ASCII.test(this.text) ? NOT_ASCII.lastIndex - 1 : chunk.length;
    }
    return this.nextNonAscii >= to ? this.text.slice(from, to) : this.decodeAny(line, lineNumber);
  }

  private decodeAny(line: ByteString, lineNumber: number): string {
    const { encoding, lenient } = this.pipeline;
    switch (encoding) {
      case 'latin1':
        return latin1String(line);
      case 'windows-1252':
        return windows1252String(line);
      case 'ascii':
        if (B.isAscii(line)) return latin1String(line);
        if (!lenient)
          this.throwIfInvalid(
            line,
            lineNumber,
            B.findIndex(line, (byte) => byte > 0x7f),
          );
        return B.chunksOf(line, REPAIR_CHUNK_SIZE).map(repairedAscii).join('');
      default: {
        const text = B.toStringLossy(line);
        if (!lenient && text.includes('\ufffd'))
          this.throwIfInvalid(line, lineNumber, findInvalidUtf8(line));
        return text;
      }
    }
  }

  /** Throws `INVALID_ENCODING` for position `at` in `line`, unless `at` is negative. */
  private throwIfInvalid(line: ByteString, lineNumber: number, at: number): void {
    if (at < 0) return;
    const { encoding, splitter } = this.pipeline;
    throw invalidText(
      encoding,
      preview(line.slice(at, at + 4)),
      lineNumber,
      splitter.offsetOf(line) + at,
    );
  }
}
