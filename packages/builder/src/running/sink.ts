import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { copyRange, putUtf8 } from '@bytestring/bytes-core/extend';
import {
  unsafeAllocate,
  unsafeData,
  unsafeFromParts,
  unsafeStart,
} from '@bytestring/bytes-core/unsafe';
import { isSurrogate } from '../encoders/characters.js';

/** The size of a first buffer, where the output may well be short. */
export const smallChunkSize = 4096;

/** The size of the chunks of long output. */
export const defaultChunkSize = 32_768;

/** Above this many bytes, a byte string becomes a chunk of its own instead of being copied. */
export const COPY_THRESHOLD = 8192;

/** Above this many characters, the runtime encodes a string faster than a loop. */
const SHORT_TEXT = 48;

/** Writes short text without surrogates as UTF-8, and gives the index after it. For other text, or without room, it gives -1. */
export function putShortText(text: string, data: Uint8Array, at: number, end: number): number {
  const { length } = text;
  if (length > SHORT_TEXT || 3 * length > end - at) return -1;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x80) data[at++] = code;
    else if (isSurrogate(code)) return -1;
    else at = putUtf8(code, data, at);
  }
  return at;
}

/**
 * A buffer being filled, and the chunks cut from it. Writing only ever goes forward, so a chunk
 * never changes once it is cut.
 */
export abstract class Sink {
  /** @internal */
  declare data: Uint8Array;
  /**
   * Where the next chunk will start.
   * @internal
   */
  declare start: number;
  /** @internal */
  declare at: number;
  /** @internal */
  declare end: number;

  /** @internal */
  constructor(size: number) {
    const buffer = unsafeAllocate(size);
    this.data = unsafeData(buffer);
    this.start = this.at = unsafeStart(buffer);
    this.end = this.at + size;
  }

  /** @internal */
  protected abstract emit(chunk: ByteString): void;

  /**
   * The size of the buffer to take next.
   * @internal
   */
  protected abstract nextSize(): number;

  /**
   * What has been written since the last cut.
   * @internal
   */
  uncut(): ByteString {
    return unsafeFromParts(this.data, this.start, this.at - this.start);
  }

  /** @internal */
  cut(): void {
    if (this.at === this.start) return;
    const chunk = this.uncut();
    this.start = this.at;
    this.emit(chunk);
  }

  /**
   * Moves to a new buffer with at least `room` bytes.
   * @internal
   */
  renew(room: number): void {
    this.cut();
    const buffer = unsafeAllocate(Math.max(room, this.nextSize()));
    this.data = unsafeData(buffer);
    this.start = this.at = unsafeStart(buffer);
    this.end = this.at + buffer.length;
  }

  /**
   * Copies `bytes`, or hands them on as a chunk if there are more than `threshold`.
   * @internal
   */
  putBytes(bytes: ByteString, threshold: number): void {
    if (bytes.length <= threshold && bytes.length <= this.end - this.at) {
      copyRange(unsafeData(bytes), unsafeStart(bytes), this.data, this.at, bytes.length);
      this.at += bytes.length;
    } else {
      this.putLongBytes(bytes, threshold);
    }
  }

  /** @internal */
  private putLongBytes(bytes: ByteString, threshold: number): void {
    if (bytes.length > threshold) {
      this.cut();
      this.emit(bytes);
      return;
    }
    for (let rest = bytes; rest.length > 0;) {
      if (this.at === this.end) this.renew(1);
      const room = this.end - this.at;
      this.putBytes(B.take(rest, room), Infinity);
      rest = B.drop(rest, room);
    }
  }

  /**
   * Writes `text` as UTF-8. A lone surrogate throws, and nothing is written.
   * @internal
   */
  putText(text: string): void {
    const at = putShortText(text, this.data, this.at, this.end);
    if (at >= 0) this.at = at;
    else this.putBytes(B.utf8(text), Infinity);
  }
}
