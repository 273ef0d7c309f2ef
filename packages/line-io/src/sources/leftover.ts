// A reading takes more from its source than it uses. A source that stays open gets the rest back.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { LF } from '../options.js';
import { type Chunk, DONE, toBytes } from './source.js';

/** What a reading had taken and not used when it stopped. */
export interface Leftover {
  readonly bytes: ByteString;
  /** The last line ended in a CR, so an LF that comes next belongs to it. */
  readonly afterCr?: boolean | undefined;
}

export const NOTHING_LEFT: Leftover = { bytes: B.empty };

/** Another copy of the package may look for this on an iterator, so its name and meaning are fixed. */
export const GIVE_BACK = /* @__PURE__ */ Symbol.for('@bytestring/line-io/give-back');

/**
 * An iterator that takes bytes back. Its `return` leaves the source open, and ends a pending `next`
 * without losing a byte.
 */
export interface Lender {
  [GIVE_BACK](leftover: Leftover): void;
}

export type Chunks = Iterator<Chunk, unknown> | AsyncIterator<Chunk, unknown>;

export const isLender = (chunks: Chunks): chunks is Chunks & Lender => GIVE_BACK in chunks;

/** For `yield*`, which passes an error on to its iterator, and has a worse one if that cannot take it. */
export function rethrow(this: Chunks, error: unknown): never {
  void this.return?.();
  throw error;
}

/** Keeps a source's place between readings. */
export class Bookmark {
  private bytes = B.empty;
  private afterCr = false;
  /** A read that cannot be cancelled outlives the reading that asked for it. */
  private pending: Promise<boolean> | undefined;

  get isReading(): boolean {
    return this.pending !== undefined;
  }

  putBack({ bytes, afterCr = false }: Leftover): void {
    const later = this.take();
    this.bytes = B.append(bytes, later);
    this.afterCr ||= afterCr;
  }

  /** What was put back, and then what `chunks` gives. */
  resumeSync(chunks: Iterator<Chunk, unknown>): IterableIterator<ByteString> & Lender {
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
      [GIVE_BACK]: (leftover) => this.putBack(leftover),
      [Symbol.iterator]() {
        return this;
      },
    };
  }

  /** As `resumeSync`. `letGo` is called when the reading stops, and must end a pending read. */
  resume(chunks: Chunks, letGo?: () => void): AsyncIterableIterator<ByteString> & Lender {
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
          // An earlier reading's read may have ended only because that reading did.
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
        letGo?.();
        if (letGo) await this.pending?.catch(() => undefined);
        return DONE;
      },
      throw: rethrow,
      [GIVE_BACK]: (leftover) => this.putBack(leftover),
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }

  /** Removes and returns what is held. */
  take(): ByteString {
    const { bytes, afterCr } = this;
    if (bytes.length === 0) return bytes;
    this.bytes = B.empty;
    this.afterCr = false;
    return afterCr && bytes.at(0) === LF ? B.drop(bytes, 1) : bytes;
  }

  /** A failure stays pending, since the reading that asked may have stopped. */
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
