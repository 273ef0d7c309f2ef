// A piece is handed out as soon as it is known to exist, before its end has been found.
import * as B from '@bytestring/bytes-core';
import type { ByteString, Pair, Predicate } from '@bytestring/bytes-core';
import { checkByte, checkSize, StreamFinder } from '@bytestring/bytes-core/extend';
import { fromStrict } from '../conversions/chunks.js';
import { cons } from './construction.js';
import {
  after,
  type Bytes,
  checkLazy,
  empty,
  force,
  type LazyByteString,
  lazyOf,
  link,
  pair,
  remember,
} from '../type/lazy-byte-string.js';
import { uncons } from './queries.js';
import { type Needle, strictNeedle } from './search.js';
import { span, splitAt } from './slicing.js';
import { repeatable } from '../type/steps.js';

/** Finds separators across chunks. A state is how many of its bytes end the input so far. */
interface Separator {
  /** The separator itself; for a predicate, any one byte. */
  readonly bytes: ByteString;
  readonly finder: Pick<StreamFinder, 'matchEnd' | 'stateAfter'>;
}

const sequence = (bytes: ByteString): Separator => ({ bytes, finder: new StreamFinder(bytes) });

const passing = (test: Predicate): Separator => ({
  bytes: B.singleton(0),
  finder: { matchEnd: (_, chunk) => B.findIndex(chunk, test) + 1 || -1, stateAfter: () => 0 },
});

/**
 * The bytes before the first separator, then what `next` makes of those after it. Bytes that may
 * begin a separator are held back; being a prefix of it, they need no storing.
 */
function upTo(
  lazy: LazyByteString,
  separator: Separator,
  state: number,
  next?: (rest: LazyByteString) => LazyByteString,
): LazyByteString {
  return after(lazy, (cell) => {
    const { bytes, finder } = separator;
    const held = B.take(bytes, state);
    if (!cell) return fromStrict(held);
    const { chunk, right } = cell;
    const end = finder.matchEnd(state, chunk);
    const newState = end < 0 ? finder.stateAfter(state, chunk) : 0;
    const cut = end < 0 ? chunk.length - newState : end - bytes.length;
    const rest =
      end < 0
        ? upTo(right, separator, newState, next)
        : (next?.(link(B.drop(chunk, end), right)) ?? empty);
    return link(B.take(held, state + cut), link(B.take(chunk, cut), rest));
  });
}

/** `prefix` and the bytes after the first separator; empty without one. */
function past(
  lazy: LazyByteString,
  separator: Separator,
  state: number,
  prefix: ByteString,
): LazyByteString {
  return after(lazy, (cell) => {
    if (!cell) return empty;
    const { finder } = separator;
    const end = finder.matchEnd(state, cell.chunk);
    return end < 0
      ? past(cell.right, separator, finder.stateAfter(state, cell.chunk), prefix)
      : link(prefix, link(B.drop(cell.chunk, end), cell.right));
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
    // The piece's reader and this loop both need the next chunk, so it is computed once for both.
    const open = link(chunk, remember(right));
    yield upTo(open, separator, 0);
    const found = force(past(open, separator, 0, bytes));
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
 * The pieces between occurrences of `byte`. Empty input has no pieces.
 *
 * @example
 * const [first, second] = split(cycle(utf8('a,bc,')), 0x2c);
 * [String(first), String(second)]; // => ['a', 'bc']
 */
export function split(lazy: LazyByteString, byte: number): Iterable<LazyByteString> {
  return splitOn(lazy, checkByte(byte, 'split'));
}

/** The pieces between occurrences of `separator`, which must not be empty. */
export function splitOn(lazy: LazyByteString, separator: Needle): Iterable<LazyByteString> {
  return splitBy(checkLazy(lazy, 'splitOn'), sequence(strictNeedle(separator, 'splitOn')));
}

/** The pieces between the bytes that pass. */
export function splitWith(lazy: LazyByteString, isSeparator: Predicate): Iterable<LazyByteString> {
  return splitBy(checkLazy(lazy, 'splitWith'), passing(isSeparator));
}

/** Splits before the first `needle`. Without a match, the second half is empty. Forces nothing. */
export function breakOn(lazy: LazyByteString, needle: Needle): Pair<LazyByteString> {
  checkLazy(lazy, 'breakOn');
  const wanted = strictNeedle(needle, 'breakOn');
  if (wanted.length === 0) return [empty, lazy];
  const separator = sequence(wanted);
  return [upTo(lazy, separator, 0), remember(past(lazy, separator, 0, wanted))];
}

/** What precedes and what follows the first `separator`, or `undefined` without one. */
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
  const by = lazyOf(replacement, 'replace');
  return wanted.length === 0
    ? pair(by, lazy)
    : upTo(lazy, sequence(wanted), 0, (rest) => pair(by, rest));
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
  const separator = sequence(strictNeedle(needle, 'replaceAll'));
  const by = lazyOf(replacement, 'replaceAll');
  const next = (rest: LazyByteString): LazyByteString => pair(by, upTo(rest, separator, 0, next));
  return upTo(checkLazy(lazy, 'replaceAll'), separator, 0, next);
}

/** Cuts pieces from the front until nothing is left. */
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

/** Pieces of `size` bytes; the last may be shorter. */
export function chunksOf(lazy: LazyByteString, size: number): Iterable<LazyByteString> {
  checkSize(size, 1, 'chunksOf');
  return cutRepeatedly(checkLazy(lazy, 'chunksOf'), (_, rest) => splitAt(rest, size - 1));
}

/** The runs of equal bytes. */
export function group(lazy: LazyByteString): Iterable<LazyByteString> {
  return groupBy(lazy, (first, byte) => first === byte);
}

/** The runs in which each byte `belongs` with the run's first. */
export function groupBy(
  lazy: LazyByteString,
  belongs: (first: number, byte: number) => boolean,
): Iterable<LazyByteString> {
  return cutRepeatedly(checkLazy(lazy, 'groupBy'), (first, rest) =>
    span(rest, (byte) => belongs(first, byte)),
  );
}
