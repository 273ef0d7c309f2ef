// Pulls chunks from a source, and ensures that an error is never mistaken for the end of the input.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { abortable, throwIfAborted } from '../async/abort.js';
import { Pacer } from '../async/pacer.js';
import {
  type Chunks,
  type Leftover,
  NOTHING_LEFT,
  PUSH_BACK,
  supportsPushback,
} from './leftover.js';
import { open, openSync } from './open.js';
import { type Chunk, isWebSource, type Source, type SourceSync, toBytes } from './source.js';

/** Larger chunks are split, which limits the size of a batch and the time between abort checks. */
const MAX_CHUNK_SIZE = 65_536;

/** Returns the bytes that were read but not used. It is called only if the source supports pushback. */
export type GetLeftover = () => Leftover;

/** Converts a chunk from a source to bytes. It is also called at the end, with `isEnd` set. */
export type Convert = (chunk: unknown, isEnd: boolean) => ByteString;

export const bytesOnly: Convert = (chunk, isEnd) => (isEnd ? B.empty : toBytes(chunk));

const noLeftover: GetLeftover = () => NOTHING_LEFT;

abstract class SourceReaderBase<C extends Chunks> {
  isClosed = false;
  protected failure: { error: unknown } | undefined;
  private rest = B.empty;
  private ended = false;

  constructor(
    protected readonly chunks: C,
    private readonly convert: Convert,
  ) {}

  get failed(): boolean {
    return this.failure !== undefined;
  }

  /**
   * Returns up to `max` buffered bytes, or `undefined` if there are none. A chunk that fits is returned as
   * the same object.
   */
  take(max = MAX_CHUNK_SIZE): ByteString | undefined {
    const [piece, rest] = this.rest.length > max ? B.splitAt(this.rest, max) : [this.rest, B.empty];
    this.rest = rest;
    return piece.length > 0 ? piece : undefined;
  }

  /** Undoes a `take`. */
  pushBack(piece: ByteString): void {
    this.rest = B.append(piece, this.rest);
  }

  /** Whether the buffer is empty and the source may have more. Throws if the source has failed. */
  protected get needsInput(): boolean {
    if (this.failure) throw this.failure.error;
    return this.rest.length === 0 && !this.ended && !this.isClosed;
  }

  /** An iterator that has ended has closed itself, but a pushback iterator must still be released. */
  protected get needsReturn(): boolean {
    return !this.ended || supportsPushback(this.chunks);
  }

  protected accept(next: IteratorResult<Chunk, unknown>): void {
    this.ended = next.done === true;
    this.rest = this.convert(next.value, this.ended);
  }

  /** Ignores an error from closing a source that has already failed, because the first error explains it. */
  protected throwUnlessFailed(error: unknown): void {
    if (!this.failure) throw error;
  }

  protected pushBackLeftover(getLeftover: GetLeftover): void {
    const { chunks } = this;
    if (!supportsPushback(chunks)) return;
    const leftover = getLeftover();
    chunks[PUSH_BACK]({ ...leftover, bytes: B.append(leftover.bytes, this.rest) });
    this.rest = B.empty;
  }
}

export class SourceReaderSync extends SourceReaderBase<Iterator<Chunk, unknown>> {
  constructor(source: SourceSync, keepOpen = false, convert = bytesOnly) {
    super(openSync(source, keepOpen), convert);
  }

  /** Returns the next bytes, or `undefined` at the end of the input. */
  next(max?: number): ByteString | undefined {
    try {
      while (this.needsInput) this.accept(this.chunks.next());
    } catch (error) {
      this.failure = { error };
      throw error;
    }
    return this.take(max);
  }

  close(getLeftover = noLeftover): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.pushBackLeftover(getLeftover);
    try {
      if (this.needsReturn) this.chunks.return?.();
    } catch (error) {
      this.throwUnlessFailed(error);
    }
  }

  /** Closes the source and ignores any error from closing, so that the original error is the one reported. */
  closeAfterError(getLeftover?: GetLeftover): void {
    try {
      this.close(getLeftover);
    } catch {
      // The caller throws the original error.
    }
  }
}

export class SourceReader extends SourceReaderBase<Chunks> {
  /** The read of the source that is in progress, if any. It outlives an aborted call, and never rejects. */
  private pending: Promise<void> | undefined;
  private wake: (() => void) | undefined;
  private readonly pacer: Pacer | undefined;

  constructor(source: Source, keepOpen = false, convert = bytesOnly) {
    super(open(source, keepOpen), convert);
    this.pacer = isWebSource(Object(source) as object) ? new Pacer() : undefined;
  }

  /** Waits until `take` has bytes to return, the source has ended, or this reader is closed. */
  async fill(signal?: AbortSignal): Promise<void> {
    if (this.pacer?.isDue) await this.pacer.pause();
    throwIfAborted(signal);
    while (this.needsInput) await abortable((this.pending ??= this.pull()), signal);
  }

  /** Returns the next bytes, or `undefined` at the end of the input. */
  async next(signal?: AbortSignal, max?: number): Promise<ByteString | undefined> {
    await this.fill(signal);
    return this.take(max);
  }

  async close(getLeftover = noLeftover): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    const { chunks, pending } = this;
    if (!pending) this.pushBackLeftover(getLeftover);
    if (!this.needsReturn) return;
    const closing = (async (): Promise<unknown> => chunks.return?.())();
    if (!pending) {
      await closing.catch((error: unknown) => this.throwUnlessFailed(error));
    } else if (supportsPushback(chunks)) {
      await Promise.all([closing, pending]);
      this.pushBackLeftover(getLeftover);
    } else {
      // A generator closes only after its pending read, which may never finish.
      closing.catch(() => undefined);
      this.wake?.();
    }
  }

  /** Closes the source and ignores any error from closing, so that the original error is the one reported. */
  closeAfterError(getLeftover?: GetLeftover): Promise<void> {
    return this.close(getLeftover).catch(() => undefined);
  }

  private async pull(): Promise<void> {
    try {
      const next = await new Promise<IteratorResult<Chunk, unknown> | undefined>(
        (resolve, reject) => {
          this.wake = () => resolve(undefined);
          Promise.resolve(this.chunks.next()).then(resolve, reject);
        },
      );
      if (next) this.accept(next);
    } catch (error) {
      if (!this.isClosed) this.failure = { error };
    }
    this.pending = undefined;
  }
}
