// Pulls chunks from a source, and sees to it that a failure never looks like the end.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  asyncIteratorOf,
  type Chunk,
  iteratorOf,
  type Source,
  type SourceSync,
  toBytes,
} from './source.js';

/** A larger chunk is handed on in pieces, which bounds a batch and the time between abort checks. */
const LARGEST_PIECE = 65_536;

abstract class Pieces {
  protected rest = B.empty;
  protected ended = false;
  protected failure: { error: unknown } | undefined;

  get failed(): boolean {
    return this.failure !== undefined;
  }

  /** Whether the source must be asked before there is anything to say. */
  protected get starved(): boolean {
    if (this.failure) throw this.failure.error;
    return this.rest.length === 0 && !this.ended;
  }

  protected accept(next: IteratorResult<Chunk, unknown>): void {
    if (next.done) this.ended = true;
    else this.rest = toBytes(next.value);
  }

  protected piece(): ByteString | undefined {
    const [piece, rest] = B.splitAt(this.rest, LARGEST_PIECE);
    this.rest = rest;
    return piece.length > 0 ? piece : undefined;
  }
}

export class FeedSync extends Pieces {
  private readonly chunks: Iterator<Chunk, unknown>;

  constructor(source: SourceSync) {
    super();
    this.chunks = iteratorOf(source);
  }

  /** Some bytes, or `undefined` at the end. */
  next(): ByteString | undefined {
    try {
      while (this.starved) this.accept(this.chunks.next());
    } catch (error) {
      this.failure = { error };
      throw error;
    }
    return this.piece();
  }

  close(): void {
    if (this.ended) return;
    this.ended = true;
    this.chunks.return?.();
  }
}

export class Feed extends Pieces {
  private readonly chunks: AsyncIterator<Chunk, unknown> | Iterator<Chunk, unknown>;
  private reading = false;

  constructor(source: Source) {
    super();
    this.chunks = asyncIteratorOf(source);
  }

  /** Some bytes, or `undefined` at the end. Calls must not overlap. */
  async next(): Promise<ByteString | undefined> {
    this.reading = true;
    try {
      while (this.starved) this.accept(await this.chunks.next());
    } catch (error) {
      this.failure = { error };
      throw error;
    } finally {
      this.reading = false;
    }
    return this.piece();
  }

  async close(): Promise<void> {
    if (this.ended) return;
    this.ended = true;
    const closing = Promise.resolve(this.chunks.return?.());
    // A generator closes only after its pending read, which may never finish. And a source that
    // has failed has already said why.
    if (this.reading || this.failure) closing.catch(() => undefined);
    else await closing;
  }
}

/** Settles as `promise` does, or rejects as soon as one of the signals aborts. */
export async function abortable<T>(
  promise: Promise<T>,
  ...signals: (AbortSignal | undefined)[]
): Promise<T> {
  const present = signals.filter((signal) => signal !== undefined);
  if (present.length === 0) return promise;
  let onAbort!: () => void;
  const aborted = new Promise<void>((resolve) => (onAbort = resolve));
  for (const signal of present) {
    if (signal.aborted) onAbort();
    signal.addEventListener('abort', onAbort);
  }
  try {
    await Promise.race([promise, aborted]);
    for (const signal of present) signal.throwIfAborted();
    return await promise;
  } finally {
    for (const signal of present) signal.removeEventListener('abort', onAbort);
  }
}
