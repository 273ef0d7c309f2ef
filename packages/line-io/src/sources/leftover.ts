// A consumer reads more from its source than it uses. If the source stays open, the rest is pushed back.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { LF } from '../options.js';
import { type Chunk, DONE, toBytes } from './source.js';

/** The bytes that a consumer had read but not used when it stopped. */
export interface Leftover {
  readonly bytes: ByteString;
  /** Whether the last line ended in a CR, in which case an LF that comes next is part of that line end. */
  readonly afterCr?: boolean | undefined;
}

export const NOTHING_LEFT: Leftover = { bytes: B.empty };

/** Another copy of the package may look for this key on an iterator, so its string and meaning are fixed. */
export const PUSH_BACK = /* @__PURE__ */ Symbol.for('@bytestring/line-io/give-back');

/**
 * An iterator that lets unused bytes be pushed back. Its `return` leaves the source open, and ends a
 * pending `next` without losing any bytes.
 */
export interface PushbackIterator {
  [PUSH_BACK](leftover: Leftover): void;
}

export type Chunks = Iterator<Chunk, unknown> | AsyncIterator<Chunk, unknown>;

export const supportsPushback = (chunks: Chunks): chunks is Chunks & PushbackIterator =>
  PUSH_BACK in chunks;

/**
 * An iterator's `throw` method. `yield*` forwards an error to this method, and would replace the error with
 * a `TypeError` if the method were missing.
 */
export function rethrow(this: Chunks, error: unknown): never {
  void this.return?.();
  throw error;
}

/** Holds the bytes that were pushed back to a source, so that the next consumer continues from there. */
export class PushbackBuffer {
  private bytes = B.empty;
  private afterCr = false;
  /** The read in progress. A read that cannot be cancelled outlives the consumer that started it. */
  private pending: Promise<boolean> | undefined;

  get isReading(): boolean {
    return this.pending !== undefined;
  }

  pushBack({ bytes, afterCr = false }: Leftover): void {
    const later = this.take();
    this.bytes = B.append(bytes, later);
    this.afterCr ||= afterCr;
  }

  /** Returns an iterator over the bytes that were pushed back, followed by `chunks`. */
  resumeSync(chunks: Iterator<Chunk, unknown>): IterableIterator<ByteString> & PushbackIterator {
    let isStopped = false;
    return {
      next: () => {
        while (!isStopped) {
          const value = this.take();
          if (value.length > 0) return { done: false, value };
          isStopped = !this.accept(chunks.next());
        }
        return DONE;
      },
      return: () => ((isStopped = true), DONE),
      throw: rethrow,
      [PUSH_BACK]: (leftover) => this.pushBack(leftover),
      [Symbol.iterator]() {
        return this;
      },
    };
  }

  /** Like `resumeSync`. `release` is called when the consumer stops, and must end any pending read. */
  resume(
    chunks: Chunks,
    release?: () => void,
  ): AsyncIterableIterator<ByteString> & PushbackIterator {
    let isStopped = false;
    let wake: (() => void) | undefined;
    const hasMore = (): Promise<boolean> =>
      new Promise((resolve, reject) => {
        wake = () => resolve(false);
        (this.pending ??= this.read(chunks)).then(resolve, reject);
      });
    return {
      next: async () => {
        while (!isStopped) {
          const value = this.take();
          if (value.length > 0) return { done: false, value };
          // A read started by an earlier consumer may report the end only because that consumer stopped.
          const isOwn = !this.pending;
          const more = await hasMore().catch((error: unknown) => {
            this.pending = undefined;
            throw error;
          });
          if (isOwn && !more) break;
        }
        return DONE;
      },
      return: async () => {
        isStopped = true;
        wake?.();
        release?.();
        if (release) await this.pending?.catch(() => undefined);
        return DONE;
      },
      throw: rethrow,
      [PUSH_BACK]: (leftover) => this.pushBack(leftover),
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }

  /** Removes and returns the buffered bytes. */
  take(): ByteString {
    const { bytes, afterCr } = this;
    if (bytes.length === 0) return bytes;
    this.bytes = B.empty;
    this.afterCr = false;
    return afterCr && bytes.at(0) === LF ? B.drop(bytes, 1) : bytes;
  }

  /**
   * A failed read stays in `pending` for the next consumer, because the one that started it may have
   * stopped.
   */
  private async read(chunks: Chunks): Promise<boolean> {
    const hasMore = this.accept(await chunks.next());
    this.pending = undefined;
    return hasMore;
  }

  private accept(next: IteratorResult<Chunk, unknown>): boolean {
    if (!next.done) this.bytes = B.append(this.bytes, toBytes(next.value));
    return !next.done;
  }
}
