// Ways to make a lazy value from another, a step at a time.
import type { ByteString } from '@bytestring/bytes-core';
import { after, empty, type LazyByteString, link, pair } from './lazy-byte-string.js';

/** What `compute` gives, each time it is forced. */
export function defer(compute: () => LazyByteString): LazyByteString {
  return after(empty, compute);
}

/** Rewrites `lazy` chunk by chunk, carrying a state that `step` must not change in place. */
export function rewrite<S>(
  lazy: LazyByteString,
  state: S,
  step: (state: S, chunk: ByteString) => readonly [S, LazyByteString],
  finish: (state: S) => LazyByteString = () => empty,
): LazyByteString {
  return after(lazy, (cell) => {
    if (!cell) return finish(state);
    const [next, output] = step(state, cell.chunk);
    return pair(output, rewrite(cell.right, next, step, finish));
  });
}

/** What `step` has made of all the chunks, computed when it is forced. */
export function gather(
  lazy: LazyByteString,
  step: (sofar: LazyByteString, chunk: ByteString) => LazyByteString,
): LazyByteString {
  return rewrite(
    lazy,
    empty,
    (sofar, chunk) => [step(sofar, chunk), empty],
    (all) => all,
  );
}

/** Applies `fn` to each chunk. */
export function mapChunks(
  lazy: LazyByteString,
  fn: (chunk: ByteString) => ByteString,
): LazyByteString {
  return after(lazy, (cell) => (cell ? link(fn(cell.chunk), mapChunks(cell.right, fn)) : empty));
}

/** An iterable that starts afresh each time, as the values it comes from do. */
export function repeatable<T>(start: () => Iterator<T>): Iterable<T> {
  return { [Symbol.iterator]: start };
}
