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
export class ByteQueue {
  length = 0;
  private data = unsafeData(B.empty);
  private start = 0;
  /** How much unused room of our own follows the bytes. */
  private spare = 0;

  get bytes(): ByteString {
    return unsafeFromParts(this.data, this.start, this.length);
  }

  append(chunk: ByteString): void {
    const end = this.start + this.length;
    if (this.length === 0) {
      this.hold(chunk, 0);
      return;
    }
    if (this.data === unsafeData(chunk) && end === unsafeStart(chunk)) {
      this.spare = 0; // Neighbours already.
    } else {
      if (chunk.length > this.spare) this.makeRoom(chunk.length);
      copyInto(chunk, this.data, this.start + this.length);
      this.spare -= chunk.length;
    }
    this.length += chunk.length;
  }

  prepend(chunk: ByteString): void {
    this.hold(B.append(chunk, this.bytes), 0);
  }

  /** Removes and returns the first `count` bytes, or all of them. */
  take(count: number = this.length): ByteString {
    const length = Math.min(count, this.length);
    return this.cut(length, length);
  }

  /** Removes `count` bytes, which must be there, and returns the first `length` of them. */
  cut(length: number, count: number): ByteString {
    const { data, start } = this;
    this.start = start + count;
    this.length -= count;
    return unsafeFromParts(data, start, length);
  }

  private makeRoom(needed: number): void {
    const { bytes } = this;
    const length = bytes.length + needed;
    const spare = Math.min(bytes.length, MOST_SPARE, Math.abs(LARGEST_ARRAY - length));
    const larger = unsafeAllocate(length + spare);
    copyInto(bytes, unsafeData(larger), unsafeStart(larger));
    this.hold(B.take(larger, bytes.length), needed + spare);
  }

  private hold(bytes: ByteString, spare: number): void {
    this.data = unsafeData(bytes);
    this.start = unsafeStart(bytes);
    this.length = bytes.length;
    this.spare = spare;
  }
}
