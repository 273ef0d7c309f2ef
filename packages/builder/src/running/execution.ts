// The ways to run a builder.
import type { ByteString } from '@bytestring/bytes-core';
import { checkSize } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString, LimitOptions } from '@bytestring/bytes-lazy';
import type { Builder } from '../builder.js';
import { checkBuilder } from '../instruction.js';
import { type AllocationStrategy, chunksOf, DEFAULT_STRATEGY, outputOf } from './run.js';

/**
 * A strategy with buffers of the given sizes. A chunk that fills less than half of a buffer of over 8
 * KiB is trimmed, by copying it out of the buffer.
 */
export function safeStrategy(firstChunkSize: number, chunkSize: number): AllocationStrategy {
  return { ...untrimmedStrategy(firstChunkSize, chunkSize), trim: true };
}

/**
 * A strategy with buffers of the given sizes that never trims a chunk. Use it for output that is
 * consumed immediately.
 */
export function untrimmedStrategy(firstChunkSize: number, chunkSize: number): AllocationStrategy {
  return {
    firstChunkSize: checkSize(firstChunkSize, 1, 'firstChunkSize'),
    chunkSize: checkSize(chunkSize, 1, 'chunkSize'),
    trim: false,
  };
}

/** Runs `builder` and returns its output as one `ByteString`. */
export function toByteString(builder: Builder, options?: LimitOptions): ByteString {
  return outputOf(checkBuilder(builder, 'toByteString'), options);
}

/**
 * Runs `builder` on demand, so its output may be infinite. Each pass over the result runs the builder
 * again.
 *
 * @example
 * function* naturals() {
 *   for (let n = 0; ; n++) yield n;
 * }
 * L.toStrict(L.take(toLazyByteString(foldMap(naturals, intDec)), 5)); // => utf8('01234')
 */
export function toLazyByteString(builder: Builder): LazyByteString {
  return toLazyByteStringWith(builder, DEFAULT_STRATEGY);
}

/** Like `toLazyByteString`, but sizes the buffers by `strategy` and appends `tail` to the output. */
export function toLazyByteStringWith(
  builder: Builder,
  strategy: AllocationStrategy,
  tail: LazyByteString = L.empty,
): LazyByteString {
  checkBuilder(builder, 'toLazyByteString');
  return L.append(
    L.fromChunks(() => chunksOf(builder, strategy)),
    tail,
  );
}

/** Returns a web stream that runs `builder` as the stream is read. */
export function toReadableStream(builder: Builder): ReadableStream<Uint8Array<ArrayBuffer>> {
  return L.toReadableStream(toLazyByteString(builder));
}

/** A run of a builder that writes into buffers that the caller provides. */
export interface BufferWriter {
  /** Writes the next bytes, and returns how many. It fills `buffer` unless the output ends. */
  writeInto(buffer: Uint8Array): number;
  /** Whether all the output has been written. */
  readonly done: boolean;
}

/**
 * Starts running `builder` into the caller's buffers, which may have any size.
 *
 * @example
 * const run = runBuilder(stringUtf8('hello'));
 * const buffer = new Uint8Array(3);
 * [run.writeInto(buffer), run.writeInto(buffer), run.done]; // => [3, 2, true]
 */
export function runBuilder(builder: Builder): BufferWriter {
  // The output is cached so that each chunk is produced once. Only the unread part is kept.
  let rest = L.cache(toLazyByteStringWith(builder, { ...DEFAULT_STRATEGY, trim: false }));
  return {
    writeInto(buffer) {
      let written = 0;
      // `rest` is advanced only after the loop, so no output is lost if the builder throws.
      for (const chunk of L.toChunks(L.take(rest, buffer.length))) {
        buffer.set(unsafeView(chunk), written);
        written += chunk.length;
      }
      rest = L.drop(rest, written);
      return written;
    },
    get done() {
      return L.isEmpty(rest);
    },
  };
}
