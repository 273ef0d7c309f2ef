import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { CR, LF } from './ascii.js';
import { isLineEnd } from './bytes.js';

/** Returns the position after the last line end, or `start` if there is no line end. */
function afterLastLineEnd(data: Uint8Array, start: number, end: number): number {
  while (end > start && !isLineEnd(data[end - 1])) end--;
  return end;
}

/**
 * The unread input, in one contiguous buffer. The buffer is in the workspace whenever the input fits there.
 * The input takes at most the first half of `data`, and the second half is for unescaped copies of fields.
 */
export class Window {
  data: Uint8Array;
  /** Where the next record starts. */
  start = 0;
  end = 0;
  /** How far line ends have been looked for, and the position after the last one up to there. */
  private searched = 0;
  private lastLineEnd = 0;

  constructor(
    private readonly workspaceInput: Uint8Array,
    /** The position in the input of `data[0]`. */
    public offset: number,
  ) {
    this.data = workspaceInput;
  }

  /** Returns a window directly on `bytes`, for finding records. It has no room for copies or more input. */
  static around(bytes: ByteString): Window {
    const window = new Window(unsafeView(bytes), 0);
    window.end = bytes.length;
    return window;
  }

  /** The position after the last line end. It is found on demand, because some formats need no line ends. */
  get linesEnd(): number {
    const { searched, end } = this;
    const found = afterLastLineEnd(this.data, searched, end);
    this.searched = end;
    return found > searched ? (this.lastLineEnd = found) : this.lastLineEnd;
  }

  get isInWorkspace(): boolean {
    return this.data === this.workspaceInput;
  }

  /** Whether the last record ended with a CR, so that an LF at the start of the next chunk belongs to it. */
  get awaitsLf(): boolean {
    return this.start === this.end && this.end > 0 && this.data[this.end - 1] === CR;
  }

  /** Discards the window's bytes, and prepares for input that starts at `offset`. */
  reset(offset: number): void {
    this.data = this.workspaceInput;
    this.start = this.searched = this.lastLineEnd = this.end = 0;
    this.offset = offset;
  }

  /**
   * Adds an LF to a last line that has no line end, if there is room. Returns the position after the last
   * line end.
   */
  terminate(): number {
    const { data, linesEnd, end } = this;
    if (linesEnd === end || 2 * end === data.length) return linesEnd;
    data[end] = LF;
    return end + 1;
  }

  /**
   * Moves the unread bytes to the front, and appends `chunk`. The amortised time is linear in the chunk's
   * length.
   */
  append(chunk: ByteString): void {
    if (chunk.length === 0) return;
    if (this.awaitsLf && chunk.at(0) === LF) {
      chunk = chunk.slice(1);
      this.offset++;
    }
    const { data, start, end, workspaceInput } = this;
    const kept = end - start;
    const size = kept + chunk.length;
    const target =
      2 * size <= workspaceInput.length
        ? workspaceInput
        : 2 * size <= data.length
          ? data
          : new Uint8Array(3 * size + (size & 1));
    if (target !== data) target.set(data.subarray(start, end));
    else if (start > 0) data.copyWithin(0, start, end);
    target.set(unsafeView(chunk), kept);

    this.searched = Math.max(this.searched - start, 0);
    this.lastLineEnd = Math.max(this.lastLineEnd - start, 0);
    this.data = target;
    this.offset += start;
    this.start = 0;
    this.end = size;
  }
}
