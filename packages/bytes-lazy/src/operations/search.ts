// Matches may span chunks. Every search takes linear time, and does not keep the chunks that it has
// passed.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkCount, owned, StreamFinder } from '@bytestring/bytes-core/extend';
import { foldlChunks } from '../conversions/chunks.js';
import {
  type Bytes,
  checkLazy,
  drop,
  isLazyByteString,
  iterateChunks,
  type LazyByteString,
  lazyOf,
  leafBytes,
  length,
  take,
  toStrict,
} from '../type/lazy-byte-string.js';
import { repeatable } from '../type/steps.js';

/** What to search for: a byte, or a finite sequence of bytes. */
export type Needle = number | Bytes;

export function strictNeedle(needle: Needle, caller: string): ByteString {
  if (typeof needle === 'number') return B.singleton(needle);
  return isLazyByteString(needle) ? toStrict(needle) : owned(needle, caller);
}

const originOf = (lazy: LazyByteString, from: number, caller: string): number =>
  checkCount(from, caller) < 0 ? Math.max(length(lazy) + from, 0) : from;

function* matches(
  lazy: LazyByteString,
  needle: ByteString,
  finder = new StreamFinder(needle),
): Generator<number, undefined> {
  let offset = 0;
  let state = 0;
  for (let chunk of iterateChunks(lazy)) {
    for (let end; (end = finder.matchEnd(state, chunk)) >= 0; state = 0) {
      offset += end;
      chunk = B.drop(chunk, end);
      yield offset - needle.length;
    }
    state = finder.stateAfter(state, chunk);
    offset += chunk.length;
  }
}

/**
 * Returns the position of the first `needle` at or after `from`, or -1. A negative `from` counts from
 * the end.
 *
 * @example
 * indexOf(fromChunks([utf8('a\r'), utf8('\nb')]), utf8('\r\n')); // => 1
 */
export function indexOf(lazy: LazyByteString, needle: Needle, from = 0): number {
  const wanted = strictNeedle(needle, 'indexOf');
  const bytes = leafBytes(lazy, 'indexOf');
  return bytes ? B.indexOf(bytes, wanted, from) : indexInChunks(lazy, wanted, from);
}

function indexInChunks(lazy: LazyByteString, wanted: ByteString, from: number): number {
  const origin = originOf(lazy, from, 'indexOf');
  if (wanted.length === 0) return length(take(lazy, origin));
  const found = matches(drop(lazy, origin), wanted).next().value;
  return found === undefined ? -1 : origin + found;
}

/** Returns the position of the last `needle` that starts at or before `from`, or -1. */
export function lastIndexOf(lazy: LazyByteString, needle: Needle, from = Infinity): number {
  const wanted = strictNeedle(needle, 'lastIndexOf');
  const bytes = leafBytes(lazy, 'lastIndexOf');
  return bytes ? B.lastIndexOf(bytes, wanted, from) : lastIndexInChunks(lazy, wanted, from);
}

function lastIndexInChunks(lazy: LazyByteString, wanted: ByteString, from: number): number {
  const origin = checkCount(from, 'lastIndexOf') < 0 ? length(lazy) + from : from;
  if (origin < 0) return -1;
  let latest = -1;
  let offset = 0;
  let window = B.empty;
  let waiting: ByteString[] = [];
  let waitingLength = 0;
  // Each search copies an overlap with the previous window. Waiting until there are more new bytes than
  // overlapping bytes keeps the total copying linear.
  const search = (): void => {
    const overlap = B.takeEnd(window, wanted.length - 1);
    offset += window.length - overlap.length;
    window = B.concat([overlap, ...waiting]);
    const found = B.lastIndexOf(window, wanted);
    if (found >= 0) latest = offset + found;
    waiting = [];
    waitingLength = 0;
  };
  for (const chunk of iterateChunks(take(lazy, origin + wanted.length))) {
    waiting.push(chunk);
    if ((waitingLength += chunk.length) >= wanted.length) search();
  }
  search();
  return latest;
}

/**
 * Returns the position of the first byte at or after `from` that occurs in the finite `set`, or -1.
 *
 * @example
 * indexOfAny(cycle(utf8('path?q#top')), utf8('#?')); // => 4
 */
export function indexOfAny(lazy: LazyByteString, set: Bytes, from = 0): number {
  const wanted = toStrict(lazyOf(set, 'indexOfAny'));
  let offset = originOf(checkLazy(lazy, 'indexOfAny'), from, 'indexOfAny');
  if (wanted.length === 0) return -1;
  for (const chunk of iterateChunks(drop(lazy, offset))) {
    const found = B.indexOfAny(chunk, wanted);
    if (found >= 0) return offset + found;
    offset += chunk.length;
  }
  return -1;
}

/** Returns whether `needle` occurs. An empty needle always does. */
export function includes(lazy: LazyByteString, needle: Needle): boolean {
  return indexOf(lazy, needle) >= 0;
}

/** Returns the positions of `needle`, without overlaps and on demand. An empty needle throws. */
export function indices(lazy: LazyByteString, needle: Needle): Iterable<number> {
  checkLazy(lazy, 'indices');
  const wanted = strictNeedle(needle, 'indices');
  const finder = new StreamFinder(wanted);
  return repeatable(() => matches(lazy, wanted, finder));
}

/** Counts the occurrences of `needle`, without overlaps. An empty needle throws. */
export function count(lazy: LazyByteString, needle: Needle): number {
  const wanted = strictNeedle(needle, 'count');
  if (wanted.length === 1)
    return foldlChunks(lazy, (sum, chunk) => sum + B.count(chunk, wanted), 0);
  let total = 0;
  for (const found = matches(checkLazy(lazy, 'count'), wanted); !found.next().done;) total++;
  return total;
}
