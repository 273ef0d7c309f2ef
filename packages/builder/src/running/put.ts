import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import type { Builder } from '../builder.js';
import { concat } from '../builders/combinators.js';
import { type AllocationStrategy, chunksOf, DEFAULT_STRATEGY } from './run.js';

/**
 * Output that also computes a result. Inside `put`, `yield*` runs another `Put` and evaluates to its
 * result.
 */
export interface Put<T> {
  [Symbol.iterator](): Iterator<Builder, T, undefined>;
}

/**
 * Makes a `Put` from a generator that yields its output and returns its result.
 *
 * @example
 * const sum = put(function* () {
 *   let total = 0;
 *   for (const n of [1, 2, 3]) yield intDec((total += n));
 *   return total;
 * });
 * putToLazyByteString(sum); // => [6, L.fromStrict(utf8('136'))]
 */
export function put<T>(steps: () => Iterator<Builder, T, undefined>): Put<T> {
  return { [Symbol.iterator]: steps };
}

/** Returns a builder that runs `action` on demand, writes its output and discards its result. */
export function fromPut(action: Put<unknown>): Builder {
  return concat(action);
}

/** One run of a `Put`. It yields the chunks as they are produced, and has a `result` after the last chunk. */
export interface PutRun<T> extends IterableIterator<ByteString> {
  /** The result of the `Put`. Reading it throws until all the chunks have been read. */
  readonly result: T;
}

/**
 * Runs `action` as its output is read, so that any amount can go to a file or a socket in constant
 * memory.
 *
 * @example
 * const run = runPut(
 *   put(function* () {
 *     yield stringUtf8('a');
 *     yield flush;
 *     yield stringUtf8('b');
 *     return 2;
 *   }),
 * );
 * [Array.from(run, String), run.result]; // => [['a', 'b'], 2]
 */
export function runPut<T>(
  action: Put<T>,
  strategy: AllocationStrategy = DEFAULT_STRATEGY,
): PutRun<T> {
  if (!(Symbol.iterator in Object(action)))
    throw invalidArgument('runPut', 'a Put (see put)', action);
  let result: T;
  let isFinished = false;
  const output = concat(function* () {
    result = yield* action;
  });
  function* chunks(): Generator<ByteString> {
    yield* chunksOf(output, strategy);
    isFinished = true;
  }
  return Object.defineProperty(chunks(), 'result', {
    get(): T {
      if (isFinished) return result;
      throw new ByteStringError(
        'UNEXPECTED_END',
        'A Put has no result until all its output has been read.',
      );
    },
  }) as Generator<ByteString> & PutRun<T>;
}

/** Runs `action` to its end, and returns its result and its output. */
export function putToLazyByteString<T>(action: Put<T>): readonly [T, LazyByteString] {
  return putToLazyByteStringWith(action, DEFAULT_STRATEGY);
}

/** Like `putToLazyByteString`, but sizes the buffers by `strategy`. */
export function putToLazyByteStringWith<T>(
  action: Put<T>,
  strategy: AllocationStrategy,
): readonly [T, LazyByteString] {
  const run = runPut(action, strategy);
  const chunks = [...run];
  return [run.result, L.fromChunks(chunks)];
}
