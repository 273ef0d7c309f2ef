// Iterates over the lines of batches one at a time. A generator would cost several times as much per line.
import { Opaque } from '@bytestring/bytes-core/extend';
import { CallQueue } from '../async/call-queue.js';
import type { Batches, BatchesSync } from './batcher.js';

/** The undelivered lines of the current batch. */
class BatchCursor<T> extends Opaque {
  private batch: (T | undefined)[] = [];
  private index = 0;

  protected get isEmpty(): boolean {
    return this.index === this.batch.length;
  }

  protected refill(batch: T[]): void {
    this.batch = batch;
    this.index = 0;
  }

  /** Drops the undelivered lines, and returns how many there were. */
  protected clear(): number {
    const left = this.batch.length - this.index;
    this.refill([]);
    return left;
  }

  protected shift(): IteratorYieldResult<T> {
    const value = this.batch[this.index]!;
    // Otherwise a batch in the old generation would keep its delivered lines, and their chunk, alive until
    // a full garbage collection.
    this.batch[this.index++] = undefined;
    return { done: false, value };
  }
}

export class LineIteratorSync<T> extends BatchCursor<T> implements IterableIterator<T> {
  constructor(
    private readonly batches: BatchesSync<T>,
    private readonly signal: AbortSignal | undefined,
  ) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    if (this.signal?.aborted) {
      this.return();
      throw this.signal.reason;
    }
    if (this.isEmpty) {
      const next = this.batches.next();
      if (next.done) return next;
      this.refill(next.value);
    }
    return this.shift();
  }

  return(): IteratorReturnResult<undefined> {
    return this.batches.stop(this.clear());
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export class LineIterator<T> extends BatchCursor<T> implements AsyncIterableIterator<T> {
  private readonly calls = new CallQueue();

  constructor(
    private readonly batches: Batches<T>,
    private readonly signal: AbortSignal | undefined,
  ) {
    super();
  }

  next(): Promise<IteratorResult<T, undefined>> {
    if (this.calls.idle && !this.isEmpty && !this.signal?.aborted)
      return Promise.resolve(this.shift());
    return this.queue();
  }

  return(): Promise<IteratorReturnResult<undefined>> {
    return this.batches.stop(this.clear());
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** This is separate from `next`, where the closure would cost an allocation for every line. */
  private queue(): Promise<IteratorResult<T, undefined>> {
    return this.calls.enqueue(async () => {
      if (this.signal?.aborted) {
        await this.return();
        throw this.signal.reason;
      }
      if (!this.isEmpty) return this.shift();
      return this.batches.advance((batch) => (this.refill(batch), this.shift()));
    });
  }
}
