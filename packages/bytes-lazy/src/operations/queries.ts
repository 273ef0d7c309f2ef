// Each function here reads only as far as its result needs, and in constant memory unless it says
// otherwise.
import * as B from '@bytestring/bytes-core';
import type { ByteString, Ordering, Predicate } from '@bytestring/bytes-core';
import { checkCount, utf8Boundary } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { toChunks } from '../conversions/chunks.js';
import {
  type Bytes,
  checkLazy,
  equals,
  force,
  isLazyByteString,
  iterateChunks,
  type LazyByteString,
  lazyOf,
  leafBytes,
  length,
  prependChunk,
  take,
} from '../type/lazy-byte-string.js';
import { dropEnd, takeEnd } from './slicing.js';
import { repeatable } from '../type/steps.js';

/**
 * Compares the length with `count`, reading no more than `count + 1` bytes.
 *
 * @example
 * compareLength(repeat(0), 100); // => 1
 */
export function compareLength(lazy: LazyByteString, count: number): Ordering {
  const seen = length(take(lazy, checkCount(count, 'compareLength') + 1));
  return seen < count ? -1 : seen > count ? 1 : 0;
}

/** Returns whether there are no bytes. */
export function isEmpty(lazy: LazyByteString): boolean {
  return force(checkLazy(lazy, 'isEmpty')) === undefined;
}

/** Returns the first byte, or `undefined` when empty. */
export function head(lazy: LazyByteString): number | undefined {
  return force(checkLazy(lazy, 'head'))?.chunk.at(0);
}

/** Returns the last byte, or `undefined` when empty. */
export function last(lazy: LazyByteString): number | undefined {
  return head(takeEnd(lazy, 1));
}

/** Returns all but the first byte, or `undefined` when empty. */
export function tail(lazy: LazyByteString): LazyByteString | undefined {
  return uncons(lazy)?.[1];
}

/** Returns all but the last byte, or `undefined` when empty. */
export function init(lazy: LazyByteString): LazyByteString | undefined {
  const cell = force(checkLazy(lazy, 'init'));
  return cell && dropEnd(prependChunk(cell.chunk, cell.right), 1);
}

/** Returns the first byte and the rest, or `undefined` when empty. */
export function uncons(lazy: LazyByteString): readonly [number, LazyByteString] | undefined {
  const cell = force(checkLazy(lazy, 'uncons'));
  return cell && [cell.chunk.at(0)!, prependChunk(B.drop(cell.chunk, 1), cell.right)];
}

/** Returns all but the last byte, and that byte; or `undefined` when empty. */
export function unsnoc(lazy: LazyByteString): readonly [LazyByteString, number] | undefined {
  const byte = last(lazy);
  return byte === undefined ? undefined : [dropEnd(lazy, 1), byte];
}

/** Returns the bytes after `prefix`, or `undefined` if `lazy` does not begin with it. */
export function stripPrefix(lazy: LazyByteString, prefix: Bytes): LazyByteString | undefined {
  let rest = checkLazy(lazy, 'stripPrefix');
  for (let wanted of iterateChunks(lazyOf(prefix, 'stripPrefix'))) {
    while (wanted.length > 0) {
      const cell = force(rest);
      if (!cell || !B.startsWith(cell.chunk, B.take(wanted, cell.chunk.length))) return undefined;
      rest = prependChunk(B.drop(cell.chunk, wanted.length), cell.right);
      wanted = B.drop(wanted, cell.chunk.length);
    }
  }
  return rest;
}

/** Returns the bytes before `suffix`, or `undefined` if `lazy` does not end with it. */
export function stripSuffix(lazy: LazyByteString, suffix: Bytes): LazyByteString | undefined {
  const size = length(lazyOf(suffix, 'stripSuffix'));
  return equals(takeEnd(lazy, size), suffix) ? dropEnd(lazy, size) : undefined;
}

/**
 * Returns whether `lazy` begins with `prefix`.
 *
 * @example
 * startsWith(cycle(utf8('ab')), utf8('aba')); // => true
 */
export function startsWith(lazy: LazyByteString, prefix: Bytes): boolean {
  const bytes = leafBytes(lazy, 'startsWith');
  if (bytes && !isLazyByteString(prefix)) return B.startsWith(bytes, prefix);
  return stripPrefix(lazy, prefix) !== undefined;
}

/** Returns whether `lazy` ends with `suffix`. */
export function endsWith(lazy: LazyByteString, suffix: Bytes): boolean {
  const bytes = leafBytes(lazy, 'endsWith');
  if (bytes && !isLazyByteString(suffix)) return B.endsWith(bytes, suffix);
  return stripSuffix(lazy, suffix) !== undefined;
}

/** Yields each chunk with the position of its first byte. */
function* chunksWithOffsets(lazy: LazyByteString): Generator<readonly [ByteString, number]> {
  let offset = 0;
  for (const chunk of toChunks(lazy)) {
    yield [chunk, offset];
    offset += chunk.length;
  }
}

/** Returns the position of the first byte that satisfies the predicate, or -1. */
export function findIndex(lazy: LazyByteString, test: Predicate): number {
  for (const [chunk, offset] of chunksWithOffsets(lazy)) {
    const found = B.findIndex(chunk, test);
    if (found >= 0) return offset + found;
  }
  return -1;
}

/** Returns the position of the last byte that satisfies the predicate, or -1. */
export function findLastIndex(lazy: LazyByteString, test: Predicate): number {
  let latest = -1;
  for (const [chunk, offset] of chunksWithOffsets(lazy)) {
    const found = B.findLastIndex(chunk, test);
    if (found >= 0) latest = offset + found;
  }
  return latest;
}

/** Returns the positions of the bytes that satisfy the predicate, on demand. */
export function findIndices(lazy: LazyByteString, test: Predicate): Iterable<number> {
  checkLazy(lazy, 'findIndices');
  return repeatable(function* () {
    for (const [chunk, offset] of chunksWithOffsets(lazy)) {
      for (const found of B.findIndices(chunk, test)) yield offset + found;
    }
  });
}

/** Returns the first byte that satisfies the predicate, or `undefined`. */
export function find(lazy: LazyByteString, test: Predicate): number | undefined {
  for (const chunk of toChunks(lazy)) {
    const byte = B.find(chunk, test);
    if (byte !== undefined) return byte;
  }
  return undefined;
}

/** Returns whether any byte satisfies the predicate. The result is `false` for empty input. */
export function some(lazy: LazyByteString, test: Predicate): boolean {
  return findIndex(lazy, test) >= 0;
}

/** Returns whether all bytes satisfy the predicate. The result is `true` for empty input. */
export function every(lazy: LazyByteString, test: Predicate): boolean {
  return findIndex(lazy, (byte) => !test(byte)) < 0;
}

/** Returns whether every byte is below 0x80. */
export function isAscii(lazy: LazyByteString): boolean {
  for (const chunk of toChunks(lazy)) if (!B.isAscii(chunk)) return false;
  return true;
}

/** Returns whether the bytes are valid UTF-8. A sequence may span chunks. */
export function isValidUtf8(lazy: LazyByteString): boolean {
  let unfinished = B.empty;
  for (const chunk of toChunks(lazy)) {
    const bytes = B.append(unfinished, chunk);
    const [whole, rest] = B.splitAt(bytes, utf8Boundary(unsafeView(bytes), 0, bytes.length));
    if (!B.isValidUtf8(whole)) return false;
    unfinished = rest;
  }
  return unfinished.length === 0;
}
