import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { ENCODING_SAMPLE_SIZE } from '../input/detection.js';

const [LF, SPACE] = [0x0a, 0x20];
/** How many bytes to keep before the first non-ASCII byte. This is enough for the word that contains it. */
const LEADING_BYTES = 32;

/** Collects non-ASCII lines, to detect the encoding of a file whose start does not reveal it. */
export class NonAsciiSampler {
  private readonly pieces: ByteString[] = [];
  private remaining = ENCODING_SAMPLE_SIZE;

  add(line: ByteString): void {
    if (this.remaining <= 0 || B.isAscii(line)) return;
    const start = Math.max(B.findIndex(line, (byte) => byte > 0x7f) - LEADING_BYTES, 0);
    // The file is known to be text, so the sample must not look like a byte order mark, a file signature
    // or binary data.
    const text = B.map(line.slice(start, start + this.remaining), (byte) => Math.max(byte, SPACE));
    const isTruncated = start + text.length < line.length;
    this.pieces.push(B.singleton(SPACE), isTruncated ? text : B.snoc(text, LF));
    this.remaining -= text.length;
  }

  get sample(): ByteString {
    return B.concat(this.pieces);
  }
}
