import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { countWords } from '@bytestring/char8';

export const MEASURES = ['lines', 'words', 'bytes'] as const;
export type Measure = (typeof MEASURES)[number];

/** The counts of one input. It keeps no reference to a chunk, so the caller may reuse the memory. */
export class Counter {
  lines = 0;
  words = 0;
  bytes = 0;
  private inWord = 0;

  constructor(private readonly wanted: readonly Measure[]) {}

  add(chunk: ByteString): void {
    this.bytes += chunk.length;
    if (this.wanted.includes('lines')) this.lines += B.count(chunk, 0x0a);
    if (!this.wanted.includes('words') || chunk.length === 0) return;
    // A word that spans two chunks is counted in both, so one is subtracted.
    this.words += countWords(chunk) - (this.inWord & countWords(B.take(chunk, 1)));
    this.inWord = countWords(B.takeEnd(chunk, 1));
  }
}
