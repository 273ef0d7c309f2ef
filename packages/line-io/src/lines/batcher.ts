import type { ByteString } from '@bytestring/bytes-core';
import type { TextLineOptions } from '../options.js';
import { type Feed, FeedSync, type Unused } from '../sources/feed.js';
import { DONE, optionsFor, type Source, type SourceSync } from '../sources/source.js';
import { originOf } from '../sources/traits.js';
import { CallQueue } from '../async/call-queue.js';
import { feedOfLines } from './boundaries.js';
import { LineDecoder } from './line-decoder.js';
import { Pipeline } from './pipeline.js';

/** Chooses what a line becomes: itself, or a string. */
export type Flavour<T> = (pipeline: Pipeline) => (line: ByteString, lineNumber: number) => T;

export const asBytes: Flavour<ByteString> = () => (line) => line;

export const asText: Flavour<string> = (pipeline) => {
  const decoder = new LineDecoder(pipeline);
  return (line, lineNumber) => decoder.decode(line, lineNumber);
};

/** Gathers the lines of each chunk. Those before an error are handed out before it is thrown. */
export class Batcher<T> {
  private readonly pipeline: Pipeline;
  private readonly emit: (line: ByteString, lineNumber: number) => void;
  private batch: T[] = [];
  private gathered = 0;
  private failure: { error: unknown } | undefined;

  constructor(options: TextLineOptions, origin: number, flavour: Flavour<T>) {
    this.pipeline = new Pipeline(options, origin);
    const convert = flavour(this.pipeline);
    this.emit = (line, lineNumber) => void this.batch.push(convert(line, lineNumber));
  }

  /** Call `rethrow` once the result has been handed out. */
  push(chunk: ByteString | undefined): T[] {
    this.batch = [];
    try {
      this.pipeline.push(chunk, this.emit);
    } catch (error) {
      this.failure = { error };
    }
    this.gathered += this.batch.length;
    return this.batch;
  }

  rethrow(): void {
    if (this.failure) throw this.failure.error;
  }

  /** What is unused, if the last `undelivered` lines of the batch are. */
  unused(undelivered = 0): Unused {
    return () => this.pipeline.after(this.gathered - undelivered);
  }
}

/** Batches that are never empty, and a way to stop early that also works before the first. */
export class BatchesSync<T> implements IterableIterator<T[]> {
  private readonly batcher: Batcher<T>;
  private readonly feed: FeedSync;
  private readonly signal: AbortSignal | undefined;
  private finished = false;

  constructor(source: SourceSync, options: TextLineOptions, flavour: Flavour<T>) {
    this.batcher = new Batcher(optionsFor(source, options), originOf(source), flavour);
    this.feed = new FeedSync(source, options.keepOpen);
    this.signal = options.signal;
  }

  next(): IteratorResult<T[], undefined> {
    const { batcher, feed } = this;
    try {
      while (!feed.isClosed) {
        batcher.rethrow();
        if (this.finished) break;
        this.signal?.throwIfAborted();
        const chunk = feed.next();
        this.finished = chunk === undefined;
        const value = batcher.push(chunk);
        if (value.length > 0) return { done: false, value };
      }
    } catch (error) {
      feed.abandon(batcher.unused());
      throw error;
    }
    return this.return();
  }

  return(): IteratorReturnResult<undefined> {
    return this.stop(0);
  }

  /** Closes the source, before the last `undelivered` lines if it stays open. */
  stop(undelivered: number): IteratorReturnResult<undefined> {
    this.feed.close(this.batcher.unused(undelivered));
    return DONE;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** The asynchronous twin. Overlapping calls are served in order. */
export class Batches<T> implements AsyncIterableIterator<T[]> {
  private readonly batcher: Batcher<T>;
  private readonly feed: Feed;
  private readonly signal: AbortSignal | undefined;
  private readonly calls = new CallQueue();
  private finished = false;

  constructor(source: Source, options: TextLineOptions, flavour: Flavour<T>) {
    this.batcher = new Batcher(optionsFor(source, options), originOf(source), flavour);
    this.feed = feedOfLines(source, options.keepOpen);
    this.signal = options.signal;
  }

  next(): Promise<IteratorResult<T[], undefined>> {
    return this.calls.enqueue(() => this.advance((value) => ({ done: false, value })));
  }

  /** Hands the next batch to `use` the moment that it counts as delivered. Calls must not overlap. */
  async advance<R>(use: (batch: T[]) => R): Promise<R | IteratorReturnResult<undefined>> {
    const { batcher, feed } = this;
    try {
      for (;;) {
        if (!feed.isClosed) {
          batcher.rethrow();
          if (this.finished) break;
          await feed.fill(this.signal);
        }
        // It may have been closed during that wait, which is not the end of the input.
        if (feed.isClosed) break;
        const chunk = feed.take();
        this.finished = chunk === undefined;
        const batch = batcher.push(chunk);
        if (batch.length > 0) return use(batch);
      }
    } catch (error) {
      await feed.abandon(batcher.unused());
      throw error;
    }
    return this.return();
  }

  return(): Promise<IteratorReturnResult<undefined>> {
    return this.stop(0);
  }

  async stop(undelivered: number): Promise<IteratorReturnResult<undefined>> {
    await this.feed.close(this.batcher.unused(undelivered));
    return DONE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
