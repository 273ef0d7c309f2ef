import type { ByteString } from '@bytestring/bytes-core';
import { describe, invalidArgument } from '@bytestring/bytes-core/extend';
import { abortable, Feed, FeedSync } from '../feed.js';
import type { LineOptions } from '../options.js';
import { originOf, type Source, type SourceSync } from '../source.js';
import { Pipeline } from './pipeline.js';

/** Takes a line and its number, from 1. The line stays valid after the call. */
export type LineCallback = (line: ByteString, lineNumber: number) => unknown;

function watching(fn: LineCallback, signal: AbortSignal | undefined): LineCallback {
  if (!signal) return fn;
  return (line, lineNumber) => {
    signal.throwIfAborted();
    return fn(line, lineNumber);
  };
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
  const feed = new FeedSync(source);
  try {
    const pipeline = new Pipeline(options, originOf(source));
    const emit = watching(fn, options.signal);
    for (let chunk; (chunk = feed.next());) pipeline.push(chunk, emit);
    pipeline.push(undefined, emit);
    return pipeline.splitter.lines;
  } finally {
    feed.close();
  }
}

/** As `forEachLineSync`, for any source. If `fn` returns a promise, the next line waits for it. */
export async function forEachLine(
  source: Source,
  fn: LineCallback,
  options: LineOptions = {},
): Promise<number> {
  const feed = new Feed(source);
  const call = watching(fn, options.signal);
  // The splitter cannot pause, so once `fn` has given a promise the chunk's other lines queue up.
  let pending: unknown;
  let queued: (readonly [ByteString, number])[] = [];
  const emit = (line: ByteString, lineNumber: number): void => {
    if (pending !== undefined) {
      queued.push([line, lineNumber]);
      return;
    }
    const result = call(line, lineNumber);
    if (typeof result === 'object' && result !== null && 'then' in result) pending = result;
  };
  const catchUp = async (): Promise<void> => {
    await pending;
    for (const [line, lineNumber] of queued) await call(line, lineNumber);
    pending = undefined;
    queued = [];
  };

  try {
    const pipeline = new Pipeline(options, originOf(source));
    for (let finished = false; !finished;) {
      const chunk = await abortable(feed.next(), options.signal);
      finished = chunk === undefined;
      try {
        pipeline.push(chunk, emit);
      } finally {
        if (pending !== undefined) await catchUp();
      }
    }
    return pipeline.splitter.lines;
  } finally {
    await feed.close();
  }
}
