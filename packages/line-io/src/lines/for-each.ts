import type { ByteString } from '@bytestring/bytes-core';
import { describe, invalidArgument } from '@bytestring/bytes-core/extend';
import type { LineOptions } from '../options.js';
import { SETTLED } from '../async/settled.js';
import { FeedSync, type Unused } from '../sources/feed.js';
import { optionsFor, type Source, type SourceSync } from '../sources/source.js';
import { originOf } from '../sources/traits.js';
import { feedOfLines } from './boundaries.js';
import { Pipeline } from './pipeline.js';

/** Takes a line and its number, from 1. The line stays valid after the call. */
export type LineCallback = (line: ByteString, lineNumber: number) => unknown;

/** Hands the lines of a pipeline to a callback, and knows which of them it never got. */
class Delivery {
  readonly pipeline: Pipeline;
  readonly call: LineCallback;
  /** The number of the first line that was cut and not delivered. */
  firstWithheld = Infinity;

  constructor(source: Source, fn: LineCallback, options: LineOptions) {
    const { signal } = options;
    this.pipeline = new Pipeline(optionsFor(source, options), originOf(source));
    this.call = !signal
      ? fn
      : (line, lineNumber) => {
          if (!signal.aborted) return fn(line, lineNumber);
          this.firstWithheld = lineNumber;
          throw signal.reason;
        };
  }

  get lines(): number {
    return Math.min(this.pipeline.splitter.lines, this.firstWithheld - 1);
  }

  readonly unused: Unused = () => this.pipeline.after(this.lines);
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
  const delivery = new Delivery(source, fn, options);
  const feed = new FeedSync(source, options.keepOpen);
  try {
    for (let finished = false; !finished;) {
      options.signal?.throwIfAborted();
      const chunk = feed.next();
      finished = chunk === undefined;
      delivery.pipeline.push(chunk, delivery.call);
    }
  } catch (error) {
    feed.abandon(delivery.unused);
    throw error;
  }
  feed.close();
  return delivery.lines;
}

const isThenable = (result: unknown): boolean =>
  result !== SETTLED && typeof result === 'object' && result !== null && 'then' in result;

/**
 * As `forEachLineSync`, for any source. If `fn` returns a promise, the next line waits for it.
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
  const delivery = new Delivery(source, fn, options);
  const feed = feedOfLines(source, options.keepOpen);
  const { call, pipeline } = delivery;
  // The splitter cannot pause, so once `fn` has given a promise the chunk's other lines queue up.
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
    delivery.firstWithheld = lineNumber + 1;
  };
  const catchUp = async (): Promise<void> => {
    await pending;
    for (const line of queued) {
      const result = call(line, delivery.firstWithheld++);
      if (isThenable(result)) await result;
    }
    pending = undefined;
    queued = [];
    delivery.firstWithheld = Infinity;
  };

  try {
    for (let finished = false; !finished;) {
      const chunk = await feed.next(options.signal);
      finished = chunk === undefined;
      try {
        pipeline.push(chunk, emit);
      } finally {
        if (pending !== undefined) await catchUp();
      }
    }
  } catch (error) {
    await feed.abandon(delivery.unused);
    throw error;
  }
  await feed.close();
  return delivery.lines;
}
