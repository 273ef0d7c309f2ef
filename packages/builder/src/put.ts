import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import type { Builder } from './builder.js';
import { concat } from './combinators.js';

/** Output that also computes a result. Inside `put`, `yield*` runs one and gives its result. */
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

/** The output of `action`, as a builder that runs it on demand and drops its result. */
export function fromPut(action: Put<unknown>): Builder {
  return concat(action);
}

/** Runs `action` to its end, and gives its result and its output. */
export function putToLazyByteString<T>(action: Put<T>): readonly [T, LazyByteString] {
  let result: T | undefined;
  const output = concat(function* () {
    result = yield* action;
  });
  const chunks = [...output];
  return [result as T, L.fromChunks(chunks)];
}
