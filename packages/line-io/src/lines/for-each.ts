import type { ByteString } from '@bytestring/bytes-core';
import { describe, invalidArgument } from '@bytestring/bytes-core/extend';
import { throwIfAborted } from '../async/abort.js';
import { checkLineOptions, type LineOptions } from '../options.js';
import { isThenable } from '../async/settled.js';
import { type GetLeftover, SourceReaderSync } from '../sources/source-reader.js';
import { optionsFor, type Source, type SourceSync } from '../sources/source.js';
import { openLineSource } from './boundaries.js';
import { Pipeline } from './pipeline.js';

/** Receives a line and its number, counted from 1. The line stays valid after the call. */
export type LineCallback = (line: ByteString, lineNumber: number) => unknown;

/** Passes the lines of a pipeline to a callback, and tracks which of them were not delivered. */
class Delivery {
  readonly pipeline: Pipeline;
  readonly call: LineCallback;
  /** The number of the first line that was split off but not delivered. */
  firstUndelivered = Infinity;

  constructor(source: Source, fn: LineCallback, options: LineOptions) {
    const { signal } = options;
    this.pipeline = new Pipeline(optionsFor(source, options), source);
    this.call = !signal
      ? fn
      : (line, lineNumber) => {
          if (!signal.aborted) return fn(line, lineNumber);
          this.firstUndelivered = lineNumber;
          throw signal.reason;
        };
  }

  get lines(): number {
    return Math.min(this.pipeline.splitter.lines, this.firstUndelivered - 1);
  }

  readonly unused: GetLeftover = () => this.pipeline.after(this.lines);
}

/**
 * Calls `fn` for each line, and returns how many there were. This is the fastest way to read lines.
 * The source is closed at the end, and if `fn` throws.
 *
 * @example
 * let longest = 0;
 * forEachLineSync(utf8('a\nbcd\n'), (line) => (longest = Math.max(longest, line.length))); // => 2
 * longest; // => 3
 */
export function forEachLineSync(
  source: SourceSync,
  fn: LineCallback,
  options: LineOptions = {},
): number {
  if (describe(fn) === 'AsyncFunction')
    throw invalidArgument(
      'forEachLineSync',
      'a function that does not await (see forEachLine)',
      fn,
    );
  const delivery = new Delivery(source, fn, checkLineOptions(options, 'forEachLineSync'));
  const input = new SourceReaderSync(source, options.keepOpen);
  try {
    for (let finished = false; !finished;) {
      throwIfAborted(options.signal);
      const chunk = input.next();
      finished = chunk === undefined;
      delivery.pipeline.push(chunk, delivery.call);
    }
  } catch (error) {
    input.closeAfterError(delivery.unused);
    throw error;
  }
  input.close();
  return delivery.lines;
}

/**
 * Like `forEachLineSync`, but for any source. If `fn` returns a promise, it is awaited before the next
 * line.
 *
 * @example
 * const lengths: number[] = [];
 * await forEachLine(new Blob(['one\r\nthree\n']), (line) => lengths.push(line.length));
 * lengths; // => [3, 5]
 */
export async function forEachLine(
  source: Source,
  fn: LineCallback,
  options: LineOptions = {},
): Promise<number> {
  const delivery = new Delivery(source, fn, checkLineOptions(options, 'forEachLine'));
  const input = openLineSource(source, options.keepOpen);
  const { call, pipeline } = delivery;
  // The splitter cannot pause, so once `fn` has returned a promise, the chunk's remaining lines are queued.
  let pending: unknown;
  let queued: ByteString[] = [];
  const emit = (line: ByteString, lineNumber: number): void => {
    if (pending !== undefined) {
      queued.push(line);
      return;
    }
    const result = call(line, lineNumber);
    if (!isThenable(result)) return;
    pending = result;
    delivery.firstUndelivered = lineNumber + 1;
  };
  const deliverQueued = async (): Promise<void> => {
    await pending;
    for (const line of queued) {
      const result = call(line, delivery.firstUndelivered++);
      if (isThenable(result)) await result;
    }
    pending = undefined;
    queued = [];
    delivery.firstUndelivered = Infinity;
  };

  try {
    for (let finished = false; !finished;) {
      const chunk = await input.next(options.signal);
      finished = chunk === undefined;
      try {
        pipeline.push(chunk, emit);
      } finally {
        if (pending !== undefined) await deliverQueued();
      }
    }
  } catch (error) {
    await input.closeAfterError(delivery.unused);
    throw error;
  }
  await input.close();
  return delivery.lines;
}
