// None of these forces anything until its result is read, unless its comment says so.
import * as B from '@bytestring/bytes-core';
import type { Pair, Predicate } from '@bytestring/bytes-core';
import { checkCount } from '@bytestring/bytes-core/extend';
import { fromStrict } from './chunks.js';
import { append } from './construction.js';
import { checkLazy, empty, type LazyByteString } from './lazy-byte-string.js';
import { length } from './queries.js';
import { after, walk, force, gather, link, pair, remember, repeatable, rewrite } from './steps.js';

/**
 * The first `count` bytes. Reading them forces no chunk beyond.
 *
 * @example
 * toStrict(take(repeat(0x61), 3)); // => utf8('aaa')
 */
export function take(lazy: LazyByteString, count: number): LazyByteString {
  const { size, chunk } = checkLazy(lazy, 'take');
  if (checkCount(count, 'take') <= 0) return empty;
  if (size !== undefined && size <= count) return lazy;
  if (chunk && chunk.length >= count) return link(B.take(chunk, count), empty);
  return after(
    lazy,
    (cell) =>
      cell ? link(B.take(cell.chunk, count), take(cell.right, count - cell.chunk.length)) : empty,
    size === undefined ? undefined : count,
  );
}

function skip(lazy: LazyByteString, count: number): LazyByteString {
  // Parts of known size are passed over without being forced.
  let pending = empty;
  while (count > 0) {
    const { chunk, left, right } = lazy;
    const first = chunk?.length ?? (right && left?.size);
    if (first === undefined) break;
    if (first <= count) {
      count -= first;
      lazy = right!;
    } else if (chunk) {
      return link(B.drop(chunk, count), pair(right!, pending));
    } else {
      pending = pair(right!, pending);
      lazy = left!;
    }
  }
  const rest = pair(lazy, pending);
  if (count <= 0) return rest;
  if (rest.size !== undefined && rest.size <= count) return empty;
  return after(
    rest,
    (cell) => (cell ? skip(link(cell.chunk, cell.right), count) : empty),
    rest.size === undefined ? undefined : rest.size - count,
  );
}

/** All but the first `count` bytes. Once read, the result keeps its first chunk. */
export function drop(lazy: LazyByteString, count: number): LazyByteString {
  checkLazy(lazy, 'drop');
  if (checkCount(count, 'drop') <= 0) return lazy;
  const rest = skip(lazy, count);
  return rest.resume ? remember(rest) : rest;
}

/** `take` and `drop` together. */
export function splitAt(lazy: LazyByteString, count: number): Pair<LazyByteString> {
  return [take(lazy, count), drop(lazy, count)];
}

/** The bytes from `start` up to `end`. A negative position counts from the end, and reads to it now. */
export function slice(lazy: LazyByteString, start = 0, end = Infinity): LazyByteString {
  const total =
    Math.min(checkCount(start, 'slice'), checkCount(end, 'slice')) < 0 ? length(lazy) : 0;
  const from = start < 0 ? Math.max(total + start, 0) : start;
  const to = end < 0 ? total + end : end;
  return take(drop(lazy, from), to > from ? to - from : 0);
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
