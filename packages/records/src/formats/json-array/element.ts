// Finds where an element of an array ends, by its brackets and quotes alone. The splitter validates it.
import * as ascii from '../../scan/ascii.js';
import { isLineEnd } from '../../scan/bytes.js';
import type { Scan } from '../../scan/framing.js';
import { MAX_DEPTH } from '../json-lines/limits.js';

export class ElementScan implements Scan {
  length = 0;
  lineEnds = 0;
  private depth = 0;
  private isInString = false;
  private isEscaped = false;

  /**
   * Continues through the element at `start`, and returns whether it has ended before `end`. It also ends where it
   * cannot be valid, so that a missing quote does not take in the rest of the input.
   */
  run(data: Uint8Array, start: number, end: number): boolean {
    for (; start + this.length < end; this.length++) {
      const at = start + this.length;
      const byte = data[at]!;
      if (this.depth === 0 && !this.isInString && this.length > 0 && endsScalar(byte)) return true;
      if (byte === ascii.CR || (byte === ascii.LF && data[at - 1] !== ascii.CR)) this.lineEnds++;
      if (this.endsAfter(byte)) return ++this.length > 0;
    }
    return false;
  }

  private endsAfter(byte: number): boolean {
    if (this.isInString) {
      this.isInString = this.isEscaped || byte !== ascii.QUOTE;
      this.isEscaped = !this.isEscaped && byte === ascii.BACKSLASH;
      return isLineEnd(byte) || (!this.isInString && this.depth === 0);
    }
    this.isInString = byte === ascii.QUOTE;
    if (byte === ascii.OPEN_BRACE || byte === ascii.OPEN_BRACKET) return ++this.depth > MAX_DEPTH;
    return (byte === ascii.CLOSE_BRACE || byte === ascii.CLOSE_BRACKET) && --this.depth <= 0;
  }
}

const endsScalar = (byte: number): boolean =>
  byte <= ascii.SPACE || byte === ascii.COMMA || byte === ascii.CLOSE_BRACKET;
