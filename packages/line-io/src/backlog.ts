import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { copyRange } from '@bytestring/bytes-core/extend';
import {
  unsafeAllocate,
  unsafeData,
  unsafeFromParts,
  unsafeStart,
} from '@bytestring/bytes-core/unsafe';

const MOST_SPARE = 2 ** 28;
/** On Node 20. Spare room must not be what takes an allocation past it. */
const LARGEST_ARRAY = 2 ** 32;

function copyInto(source: ByteString, data: Uint8Array, at: number): void {
  copyRange(unsafeData(source), unsafeStart(source), data, at, source.length);
}

/**
 * Bytes waiting to be used, kept in one piece. Appending takes amortised time linear in the chunk,
 * and never changes bytes that were handed out.
 */
export class Backlog {
  bytes = B.empty;
  /** How much unused room of our own follows `bytes`. */
  private spare = 0;

  append(chunk: ByteString): void {
    const { bytes } = this;
    const length = bytes.length + chunk.length;
    let data = unsafeData(bytes);
    let start = unsafeStart(bytes);

    if (bytes.length === 0) {
      this.bytes = chunk;
      this.spare = 0;
      return;
    }
    if (data === unsafeData(chunk) && start + bytes.length === unsafeStart(chunk)) {
      this.spare = 0; // Neighbours already.
    } else if (chunk.length <= this.spare) {
      copyInto(chunk, data, start + bytes.length);
      this.spare -= chunk.length;
    } else {
      const spare = Math.min(bytes.length, MOST_SPARE, Math.abs(LARGEST_ARRAY - length));
      const larger = unsafeAllocate(length + spare);
      this.spare = spare;
      data = unsafeData(larger);
      start = unsafeStart(larger);
      copyInto(bytes, data, start);
      copyInto(chunk, data, start + bytes.length);
    }
    this.bytes = unsafeFromParts(data, start, length);
  }

  prepend(chunk: ByteString): void {
    this.bytes = B.append(chunk, this.bytes);
    this.spare = 0;
  }

  /** Removes and returns the first `count` bytes, or all of them. */
  take(count: number = this.bytes.length): ByteString {
    const { bytes } = this;
    this.bytes = B.drop(bytes, count);
    return B.take(bytes, count);
  }
}
