import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { copyRange } from '@bytestring/bytes-core/extend';
import {
  unsafeAllocate,
  unsafeData,
  unsafeFromParts,
  unsafeStart,
} from '@bytestring/bytes-core/unsafe';

const MAX_SPARE_CAPACITY = 2 ** 28;
/** The size of the largest typed array on Node 20. Spare capacity must not push an allocation past it. */
const MAX_ARRAY_LENGTH = 2 ** 32;

function copyInto(source: ByteString, data: Uint8Array, at: number): void {
  copyRange(unsafeData(source), unsafeStart(source), data, at, source.length);
}

/**
 * A queue of bytes, stored contiguously. Appending takes amortised time linear in the length of the chunk,
 * and never changes bytes that have already been returned.
 */
export class ByteQueue {
  length = 0;
  /** The content is `data[start..start + length)`. */
  data = unsafeData(B.empty);
  start = 0;
  /** How many unused bytes follow the content in a buffer that this queue allocated. */
  private spare = 0;

  get bytes(): ByteString {
    return unsafeFromParts(this.data, this.start, this.length);
  }

  append(chunk: ByteString): void {
    const end = this.start + this.length;
    if (this.length === 0) {
      this.setContent(chunk, 0);
      return;
    }
    if (this.data === unsafeData(chunk) && end === unsafeStart(chunk)) {
      this.spare = 0; // The chunk already follows the content in memory.
    } else {
      if (chunk.length > this.spare) this.grow(chunk.length);
      copyInto(chunk, this.data, this.start + this.length);
      this.spare -= chunk.length;
    }
    this.length += chunk.length;
  }

  /**
   * Returns a copy of `array` that is about to be appended. Short content is moved in front of that copy, so
   * that appending need not make a second one.
   */
  copyForAppend(array: Uint8Array): ByteString {
    const { length } = this;
    if (length > array.length / 4) return B.from(array);
    const joined = B.append(this.bytes, array);
    this.setContent(B.take(joined, length), 0);
    return B.drop(joined, length);
  }

  prepend(chunk: ByteString): void {
    this.setContent(B.append(chunk, this.bytes), 0);
  }

  /** Removes and returns the first `count` bytes, or all bytes if there are fewer. */
  take(count: number = this.length): ByteString {
    const length = Math.min(count, this.length);
    return this.cut(length, length);
  }

  /** Removes `count` bytes, which must be there, and returns the first `length` of them. */
  cut(length: number, count: number): ByteString {
    const { data, start } = this;
    this.drop(count);
    return unsafeFromParts(data, start, length);
  }

  /** Removes `count` bytes, which must be there. */
  drop(count: number): void {
    this.start += count;
    this.length -= count;
  }

  private grow(needed: number): void {
    const { bytes } = this;
    const length = bytes.length + needed;
    const spare = Math.min(bytes.length, MAX_SPARE_CAPACITY, Math.abs(MAX_ARRAY_LENGTH - length));
    const larger = unsafeAllocate(length + spare);
    copyInto(bytes, unsafeData(larger), unsafeStart(larger));
    this.setContent(B.take(larger, bytes.length), needed + spare);
  }

  private setContent(bytes: ByteString, spare: number): void {
    this.data = unsafeData(bytes);
    this.start = unsafeStart(bytes);
    this.length = bytes.length;
    this.spare = spare;
  }
}
