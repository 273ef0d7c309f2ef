import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { CR, LF } from './ascii.js';
import { isLineEnd } from './bytes.js';

/** It is `start` if there is none. */
function afterLastLineEnd(data: Uint8Array, start: number, end: number): number {
  while (end > start && !isLineEnd(data[end - 1])) end--;
  return end;
}

/**
 * The input that is not yet read, in one piece: in the kernel's memory whenever it fits there. The
 * input takes at most the first half of `data`, and the second half is for unescaped copies of fields.
 */
export class Window {
  data: Uint8Array;
  /** Where the next record starts. */
  start = 0;
  /** The position after the last line end. */
  linesEnd = 0;
  end = 0;

  constructor(
    private readonly home: Uint8Array,
    /** The position in the input of `data[0]`. */
    public offset: number,
  ) {
    this.data = home;
  }

  /** A window on `bytes` themselves, in which to find records. It has no room for copies or more input. */
  static around(bytes: ByteString): Window {
    const window = new Window(unsafeView(bytes), 0);
    window.end = bytes.length;
    window.linesEnd = afterLastLineEnd(window.data, 0, bytes.length);
    return window;
  }

  get isHome(): boolean {
    return this.data === this.home;
  }

  /** Whether the last record ended at a CR, to which an LF in the next chunk would belong. */
  get awaitsLf(): boolean {
    return this.start === this.end && this.end > 0 && this.data[this.end - 1] === CR;
  }

  /** Forgets its bytes, for input that starts at `offset`. */
  reset(offset: number): void {
    this.data = this.home;
    this.start = this.linesEnd = this.end = 0;
    this.offset = offset;
  }

  /** Writes an LF after a last line that has none, if there is room, and gives the position after the last line end. */
  terminate(): number {
    const { data, linesEnd, end } = this;
    if (linesEnd === end || 2 * end === data.length) return linesEnd;
    data[end] = LF;
    return end + 1;
  }

  /** Moves the unread bytes to the front, and adds `chunk`. Amortised, that is linear in the chunk. */
  append(chunk: ByteString): void {
    if (chunk.length === 0) return;
    if (this.awaitsLf && chunk.at(0) === LF) {
      chunk = chunk.slice(1);
      this.offset++;
    }
    const { data, start, end, home } = this;
    const kept = end - start;
    const size = kept + chunk.length;
    const target =
      2 * size <= home.length
        ? home
        : 2 * size <= data.length
          ? data
          : new Uint8Array(3 * size + (size & 1));
    if (target !== data) target.set(data.subarray(start, end));
    else if (start > 0) data.copyWithin(0, start, end);
    target.set(unsafeView(chunk), kept);

    const linesEnd = afterLastLineEnd(target, kept, size);
    this.linesEnd = linesEnd > kept ? linesEnd : Math.max(this.linesEnd - start, 0);
    this.data = target;
    this.offset += start;
    this.start = 0;
    this.end = size;
  }
}
