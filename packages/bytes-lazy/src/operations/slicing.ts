// These functions compute no chunk until their result is read, unless they say otherwise.
import * as B from '@bytestring/bytes-core';
import type { Pair, Predicate } from '@bytestring/bytes-core';
import { checkCount } from '@bytestring/bytes-core/extend';
import { fromStrict } from '../conversions/chunks.js';
import { append } from './construction.js';
import {
  andThen,
  checkLazy,
  drop,
  empty,
  force,
  iterateChunks,
  type LazyByteString,
  memoize,
  prependChunk,
  take,
} from '../type/lazy-byte-string.js';
import { deferredFold, repeatable, transformChunks } from '../type/steps.js';

/** Returns the first `count` bytes, and the rest. */
export function splitAt(lazy: LazyByteString, count: number): Pair<LazyByteString> {
  return [take(lazy, count), drop(lazy, count)];
}

/** Returns the last `count` bytes. Reading them makes one pass, and holds about `count` bytes. */
export function takeEnd(lazy: LazyByteString, count: number): LazyByteString {
  const { size } = checkLazy(lazy, 'takeEnd');
  if (checkCount(count, 'takeEnd') <= 0) return empty;
  if (size !== undefined) return drop(lazy, size - count);
  return deferredFold(lazy, (kept, chunk) => takeEnd(append(kept, chunk), count));
}

/** Returns all but the last `count` bytes. Reading the result reads `count` bytes ahead in `lazy`. */
export function dropEnd(lazy: LazyByteString, count: number): LazyByteString {
  const { size } = checkLazy(lazy, 'dropEnd');
  if (checkCount(count, 'dropEnd') <= 0) return lazy;
  if (size !== undefined) return take(lazy, size - count);
  return transformChunks(lazy, empty, (held, chunk) => {
    const all = append(held, chunk);
    const [ready, kept] = splitAt(all, all.size! - count);
    return [kept, ready];
  });
}

/** Returns the longest prefix whose bytes satisfy the predicate. */
export function takeWhile(lazy: LazyByteString, test: Predicate): LazyByteString {
  return andThen(checkLazy(lazy, 'takeWhile'), (cell) => {
    if (!cell) return empty;
    const passed = B.takeWhile(cell.chunk, test);
    return prependChunk(
      passed,
      passed.length < cell.chunk.length ? empty : takeWhile(cell.right, test),
    );
  });
}

function skipWhile(lazy: LazyByteString, test: Predicate): LazyByteString {
  return andThen(lazy, (cell) => {
    if (!cell) return empty;
    const rest = B.dropWhile(cell.chunk, test);
    return rest.length > 0 ? prependChunk(rest, cell.right) : skipWhile(cell.right, test);
  });
}

/**
 * Drops the longest prefix whose bytes satisfy `test`. Once the result has been read, it keeps its
 * first chunk in memory.
 */
export function dropWhile(lazy: LazyByteString, test: Predicate): LazyByteString {
  return memoize(skipWhile(checkLazy(lazy, 'dropWhile'), test));
}

/** Returns the longest suffix whose bytes satisfy the predicate. Reading it makes one pass. */
export function takeWhileEnd(lazy: LazyByteString, test: Predicate): LazyByteString {
  checkLazy(lazy, 'takeWhileEnd');
  const extend = (run: LazyByteString, chunk: B.ByteString): LazyByteString => {
    const passed = B.takeWhileEnd(chunk, test);
    return append(passed.length < chunk.length ? empty : run, passed);
  };
  return deferredFold(lazy, extend);
}

/**
 * Drops the longest suffix whose bytes satisfy `test`. Reading the result holds the current run of such
 * bytes in memory.
 */
export function dropWhileEnd(lazy: LazyByteString, test: Predicate): LazyByteString {
  return transformChunks(checkLazy(lazy, 'dropWhileEnd'), empty, (run, chunk) => {
    const [kept, passed] = B.spanEnd(chunk, test);
    return kept.length === 0
      ? [append(run, chunk), empty]
      : [fromStrict(passed), append(run, kept)];
  });
}

/** Splits after the longest prefix whose bytes satisfy the predicate. */
export function span(lazy: LazyByteString, test: Predicate): Pair<LazyByteString> {
  return [takeWhile(lazy, test), dropWhile(lazy, test)];
}

/** Splits before the longest suffix whose bytes satisfy the predicate. */
export function spanEnd(lazy: LazyByteString, test: Predicate): Pair<LazyByteString> {
  return [dropWhileEnd(lazy, test), takeWhileEnd(lazy, test)];
}

/** Splits before the first byte that satisfies the predicate. */
export function breakWhen(lazy: LazyByteString, test: Predicate): Pair<LazyByteString> {
  return span(lazy, (byte) => !test(byte));
}

/** Splits after the last byte that satisfies the predicate. */
export function breakEnd(lazy: LazyByteString, test: Predicate): Pair<LazyByteString> {
  return spanEnd(lazy, (byte) => !test(byte));
}

/** Returns every prefix, shortest first. */
export function inits(lazy: LazyByteString): Iterable<LazyByteString> {
  checkLazy(lazy, 'inits');
  return repeatable(function* () {
    let before = empty;
    yield before;
    for (const chunk of iterateChunks(lazy)) {
      for (let count = 1; count <= chunk.length; count++)
        yield append(before, B.take(chunk, count));
      before = append(before, chunk);
    }
  });
}

/** Returns every suffix, longest first. */
export function tails(lazy: LazyByteString): Iterable<LazyByteString> {
  checkLazy(lazy, 'tails');
  return repeatable(function* () {
    for (let cell = force(lazy); cell; cell = force(cell.right)) {
      for (let count = 0; count < cell.chunk.length; count++)
        yield prependChunk(B.drop(cell.chunk, count), cell.right);
    }
    yield empty;
  });
}
