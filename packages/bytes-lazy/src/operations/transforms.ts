// Functions that work from the left process a chunk at a time. Functions that work from the right hold
// all the bytes in memory.
import * as B from '@bytestring/bytes-core';
import type { Accumulator, BytesLike, ByteString, Pair, Predicate } from '@bytestring/bytes-core';
import { checkByte, owned } from '@bytestring/bytes-core/extend';
import { fromStrict } from '../conversions/chunks.js';
import { concat, cons } from './construction.js';
import { foldl } from './folds.js';
import {
  andThen,
  type Bytes,
  checkLazy,
  drop,
  empty,
  type LazyByteString,
  lazyOf,
  leaf,
  leafBytes,
  prependChunk,
} from '../type/lazy-byte-string.js';
import { uncons } from './queries.js';
import { deferredFold, mapChunks, repeatable, transformChunks } from '../type/steps.js';

/**
 * Applies `fn` to each byte.
 *
 * @example
 * toStrict(take(map(repeat(1), (byte) => byte + 1), 2)); // => hex('0202')
 */
export function map(lazy: LazyByteString, fn: (byte: number) => number): LazyByteString {
  return mapChunks(checkLazy(lazy, 'map'), (chunk) => B.map(chunk, fn));
}

/** Replaces each byte by the byte at that position in `table`, which must be 256 bytes long. */
export function translate(lazy: LazyByteString, table: BytesLike): LazyByteString {
  const bytes = leafBytes(lazy, 'translate');
  return bytes ? leaf(B.translate(bytes, table)) : translateChunks(lazy, owned(table, 'translate'));
}

function translateChunks(lazy: LazyByteString, table: ByteString): LazyByteString {
  B.translate(B.empty, table); // A wrong table throws now.
  return mapChunks(lazy, (chunk) => B.translate(chunk, table));
}

/** Returns the bytes that satisfy the predicate. */
export function filter(lazy: LazyByteString, test: Predicate): LazyByteString {
  return mapChunks(checkLazy(lazy, 'filter'), (chunk) => B.filter(chunk, test));
}

/** Returns the bytes that satisfy the predicate, and those that do not. Each half makes its own pass. */
export function partition(lazy: LazyByteString, test: Predicate): Pair<LazyByteString> {
  return [filter(lazy, test), filter(lazy, (byte) => !test(byte))];
}

/** Replaces each byte by a byte string. */
export function concatMap(lazy: LazyByteString, fn: (byte: number) => Bytes): LazyByteString {
  return transformChunks(checkLazy(lazy, 'concatMap'), undefined, (_, chunk) => [
    undefined,
    concat(Array.from(chunk, (byte) => fn(byte))),
  ]);
}

/** Returns the bytes in reverse order. */
export function reverse(lazy: LazyByteString): LazyByteString {
  return deferredFold(checkLazy(lazy, 'reverse'), (rest, chunk) =>
    prependChunk(B.reverse(chunk), rest),
  );
}

/** Inserts `byte` between adjacent bytes. */
export function intersperse(lazy: LazyByteString, byte: number): LazyByteString {
  checkByte(byte, 'intersperse');
  return drop(
    mapChunks(checkLazy(lazy, 'intersperse'), (chunk) => B.cons(B.intersperse(chunk, byte), byte)),
    1,
  );
}

/** Returns the columns of `rows`, on demand. A short row adds nothing to later columns. */
export function transpose(rows: Iterable<Bytes>): Iterable<LazyByteString> {
  const all = Array.from(rows, (row) => lazyOf(row, 'transpose'));
  return repeatable(function* () {
    for (let rests = all; ;) {
      const steps = rests.map(uncons).filter((step) => step !== undefined);
      if (steps.length === 0) return;
      yield fromStrict(B.pack(steps.map(([byte]) => byte)));
      rests = steps.map(([, rest]) => rest);
    }
  });
}

/**
 * Maps the bytes from the left while carrying an accumulator. Computing the final accumulator takes one
 * pass, which happens immediately.
 */
export function mapAccumL<T>(
  lazy: LazyByteString,
  step: Accumulator<T>,
  initial: T,
): readonly [T, LazyByteString] {
  const mapped = transformChunks(lazy, initial, (acc, chunk) => {
    const [next, bytes] = B.mapAccumL(chunk, step, acc);
    return [next, fromStrict(bytes)];
  });
  return [foldl(lazy, (acc, byte) => step(acc, byte)[0], initial), mapped];
}

/** Maps from the right while carrying an accumulator. */
export function mapAccumR<T>(
  lazy: LazyByteString,
  step: Accumulator<T>,
  initial: T,
): readonly [T, LazyByteString] {
  const [acc, backwards] = mapAccumL(reverse(lazy), step, initial);
  return [acc, reverse(backwards)];
}

/** Returns every accumulator of a left fold, `initial` first. */
export function scanl(
  lazy: LazyByteString,
  step: (acc: number, byte: number) => number,
  initial: number,
): LazyByteString {
  const rest = transformChunks(checkLazy(lazy, 'scanl'), initial, (acc, chunk) => {
    const scanned = B.scanl(chunk, step, acc);
    return [scanned.at(-1)!, fromStrict(B.drop(scanned, 1))];
  });
  return cons(rest, initial);
}

/** Like `scanl`, but starts from the first byte. Empty input has an empty result. */
export function scanl1(
  lazy: LazyByteString,
  step: (acc: number, byte: number) => number,
): LazyByteString {
  return andThen(checkLazy(lazy, 'scanl1'), (cell) =>
    cell ? scanl(prependChunk(B.drop(cell.chunk, 1), cell.right), step, cell.chunk.at(0)!) : empty,
  );
}

/** Returns every accumulator of a right fold, `initial` last. */
export function scanr(
  lazy: LazyByteString,
  step: (byte: number, acc: number) => number,
  initial: number,
): LazyByteString {
  return reverse(scanl(reverse(lazy), (acc, byte) => step(byte, acc), initial));
}

/** Like `scanr`, but starts from the last byte. Empty input has an empty result. */
export function scanr1(
  lazy: LazyByteString,
  step: (byte: number, acc: number) => number,
): LazyByteString {
  return reverse(scanl1(reverse(lazy), (acc, byte) => step(byte, acc)));
}
