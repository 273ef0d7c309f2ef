// Hands out the lines of batches singly. A generator would do, at several times the cost a line.
import { Turns } from '../turns.js';
import type { Batches, BatchesSync } from './batcher.js';

export class OneByOneSync<T> implements IterableIterator<T> {
  private batch: T[] = [];
  private index = 0;

  constructor(
    private readonly batches: BatchesSync<T>,
    private readonly signal: AbortSignal | undefined,
  ) {}

  next(): IteratorResult<T, undefined> {
    if (this.signal?.aborted) {
      this.return();
      this.signal.throwIfAborted();
    }
    if (this.index === this.batch.length) {
      const next = this.batches.next();
      if (next.done) return next;
      this.batch = next.value;
      this.index = 0;
    }
    return { done: false, value: this.batch[this.index++]! };
  }

  return(): IteratorReturnResult<undefined> {
    this.index = this.batch.length;
    return this.batches.return();
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export class OneByOne<T> implements AsyncIterableIterator<T> {
  private batch: T[] = [];
  private index = 0;
  private readonly turns = new Turns();

  constructor(
    private readonly batches: Batches<T>,
    private readonly signal: AbortSignal | undefined,
  ) {}

  next(): Promise<IteratorResult<T, undefined>> {
    if (this.turns.idle && this.index < this.batch.length && !this.signal?.aborted) {
      return Promise.resolve({ done: false, value: this.batch[this.index++]! });
    }
    return this.turns.take(() => this.serve());
  }

  return(): Promise<IteratorReturnResult<undefined>> {
    this.index = this.batch.length;
    return this.batches.return();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private async serve(): Promise<IteratorResult<T, undefined>> {
    if (this.signal?.aborted) {
      await this.return();
      this.signal.throwIfAborted();
    }
    if (this.index === this.batch.length) {
      const next = await this.batches.next();
      if (next.done) return next;
      this.batch = next.value;
      this.index = 0;
    }
    return { done: false, value: this.batch[this.index++]! };
  }
}
