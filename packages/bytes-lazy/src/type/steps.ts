// Helpers that derive one lazy value from another, a chunk at a time.
import type { ByteString } from '@bytestring/bytes-core';
import {
  andThen,
  concatTwo,
  empty,
  type LazyByteString,
  prependChunk,
} from './lazy-byte-string.js';

/** Returns a value that calls `compute` each time it is forced. */
export function defer(compute: () => LazyByteString): LazyByteString {
  return andThen(empty, compute);
}

/** Transforms `lazy` chunk by chunk, carrying a state that `step` must not mutate. */
export function transformChunks<S>(
  lazy: LazyByteString,
  state: S,
  step: (state: S, chunk: ByteString) => readonly [S, LazyByteString],
  finish: (state: S) => LazyByteString = () => empty,
): LazyByteString {
  return andThen(lazy, (cell) => {
    if (!cell) return finish(state);
    const [next, output] = step(state, cell.chunk);
    return concatTwo(output, transformChunks(cell.right, next, step, finish));
  });
}

/** Folds all the chunks into a lazy value with `step`. The fold runs when the result is forced. */
export function deferredFold(
  lazy: LazyByteString,
  step: (acc: LazyByteString, chunk: ByteString) => LazyByteString,
): LazyByteString {
  return transformChunks(
    lazy,
    empty,
    (acc, chunk) => [step(acc, chunk), empty],
    (all) => all,
  );
}

/** Applies `fn` to each chunk. */
export function mapChunks(
  lazy: LazyByteString,
  fn: (chunk: ByteString) => ByteString,
): LazyByteString {
  return andThen(lazy, (cell) =>
    cell ? prependChunk(fn(cell.chunk), mapChunks(cell.right, fn)) : empty,
  );
}

/** Returns an iterable that starts again for each iteration, as a lazy value does. */
export function repeatable<T>(start: () => Iterator<T>): Iterable<T> {
  return { [Symbol.iterator]: start };
}
