// A piece is yielded as soon as it is known to exist, before its end has been found.
import * as B from '@bytestring/bytes-core';
import type { Pair, Predicate } from '@bytestring/bytes-core';
import { checkByte, checkSize } from '@bytestring/bytes-core/extend';
import { cons } from './construction.js';
import {
  type Bytes,
  checkLazy,
  concatTwo,
  empty,
  force,
  type LazyByteString,
  lazyOf,
  leaf,
  leafBytes,
  memoize,
} from '../type/lazy-byte-string.js';
import { uncons } from './queries.js';
import { type Needle, strictNeedle } from './search.js';
import {
  afterSeparator,
  beforeSeparator,
  bytesSeparator,
  Pieces,
  predicateSeparator,
  type Separator,
} from './separators.js';
import { span, splitAt } from './slicing.js';
import { repeatable } from '../type/steps.js';

function splitBy(
  lazy: LazyByteString,
  separator: Separator,
  limit = Infinity,
): Iterable<LazyByteString> {
  checkSize(limit, 1, 'split');
  return repeatable(() => new Pieces(lazy, separator, limit));
}

/**
 * Returns the pieces between occurrences of `byte`. Empty input has no pieces. There are at most `limit`
 * pieces, and the last holds all the rest.
 *
 * @example
 * const [first, second] = split(cycle(utf8('a,bc,')), 0x2c);
 * [String(first), String(second)]; // => ['a', 'bc']
 */
export function split(
  lazy: LazyByteString,
  byte: number,
  limit?: number,
): Iterable<LazyByteString> {
  const bytes = leafBytes(lazy, 'split');
  if (bytes) return B.split(bytes, byte, limit).map(leaf);
  return splitOn(lazy, checkByte(byte, 'split'), limit);
}

/** Like `split`, for a `separator` of any length. An empty separator throws. */
export function splitOn(
  lazy: LazyByteString,
  separator: Needle,
  limit?: number,
): Iterable<LazyByteString> {
  checkLazy(lazy, 'splitOn');
  return splitBy(lazy, bytesSeparator(strictNeedle(separator, 'splitOn')), limit);
}

/** Returns the pieces between the bytes that satisfy the predicate. */
export function splitWith(lazy: LazyByteString, isSeparator: Predicate): Iterable<LazyByteString> {
  return splitBy(checkLazy(lazy, 'splitWith'), predicateSeparator(isSeparator));
}

/**
 * Splits before the first `needle`. Without a match, the second half is empty. Computes no chunk until
 * a half is read.
 */
export function breakOn(lazy: LazyByteString, needle: Needle): Pair<LazyByteString> {
  checkLazy(lazy, 'breakOn');
  const wanted = strictNeedle(needle, 'breakOn');
  if (wanted.length === 0) return [empty, lazy];
  const separator = bytesSeparator(wanted);
  return [beforeSeparator(lazy, separator, 0), memoize(afterSeparator(lazy, separator, 0, wanted))];
}

/** Returns the parts before and after the first `separator`, or `undefined` if there is none. */
export function splitOnce(
  lazy: LazyByteString,
  separator: Needle,
): Pair<LazyByteString> | undefined {
  const wanted = strictNeedle(separator, 'splitOnce');
  const bytes = leafBytes(lazy, 'splitOnce');
  if (bytes) {
    const halves = B.splitOnce(bytes, wanted);
    return halves && [leaf(halves[0]), leaf(halves[1])];
  }
  const [before, rest] = breakOn(lazy, wanted);
  if (wanted.length === 0) return [before, rest];
  const cell = force(rest);
  return cell && [before, cell.right];
}

/** Replaces the first `needle`, if there is one. */
export function replace(lazy: LazyByteString, needle: Needle, replacement: Bytes): LazyByteString {
  checkLazy(lazy, 'replace');
  const wanted = strictNeedle(needle, 'replace');
  const substitute = lazyOf(replacement, 'replace');
  return wanted.length === 0
    ? concatTwo(substitute, lazy)
    : beforeSeparator(lazy, bytesSeparator(wanted), 0, (rest) => concatTwo(substitute, rest));
}

/**
 * Replaces every `needle`, from the left and without overlaps. An empty needle throws.
 *
 * @example
 * const text = fromChunks([utf8('a\r'), utf8('\nb')]);
 * toStrict(replaceAll(text, utf8('\r\n'), utf8('\n'))); // => utf8('a\nb')
 */
export function replaceAll(
  lazy: LazyByteString,
  needle: Needle,
  replacement: Bytes,
): LazyByteString {
  const separator = bytesSeparator(strictNeedle(needle, 'replaceAll'));
  const substitute = lazyOf(replacement, 'replaceAll');
  const next = (rest: LazyByteString): LazyByteString =>
    concatTwo(substitute, beforeSeparator(rest, separator, 0, next));
  return beforeSeparator(checkLazy(lazy, 'replaceAll'), separator, 0, next);
}

/** Splits pieces off the front with `cut` until nothing is left. */
function cutRepeatedly(
  lazy: LazyByteString,
  cut: (byte: number, rest: LazyByteString) => Pair<LazyByteString>,
): Iterable<LazyByteString> {
  return repeatable(function* () {
    for (let next = uncons(lazy); next;) {
      const [more, rest] = cut(...next);
      yield cons(more, next[0]);
      next = uncons(rest);
    }
  });
}

/** Splits the input into pieces of `size` bytes. The last piece may be shorter. */
export function chunksOf(lazy: LazyByteString, size: number): Iterable<LazyByteString> {
  checkSize(size, 1, 'chunksOf');
  return cutRepeatedly(checkLazy(lazy, 'chunksOf'), (_, rest) => splitAt(rest, size - 1));
}

/** Returns the runs of equal bytes. */
export function group(lazy: LazyByteString): Iterable<LazyByteString> {
  return groupBy(lazy, (first, byte) => first === byte);
}

/**
 * Splits the input into runs. A run continues while `belongs` returns true for its first byte and the
 * next byte.
 */
export function groupBy(
  lazy: LazyByteString,
  belongs: (first: number, byte: number) => boolean,
): Iterable<LazyByteString> {
  return cutRepeatedly(checkLazy(lazy, 'groupBy'), (first, rest) =>
    span(rest, (byte) => belongs(first, byte)),
  );
}
