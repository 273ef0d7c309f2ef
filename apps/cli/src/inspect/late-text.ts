import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { SAMPLE } from '../input/detection.js';

const [LF, SPACE] = [0x0a, 0x20];
/** Enough for the word in which the first byte beyond ASCII stands. */
const LEAD = 32;

/** Gathers the lines that are not ASCII. They tell the encoding of a file whose start does not. */
export class LateText {
  private readonly pieces: ByteString[] = [];
  private room = SAMPLE;

  add(line: ByteString): void {
    if (this.room <= 0 || B.isAscii(line)) return;
    const start = Math.max(B.findIndex(line, (byte) => byte > 0x7f) - LEAD, 0);
    // The file is known to be text, so nothing here may pass for a mark, a signature or binary data.
    const text = B.map(line.slice(start, start + this.room), (byte) => Math.max(byte, SPACE));
    const isCut = start + text.length < line.length;
    this.pieces.push(B.singleton(SPACE), isCut ? text : B.snoc(text, LF));
    this.room -= text.length;
  }

  get sample(): ByteString {
    return B.concat(this.pieces);
  }
}
