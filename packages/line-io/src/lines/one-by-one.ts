// Hands out the lines of batches singly. A generator would do, at several times the cost a line.
import { CallQueue } from '../async/call-queue.js';
import type { Batches, BatchesSync } from './batcher.js';

/** What is left of the current batch. */
class Remainder<T> {
  private batch: (T | undefined)[] = [];
  private index = 0;

  protected get isEmpty(): boolean {
    return this.index === this.batch.length;
  }

  protected refill(batch: T[]): void {
    this.batch = batch;
    this.index = 0;
  }

  /** Drops what is left, and tells how many lines that was. */
  protected clear(): number {
    const left = this.batch.length - this.index;
    this.refill([]);
    return left;
  }

  protected shift(): IteratorYieldResult<T> {
    const value = this.batch[this.index]!;
    // A batch that has aged would otherwise keep its used lines, and their chunk, until a full collection.
    this.batch[this.index++] = undefined;
    return { done: false, value };
  }
}

export class OneByOneSync<T> extends Remainder<T> implements IterableIterator<T> {
  constructor(
    private readonly batches: BatchesSync<T>,
    private readonly signal: AbortSignal | undefined,
  ) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    if (this.signal?.aborted) {
      this.return();
      this.signal.throwIfAborted();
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

export class OneByOne<T> extends Remainder<T> implements AsyncIterableIterator<T> {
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

  /** Apart from `next`, where the closure would cost an allocation for every line. */
  private queue(): Promise<IteratorResult<T, undefined>> {
    return this.calls.enqueue(async () => {
      if (this.signal?.aborted) {
        await this.return();
        this.signal.throwIfAborted();
      }
      if (!this.isEmpty) return this.shift();
      return this.batches.advance((batch) => (this.refill(batch), this.shift()));
    });
  }
}
