import type { ByteString } from '@bytestring/bytes-core';
import { Feed, FeedSync, abortable } from '../feed.js';
import type { TextLineOptions } from '../options.js';
import { originOf, type Source, type SourceSync } from '../source.js';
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
    return this.batch;
  }

  rethrow(): void {
    if (this.failure) throw this.failure.error;
  }
}

/** Batches that are never empty, and a way to stop early that also works before the first. */
export class BatchesSync<T> implements IterableIterator<T[]> {
  private readonly batcher: Batcher<T>;
  private readonly feed: FeedSync;
  private finished = false;

  constructor(source: SourceSync, options: TextLineOptions, flavour: Flavour<T>) {
    this.feed = new FeedSync(source);
    this.batcher = new Batcher(options, originOf(source), flavour);
  }

  next(): IteratorResult<T[], undefined> {
    try {
      for (;;) {
        this.batcher.rethrow();
        if (this.finished) break;
        const chunk = this.feed.next();
        this.finished = chunk === undefined;
        const value = this.batcher.push(chunk);
        if (value.length > 0) return { done: false, value };
      }
    } catch (error) {
      this.return();
      throw error;
    }
    return this.return();
  }

  return(): IteratorReturnResult<undefined> {
    this.finished = true;
    this.feed.close();
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** The asynchronous twin. Overlapping calls are served in order. */
export class Batches<T> implements AsyncIterableIterator<T[]> {
  private readonly feed: Feed;
  private readonly batches: AsyncGenerator<T[], undefined>;

  constructor(source: Source, options: TextLineOptions, flavour: Flavour<T>) {
    const batcher = new Batcher(options, originOf(source), flavour);
    const feed = (this.feed = new Feed(source));
    this.batches = (async function* (): AsyncGenerator<T[], undefined> {
      try {
        for (let finished = false; !finished; batcher.rethrow()) {
          const chunk = await abortable(feed.next(), options.signal);
          finished = chunk === undefined;
          const batch = batcher.push(chunk);
          if (batch.length > 0) yield batch;
        }
      } finally {
        await feed.close();
      }
    })();
  }

  next(): Promise<IteratorResult<T[], undefined>> {
    return this.batches.next();
  }

  async return(): Promise<IteratorReturnResult<undefined>> {
    await this.feed.close();
    await this.batches.return(undefined);
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
