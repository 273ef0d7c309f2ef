import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  latin1String,
  preview,
  utf8SequenceAt,
  windows1252String,
} from '@bytestring/bytes-core/extend';
import { unsafeStart, unsafeView } from '@bytestring/bytes-core/unsafe';
import { invalidText, type Pipeline } from './pipeline.js';

const NOT_ASCII = /[\x80-\xff]/g;
/** Few enough arguments for any engine's stack. A global `replace` takes dozens of bytes a match. */
const REPAIR_STEP = 8192;

const repairedAscii = (bytes: ByteString): string =>
  String.fromCharCode(...Array.from(bytes, (byte) => (byte > 0x7f ? 0xfffd : byte)));

/**
 * Turns the lines of a pipeline into strings. Each chunk becomes one Latin-1 string, of which an
 * ASCII line is just a substring; only the other lines need decoding.
 */
export class LineDecoder {
  private chunk = B.empty;
  private text = '';
  /** The position in `text` of the next byte above 0x7F. */
  private nextHigh = 0;

  constructor(private readonly pipeline: Pipeline) {}

  decode(line: ByteString, lineNumber: number): string {
    const { chunk, joining } = this.pipeline.splitter;
    if (joining) return this.decodeAny(line, lineNumber);
    if (chunk !== this.chunk) {
      this.chunk = chunk;
      this.text = latin1String(chunk);
      this.nextHigh = B.isAscii(chunk) ? chunk.length : -1;
    }
    const from = unsafeStart(line) - unsafeStart(chunk);
    const to = from + line.length;
    if (this.nextHigh < from) {
      NOT_ASCII.lastIndex = from;
      this.nextHigh = NOT_ASCII.test(this.text) ? NOT_ASCII.lastIndex - 1 : chunk.length;
    }
    return this.nextHigh >= to ? this.text.slice(from, to) : this.decodeAny(line, lineNumber);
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
          this.refuse(
            line,
            lineNumber,
            B.findIndex(line, (byte) => byte > 0x7f),
          );
        return B.chunksOf(line, REPAIR_STEP).map(repairedAscii).join('');
      default: {
        const text = line.toString();
        if (!lenient && text.includes('\ufffd'))
          this.refuse(line, lineNumber, firstInvalidUtf8(unsafeView(line)));
        return text;
      }
    }
  }

  /** Throws, if `at` is a position in `line`. */
  private refuse(line: ByteString, lineNumber: number, at: number): void {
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

function firstInvalidUtf8(data: Uint8Array): number {
  for (let at = 0, size; at < data.length; at += size) {
    size = utf8SequenceAt(data, at, data.length);
    if (size <= 0) return at;
  }
  return -1;
}
