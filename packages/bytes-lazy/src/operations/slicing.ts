// None of these forces anything until its result is read, unless its comment says so.
import * as B from '@bytestring/bytes-core';
import type { Pair, Predicate } from '@bytestring/bytes-core';
import { checkCount } from '@bytestring/bytes-core/extend';
import { fromStrict } from '../conversions/chunks.js';
import { append } from './construction.js';
import {
  after,
  checkLazy,
  drop,
  empty,
  force,
  type LazyByteString,
  link,
  remember,
  take,
  walk,
} from '../type/lazy-byte-string.js';
import { gather, repeatable, rewrite } from '../type/steps.js';

/** `take` and `drop` together. */
export function splitAt(lazy: LazyByteString, count: number): Pair<LazyByteString> {
  return [take(lazy, count), drop(lazy, count)];
}

/** The last `count` bytes. Reading them makes one pass, and holds about `count` bytes. */
export function takeEnd(lazy: LazyByteString, count: number): LazyByteString {
  const { size } = checkLazy(lazy, 'takeEnd');
  if (checkCount(count, 'takeEnd') <= 0) return empty;
  if (size !== undefined) return drop(lazy, size - count);
  return gather(lazy, (kept, chunk) => takeEnd(append(kept, chunk), count));
}

/** All but the last `count` bytes. It reads `count` bytes ahead. */
export function dropEnd(lazy: LazyByteString, count: number): LazyByteString {
  const { size } = checkLazy(lazy, 'dropEnd');
  if (checkCount(count, 'dropEnd') <= 0) return lazy;
  if (size !== undefined) return take(lazy, size - count);
  return rewrite(lazy, empty, (held, chunk) => {
    const all = append(held, chunk);
    const [ready, kept] = splitAt(all, all.size! - count);
    return [kept, ready];
  });
}

/** The longest prefix whose bytes pass. */
export function takeWhile(lazy: LazyByteString, test: Predicate): LazyByteString {
  return after(checkLazy(lazy, 'takeWhile'), (cell) => {
    if (!cell) return empty;
    const passed = B.takeWhile(cell.chunk, test);
    return link(passed, passed.length < cell.chunk.length ? empty : takeWhile(cell.right, test));
  });
}

function skipWhile(lazy: LazyByteString, test: Predicate): LazyByteString {
  return after(lazy, (cell) => {
    if (!cell) return empty;
    const rest = B.dropWhile(cell.chunk, test);
    return rest.length > 0 ? link(rest, cell.right) : skipWhile(cell.right, test);
  });
}

/** What follows the longest prefix whose bytes pass. Once read, it keeps its first chunk. */
export function dropWhile(lazy: LazyByteString, test: Predicate): LazyByteString {
  return remember(skipWhile(checkLazy(lazy, 'dropWhile'), test));
}

/** The longest suffix whose bytes pass. Reading it makes one pass. */
export function takeWhileEnd(lazy: LazyByteString, test: Predicate): LazyByteString {
  checkLazy(lazy, 'takeWhileEnd');
  const extend = (run: LazyByteString, chunk: B.ByteString): LazyByteString => {
    const passed = B.takeWhileEnd(chunk, test);
    return append(passed.length < chunk.length ? empty : run, passed);
  };
  return gather(lazy, extend);
}

/** What precedes the longest suffix whose bytes pass. It holds the current run of such bytes. */
export function dropWhileEnd(lazy: LazyByteString, test: Predicate): LazyByteString {
  return rewrite(checkLazy(lazy, 'dropWhileEnd'), empty, (run, chunk) => {
    const [kept, passed] = B.spanEnd(chunk, test);
    return kept.length === 0
      ? [append(run, chunk), empty]
      : [fromStrict(passed), append(run, kept)];
  });
}

/** The longest prefix whose bytes pass, and the rest. */
export function span(lazy: LazyByteString, test: Predicate): Pair<LazyByteString> {
  return [takeWhile(lazy, test), dropWhile(lazy, test)];
}

/** The rest, and the longest suffix whose bytes pass. */
export function spanEnd(lazy: LazyByteString, test: Predicate): Pair<LazyByteString> {
  return [dropWhileEnd(lazy, test), takeWhileEnd(lazy, test)];
}

/** Splits before the first byte that passes. */
export function breakWhen(lazy: LazyByteString, test: Predicate): Pair<LazyByteString> {
  return span(lazy, (byte) => !test(byte));
}

/** Splits after the last byte that passes. */
export function breakEnd(lazy: LazyByteString, test: Predicate): Pair<LazyByteString> {
  return spanEnd(lazy, (byte) => !test(byte));
}

/** Every prefix, shortest first. */
export function inits(lazy: LazyByteString): Iterable<LazyByteString> {
  checkLazy(lazy, 'inits');
  return repeatable(function* () {
    let before = empty;
    yield before;
    for (const chunk of walk(lazy)) {
      for (let count = 1; count <= chunk.length; count++)
        yield append(before, B.take(chunk, count));
      before = append(before, chunk);
    }
  });
}

/** Every suffix, longest first. */
export function tails(lazy: LazyByteString): Iterable<LazyByteString> {
  checkLazy(lazy, 'tails');
  return repeatable(function* () {
    for (let cell = force(lazy); cell; cell = force(cell.right)) {
      for (let count = 0; count < cell.chunk.length; count++)
        yield link(B.drop(cell.chunk, count), cell.right);
    }
    yield empty;
  });
}
