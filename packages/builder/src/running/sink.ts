import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { copyRange, Opaque, putUtf8 } from '@bytestring/bytes-core/extend';
import {
  unsafeAllocate,
  unsafeData,
  unsafeFromParts,
  unsafeStart,
} from '@bytestring/bytes-core/unsafe';
import { isSurrogate } from '../encoders/characters.js';

/** A size for the first buffer when the output is likely to be short. */
export const smallChunkSize = 4096;

/** The size of the chunks of long output. */
export const defaultChunkSize = 32_768;

/** A byte string longer than this becomes a separate chunk instead of being copied. */
export const COPY_THRESHOLD = 8192;

/** Above this many characters, the runtime encodes a string faster than a loop. */
const MAX_SHORT_TEXT_LENGTH = 48;

/**
 * Writes short text without surrogates as UTF-8, and returns the index after it. Returns -1 for any
 * other text, or if there may not be enough room.
 */
export function putShortText(text: string, data: Uint8Array, at: number, end: number): number {
  const { length } = text;
  if (length > MAX_SHORT_TEXT_LENGTH || 3 * length > end - at) return -1;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x80) data[at++] = code;
    else if (isSurrogate(code)) return -1;
    else at = putUtf8(code, data, at);
  }
  return at;
}

/**
 * A buffer that is being filled, and from which finished chunks are sliced. The write position only
 * moves forward, so a finished chunk never changes.
 */
export abstract class Sink extends Opaque {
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
    super();
    const buffer = unsafeAllocate(size);
    this.data = unsafeData(buffer);
    this.start = this.at = unsafeStart(buffer);
    this.end = this.at + size;
  }

  /** @internal */
  protected abstract emit(chunk: ByteString): void;

  /**
   * Returns the size of the next buffer to allocate.
   * @internal
   */
  protected abstract nextSize(): number;

  /**
   * Returns the bytes written since the last chunk ended.
   * @internal
   */
  pendingBytes(): ByteString {
    return unsafeFromParts(this.data, this.start, this.at - this.start);
  }

  /** @internal */
  endChunk(): void {
    if (this.at === this.start) return;
    const chunk = this.pendingBytes();
    this.start = this.at;
    this.emit(chunk);
  }

  /**
   * Ends the current chunk, and switches to a new buffer of at least `room` bytes.
   * @internal
   */
  nextBuffer(room: number): void {
    this.endChunk();
    const buffer = unsafeAllocate(Math.max(room, this.nextSize()));
    this.data = unsafeData(buffer);
    this.start = this.at = unsafeStart(buffer);
    this.end = this.at + buffer.length;
  }

  /**
   * Copies `bytes` into the buffer, or emits them as a separate chunk if there are more than
   * `threshold`.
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
      this.endChunk();
      this.emit(bytes);
      return;
    }
    for (let rest = bytes; rest.length > 0;) {
      if (this.at === this.end) this.nextBuffer(1);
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
