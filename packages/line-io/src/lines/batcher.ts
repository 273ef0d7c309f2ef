import type { ByteString } from '@bytestring/bytes-core';
import { Opaque } from '@bytestring/bytes-core/extend';
import { throwIfAborted } from '../async/abort.js';
import type { TextLineOptions } from '../options.js';
import { type GetLeftover, type SourceReader, SourceReaderSync } from '../sources/source-reader.js';
import { DONE, optionsFor, type Source, type SourceSync } from '../sources/source.js';
import { CallQueue } from '../async/call-queue.js';
import { openLineSource } from './boundaries.js';
import { LineDecoder } from './line-decoder.js';
import { Pipeline } from './pipeline.js';

/** Creates the function that converts each line to its delivered form, such as bytes or a string. */
export type LineConverter<T> = (pipeline: Pipeline) => (line: ByteString, lineNumber: number) => T;

export const asBytes: LineConverter<ByteString> = () => (line) => line;

export const asText: LineConverter<string> = (pipeline) => {
  const decoder = new LineDecoder(pipeline);
  return (line, lineNumber) => decoder.decode(line, lineNumber);
};

/** Collects the lines of each chunk. The lines before an error are delivered before the error is thrown. */
export class Batcher<T> {
  private readonly pipeline: Pipeline;
  private readonly emit: (line: ByteString, lineNumber: number) => void;
  private batch: T[] = [];
  private lineCount = 0;
  private failure: { error: unknown } | undefined;

  constructor(options: TextLineOptions, source: unknown, converter: LineConverter<T>) {
    this.pipeline = new Pipeline(options, source);
    const convert = converter(this.pipeline);
    this.emit = (line, lineNumber) => void this.batch.push(convert(line, lineNumber));
  }

  /** Returns the lines that end in `chunk`. Call `rethrow` once they have been delivered. */
  push(chunk: ByteString | undefined): T[] {
    this.batch = [];
    try {
      this.pipeline.push(chunk, this.emit);
    } catch (error) {
      this.failure = { error };
    }
    this.lineCount += this.batch.length;
    return this.batch;
  }

  rethrow(): void {
    if (this.failure) throw this.failure.error;
  }

  /** Returns a function that computes the unused input, including the batch's last `undelivered` lines. */
  unused(undelivered = 0): GetLeftover {
    return () => this.pipeline.after(this.lineCount - undelivered);
  }
}

/**
 * Iterates over non-empty batches. Unlike a generator, it closes the source even if stopped before the
 * first.
 */
export class BatchesSync<T> extends Opaque implements IterableIterator<T[]> {
  private readonly batcher: Batcher<T>;
  private readonly input: SourceReaderSync;
  private readonly signal: AbortSignal | undefined;
  private finished = false;

  constructor(source: SourceSync, options: TextLineOptions, converter: LineConverter<T>) {
    super();
    this.batcher = new Batcher(optionsFor(source, options), source, converter);
    this.input = new SourceReaderSync(source, options.keepOpen);
    this.signal = options.signal;
  }

  next(): IteratorResult<T[], undefined> {
    const { batcher, input } = this;
    try {
      while (!input.isClosed) {
        batcher.rethrow();
        if (this.finished) break;
        throwIfAborted(this.signal);
        const chunk = input.next();
        this.finished = chunk === undefined;
        const value = batcher.push(chunk);
        if (value.length > 0) return { done: false, value };
      }
    } catch (error) {
      input.closeAfterError(batcher.unused());
      throw error;
    }
    return this.return();
  }

  return(): IteratorReturnResult<undefined> {
    return this.stop(0);
  }

  /** Closes the source. A source that is kept open is positioned before the last `undelivered` lines. */
  stop(undelivered: number): IteratorReturnResult<undefined> {
    this.input.close(this.batcher.unused(undelivered));
    return DONE;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** The asynchronous version of `BatchesSync`. Overlapping calls run in order. */
export class Batches<T> extends Opaque implements AsyncIterableIterator<T[]> {
  private readonly batcher: Batcher<T>;
  private readonly input: SourceReader;
  private readonly signal: AbortSignal | undefined;
  private readonly calls = new CallQueue();
  private finished = false;

  constructor(source: Source, options: TextLineOptions, converter: LineConverter<T>) {
    super();
    this.batcher = new Batcher(optionsFor(source, options), source, converter);
    this.input = openLineSource(source, options.keepOpen);
    this.signal = options.signal;
  }

  next(): Promise<IteratorResult<T[], undefined>> {
    return this.calls.enqueue(() => this.advance((value) => ({ done: false, value })));
  }

  /**
   * Passes the next batch to `use` in the same tick in which it counts as delivered. Calls must not
   * overlap.
   */
  async advance<R>(use: (batch: T[]) => R): Promise<R | IteratorReturnResult<undefined>> {
    const { batcher, input } = this;
    try {
      for (;;) {
        if (!input.isClosed) {
          batcher.rethrow();
          if (this.finished) break;
          await input.fill(this.signal);
        }
        // The source may have been closed during the wait, which must not be treated as the end of the
        // input.
        if (input.isClosed) break;
        const chunk = input.take();
        this.finished = chunk === undefined;
        const batch = batcher.push(chunk);
        if (batch.length > 0) return use(batch);
      }
    } catch (error) {
      await input.closeAfterError(batcher.unused());
      throw error;
    }
    return this.return();
  }

  return(): Promise<IteratorReturnResult<undefined>> {
    return this.stop(0);
  }

  async stop(undelivered: number): Promise<IteratorReturnResult<undefined>> {
    await this.input.close(this.batcher.unused(undelivered));
    return DONE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
