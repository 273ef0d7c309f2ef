import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkBytes, invalidArgument } from '@bytestring/bytes-core/extend';
import { fromOneShot, fromRepeatable } from '../type/iterators.js';
import {
  checkLazy,
  concatTwo,
  empty,
  force,
  isLazyByteString,
  iterateChunks,
  type LazyByteString,
  lazyOf,
  memoize,
  prependChunk,
} from '../type/lazy-byte-string.js';
import { defer, mapChunks, repeatable } from '../type/steps.js';

/**
 * A source of items. An array is read immediately, a function is called again for each pass, and any
 * other iterable is read only once.
 */
export type Sequence<T> = Iterable<T> | (() => Iterable<T>);

/** Converts each item to a lazy value, and concatenates the results. */
export function flatten<T>(
  items: Sequence<T>,
  convert: (item: T) => LazyByteString,
  caller: string,
): LazyByteString {
  if (typeof items === 'function') return fromRepeatable(items, convert);
  if (Array.isArray(items)) return balanced((items as T[]).map(convert), 0, items.length);
  if (
    typeof items !== 'object' ||
    !(Symbol.iterator in items) ||
    B.isByteString(items) ||
    isLazyByteString(items)
  ) {
    throw invalidArgument(
      caller,
      'an iterable of byte strings, or a function that returns one',
      items,
    );
  }
  return fromOneShot(items[Symbol.iterator](), convert);
}

/** Concatenates the pieces as a balanced tree, so that `drop` can skip most of them at once. */
function balanced(pieces: readonly LazyByteString[], from: number, to: number): LazyByteString {
  if (to - from <= 1) return pieces[from] ?? empty;
  const middle = (from + to) >>> 1;
  return concatTwo(balanced(pieces, from, middle), balanced(pieces, middle, to));
}

export function strictChunk(chunk: ByteString | Uint8Array, caller: string): ByteString {
  return ArrayBuffer.isView(chunk) ? B.from(chunk) : checkBytes(chunk, caller);
}

/** Returns a lazy value of one chunk. O(1). */
export function fromStrict(bytes: ByteString): LazyByteString {
  return prependChunk(checkBytes(bytes, 'fromStrict'), empty);
}

/**
 * Concatenates the chunks into a lazy value. Empty chunks are dropped, and a `Uint8Array` is copied.
 *
 * If `chunks` is a function, it is called for each pass and must produce the same chunks each time.
 * Memory use then stays constant. Any iterable other than an array is assumed to be readable only once,
 * so its chunks are cached as they are read. An iterator that is left unfinished is not closed, so it
 * should not hold a resource. To read a file, use `readFileLazy`.
 *
 * @example
 * const numbers = fromChunks(function* () {
 *   for (let n = 1; ; n++) yield utf8(`${n} `);
 * });
 * toStrict(take(numbers, 5)); // => utf8('1 2 3')
 */
export function fromChunks(chunks: Sequence<ByteString | Uint8Array>): LazyByteString {
  return flatten(
    chunks,
    (chunk) => lazyOf(strictChunk(chunk, 'fromChunks'), 'fromChunks'),
    'fromChunks',
  );
}

/** Returns the chunks, none of which is empty. Each iteration of the result is a new pass. */
export function toChunks(lazy: LazyByteString): Iterable<ByteString> {
  checkLazy(lazy, 'toChunks');
  return repeatable(() => iterateChunks(lazy));
}

/** Returns the first chunk and the rest, or `undefined` when empty. */
export function unconsChunk(
  lazy: LazyByteString,
): readonly [ByteString, LazyByteString] | undefined {
  const cell = force(checkLazy(lazy, 'unconsChunk'));
  return cell && [cell.chunk, cell.right];
}

/**
 * Builds a value a chunk at a time, until `step` returns `undefined`. `step` may be called more than
 * once for the same state.
 *
 * @example
 * toStrict(unfoldChunks(1, (n) => (n < 3 ? [utf8(`${n};`), n + 1] : undefined))); // => utf8('1;2;')
 */
export function unfoldChunks<S>(
  seed: S,
  step: (state: S) => readonly [chunk: ByteString, next: S] | undefined,
): LazyByteString {
  return defer(() => {
    const next = step(seed);
    return next
      ? prependChunk(checkBytes(next[0], 'unfoldChunks'), unfoldChunks(next[1], step))
      : empty;
  });
}

/** Combines the chunks from the left, in constant memory. */
export function foldlChunks<T>(
  lazy: LazyByteString,
  step: (acc: T, chunk: ByteString) => T,
  initial: T,
): T {
  let acc = initial;
  for (let cell = force(checkLazy(lazy, 'foldlChunks')); cell; cell = force(cell.right)) {
    acc = step(acc, cell.chunk);
  }
  return acc;
}

/** Combines the chunks from the right. This holds all of them in memory. */
export function foldrChunks<T>(
  lazy: LazyByteString,
  step: (chunk: ByteString, acc: T) => T,
  initial: T,
): T {
  return [...toChunks(lazy)].reduceRight((acc, chunk) => step(chunk, acc), initial);
}

/**
 * Returns the same bytes, but computes each chunk only once and keeps it for as long as the result is
 * alive.
 */
export function cache(lazy: LazyByteString): LazyByteString {
  return memoize(checkLazy(lazy, 'cache'), cache);
}

/** Returns the same bytes, but copies each chunk so that it does not keep a larger parent alive. */
export function copy(lazy: LazyByteString): LazyByteString {
  return mapChunks(checkLazy(lazy, 'copy'), B.copy);
}
