import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkBytes, invalidArgument } from '@bytestring/bytes-core/extend';
import { fromOneShot, fromRepeatable } from '../type/iterators.js';
import {
  checkLazy,
  empty,
  force,
  isLazyByteString,
  type LazyByteString,
  lazyOf,
  link,
  pair,
  remember,
  walk,
} from '../type/lazy-byte-string.js';
import { defer, mapChunks, repeatable } from '../type/steps.js';

/** An array, which is read now; a function, called for each pass; or a one-shot iterable. */
export type Sequence<T> = Iterable<T> | (() => Iterable<T>);

/** The pieces of `items`, end to end. */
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
      'an iterable of byte strings, or a function that gives one',
      items,
    );
  }
  return fromOneShot(items[Symbol.iterator](), convert);
}

/** A shallow tree, so that `drop` can pass over most of it at once. */
function balanced(pieces: readonly LazyByteString[], from: number, to: number): LazyByteString {
  if (to - from <= 1) return pieces[from] ?? empty;
  const middle = (from + to) >>> 1;
  return pair(balanced(pieces, from, middle), balanced(pieces, middle, to));
}

export function strictChunk(chunk: ByteString | Uint8Array, caller: string): ByteString {
  return ArrayBuffer.isView(chunk) ? B.from(chunk) : checkBytes(chunk, caller);
}

/** A lazy value of one chunk. O(1). */
export function fromStrict(bytes: ByteString): LazyByteString {
  return link(checkBytes(bytes, 'fromStrict'), empty);
}

/**
 * The chunks, end to end. Empty ones are dropped, and a `Uint8Array` is copied.
 *
 * A function is called for each pass and must give the same chunks each time; memory stays flat.
 * Any iterable but an array is taken for one-shot, and cached as it is read. An iterator that is
 * left unfinished is not closed, so it should hold no resource: for a file, see `readFileLazy`.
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

/** The chunks, none of them empty. Each iteration is a new pass. */
export function toChunks(lazy: LazyByteString): Iterable<ByteString> {
  checkLazy(lazy, 'toChunks');
  return repeatable(() => walk(lazy));
}

/** The first chunk and the rest, or `undefined` when empty. */
export function unconsChunk(
  lazy: LazyByteString,
): readonly [ByteString, LazyByteString] | undefined {
  const cell = force(checkLazy(lazy, 'unconsChunk'));
  return cell && [cell.chunk, cell.right];
}

/**
 * Grows a value a chunk at a time, until `step` gives `undefined`. `step` may be called again for
 * the same state.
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
    return next ? link(checkBytes(next[0], 'unfoldChunks'), unfoldChunks(next[1], step)) : empty;
  });
}

/** Combines the chunks from the left, in flat memory. */
export function foldlChunks<T>(
  lazy: LazyByteString,
  step: (acc: T, chunk: ByteString) => T,
  initial: T,
): T {
  let acc = initial;
  for (let cell = force(checkLazy(lazy, 'fold')); cell; cell = force(cell.right)) {
    acc = step(acc, cell.chunk);
  }
  return acc;
}

/** Combines the chunks from the right. Holds them all. */
export function foldrChunks<T>(
  lazy: LazyByteString,
  step: (chunk: ByteString, acc: T) => T,
  initial: T,
): T {
  return [...toChunks(lazy)].reduceRight((acc, chunk) => step(chunk, acc), initial);
}

/** The same bytes, with each chunk computed once and kept for as long as the result is. */
export function cache(lazy: LazyByteString): LazyByteString {
  return remember(checkLazy(lazy, 'cache'), cache);
}

/** The same bytes, with each chunk detached from its parent. */
export function copy(lazy: LazyByteString): LazyByteString {
  return mapChunks(checkLazy(lazy, 'copy'), B.copy);
}
