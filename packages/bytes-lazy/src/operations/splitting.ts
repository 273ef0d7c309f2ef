// A piece is yielded as soon as it is known to exist, before its end has been found.
import * as B from '@bytestring/bytes-core';
import type { ByteString, Pair, Predicate } from '@bytestring/bytes-core';
import { checkByte, checkSize, StreamFinder } from '@bytestring/bytes-core/extend';
import { fromStrict } from '../conversions/chunks.js';
import { cons } from './construction.js';
import {
  andThen,
  type Bytes,
  checkLazy,
  concatTwo,
  empty,
  force,
  type LazyByteString,
  lazyOf,
  memoize,
  prependChunk,
} from '../type/lazy-byte-string.js';
import { uncons } from './queries.js';
import { type Needle, strictNeedle } from './search.js';
import { span, splitAt } from './slicing.js';
import { repeatable } from '../type/steps.js';

/**
 * Finds separators across chunks. The finder's state is the number of the separator's leading bytes
 * that match the end of the input so far.
 */
interface Separator {
  /**
   * The bytes of the separator. For a predicate, this is an arbitrary byte, of which only the length
   * matters.
   */
  readonly bytes: ByteString;
  readonly finder: Pick<StreamFinder, 'matchEnd' | 'stateAfter'>;
}

const bytesSeparator = (bytes: ByteString): Separator => ({
  bytes,
  finder: new StreamFinder(bytes),
});

const predicateSeparator = (test: Predicate): Separator => ({
  bytes: B.singleton(0),
  finder: { matchEnd: (_, chunk) => B.findIndex(chunk, test) + 1 || -1, stateAfter: () => 0 },
});

/**
 * Returns the bytes before the first separator, followed by the result of `next` for the bytes after
 * it. Bytes that may be the start of a separator are held back. They equal a prefix of the separator,
 * so `state` is enough to recover them.
 */
function beforeSeparator(
  lazy: LazyByteString,
  separator: Separator,
  state: number,
  next?: (rest: LazyByteString) => LazyByteString,
): LazyByteString {
  return andThen(lazy, (cell) => {
    const { bytes, finder } = separator;
    const held = B.take(bytes, state);
    if (!cell) return fromStrict(held);
    const { chunk, right } = cell;
    const end = finder.matchEnd(state, chunk);
    const newState = end < 0 ? finder.stateAfter(state, chunk) : 0;
    const cut = end < 0 ? chunk.length - newState : end - bytes.length;
    const rest =
      end < 0
        ? beforeSeparator(right, separator, newState, next)
        : (next?.(prependChunk(B.drop(chunk, end), right)) ?? empty);
    return prependChunk(B.take(held, state + cut), prependChunk(B.take(chunk, cut), rest));
  });
}

/**
 * Returns `prefix` followed by the bytes after the first separator. The result is empty if there is no
 * separator.
 */
function afterSeparator(
  lazy: LazyByteString,
  separator: Separator,
  state: number,
  prefix: ByteString,
): LazyByteString {
  return andThen(lazy, (cell) => {
    if (!cell) return empty;
    const { finder } = separator;
    const end = finder.matchEnd(state, cell.chunk);
    return end < 0
      ? afterSeparator(cell.right, separator, finder.stateAfter(state, cell.chunk), prefix)
      : prependChunk(prefix, prependChunk(B.drop(cell.chunk, end), cell.right));
  });
}

function* piecesOf(rest: LazyByteString, separator: Separator): Generator<LazyByteString> {
  const first = force(rest);
  if (!first) return;
  const { bytes, finder } = separator;
  for (let { chunk, right } = first; ;) {
    const end = finder.matchEnd(0, chunk);
    if (end >= 0) {
      yield fromStrict(B.take(chunk, end - bytes.length));
      chunk = B.drop(chunk, end);
      continue;
    }
    // Both this loop and the code that reads the piece need the next chunk, so it is memoized.
    const remaining = prependChunk(chunk, memoize(right));
    yield beforeSeparator(remaining, separator, 0);
    const found = force(afterSeparator(remaining, separator, 0, bytes));
    if (!found) return;
    chunk = B.empty;
    right = found.right;
    if (right.chunk) ({ chunk, right } = right as typeof first);
  }
}

function splitBy(lazy: LazyByteString, separator: Separator): Iterable<LazyByteString> {
  return repeatable(() => piecesOf(lazy, separator));
}

/**
 * Returns the pieces between occurrences of `byte`. Empty input has no pieces.
 *
 * @example
 * const [first, second] = split(cycle(utf8('a,bc,')), 0x2c);
 * [String(first), String(second)]; // => ['a', 'bc']
 */
export function split(lazy: LazyByteString, byte: number): Iterable<LazyByteString> {
  return splitOn(lazy, checkByte(byte, 'split'));
}

/** Returns the pieces between occurrences of `separator`, which must not be empty. */
export function splitOn(lazy: LazyByteString, separator: Needle): Iterable<LazyByteString> {
  return splitBy(checkLazy(lazy, 'splitOn'), bytesSeparator(strictNeedle(separator, 'splitOn')));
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
