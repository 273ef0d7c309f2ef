import * as B from '@bytestring/bytes-core';
import { ByteStringError, type Unfolder } from '@bytestring/bytes-core';
import { checkByte, checkCount } from '@bytestring/bytes-core/extend';
import { flatten, fromChunks, fromStrict, type Sequence } from '../conversions/chunks.js';
import {
  andThen,
  type Bytes,
  checkLazy,
  concatTwo,
  empty,
  iterateChunks,
  LazyByteString,
  lazyOf,
  prependChunk,
  take,
} from '../type/lazy-byte-string.js';
import { defer, repeatable } from '../type/steps.js';

/** Generated chunks start small, so that a short prefix is cheap, and double up to the maximum size. */
const INITIAL_CHUNK_SIZE = 32;
const MAX_CHUNK_SIZE = 32_768;

/** Returns a byte string of one byte. */
export function singleton(byte: number): LazyByteString {
  return fromStrict(B.singleton(byte));
}

/**
 * Returns a lazy value of the given bytes. An array is read immediately. Any other iterable is read on
 * demand, so it may be infinite.
 */
export function pack(bytes: Iterable<number>): LazyByteString {
  if (Array.isArray(bytes) || ArrayBuffer.isView(bytes) || typeof bytes !== 'object') {
    return fromStrict(B.pack(bytes));
  }
  const iterator = bytes[Symbol.iterator]();
  const packed = unfoldr(undefined, () => {
    const next = iterator.next();
    return next.done ? undefined : [next.value, undefined];
  });
  return fromChunks(iterateChunks(packed));
}

/** Returns an iterable of the individual bytes. */
export function unpack(lazy: LazyByteString): Iterable<number> {
  checkLazy(lazy, 'unpack');
  return repeatable(() => lazy[Symbol.iterator]());
}

/**
 * Returns `a` followed by `b`, without computing any chunk. O(1) amortised.
 *
 * @example
 * toStrict(append(fromStrict(utf8('ab')), utf8('c'))); // => utf8('abc')
 */
export function append(a: Bytes, b: Bytes): LazyByteString {
  let left = lazyOf(a, 'append');
  let right = lazyOf(b, 'append');
  if (left.size === undefined || right.size === undefined || right.size === 0)
    return concatTwo(left, right);

  // Merge subtrees as a binary counter carries, so that the tree stays shallow under repeated appends.
  const size = left.size + right.size;
  for (let last; left.left && (last = left.right) && last.size! <= right.size!; left = left.left) {
    right = LazyByteString.of(undefined, last, right, undefined, last.size! + right.size!);
  }
  return left.size === 0 ? right : LazyByteString.of(undefined, left, right, undefined, size);
}

/** Returns `byte` followed by `lazy`. O(1). */
export function cons(lazy: LazyByteString, byte: number): LazyByteString {
  return prependChunk(B.singleton(byte), checkLazy(lazy, 'cons'));
}

/** Returns `lazy` followed by `byte`. O(1) amortised. */
export function snoc(lazy: LazyByteString, byte: number): LazyByteString {
  return append(checkLazy(lazy, 'snoc'), B.singleton(byte));
}

/** Concatenates the pieces. `pieces` is read in the same way as the argument of `fromChunks`. */
export function concat(pieces: Sequence<Bytes>): LazyByteString {
  return flatten(pieces, (piece) => lazyOf(piece, 'concat'), 'concat');
}

/** Joins the pieces, with `separator` between them. */
export function join(pieces: Sequence<Bytes>, separator: Bytes): LazyByteString {
  const between = lazyOf(separator, 'join');
  function* separated(items: Iterable<Bytes>): Generator<Bytes> {
    let first = true;
    for (const piece of items) {
      yield first ? piece : concatTwo(between, lazyOf(piece, 'join'));
      first = false;
    }
  }
  if (typeof pieces === 'function') return concat(() => separated(pieces()));
  return concat(Array.isArray(pieces) ? [...separated(pieces)] : separated(pieces));
}

/** Returns `byte` repeated forever. */
export function repeat(byte: number): LazyByteString {
  return cycle(B.replicate(MAX_CHUNK_SIZE, byte));
}

/** Returns `count` copies of `byte`, which all share one chunk. */
export function replicate(count: number, byte: number): LazyByteString {
  checkByte(byte, 'replicate');
  return checkCount(count, 'replicate') <= MAX_CHUNK_SIZE
    ? fromStrict(B.replicate(count, byte))
    : take(repeat(byte), count);
}

/**
 * Returns `bytes` repeated forever. If `bytes` is empty, reading the result throws.
 *
 * @example
 * toStrict(take(cycle(utf8('ab')), 5)); // => utf8('ababa')
 */
export function cycle(bytes: Bytes): LazyByteString {
  const again: LazyByteString = andThen(lazyOf(bytes, 'cycle'), (cell) => {
    if (!cell) throw new ByteStringError('EMPTY_INPUT', 'cycle: the byte string is empty.');
    return prependChunk(cell.chunk, concatTwo(cell.right, again));
  });
  return again;
}

/**
 * Returns the infinite sequence `byte`, `fn(byte)`, `fn(fn(byte))` and so on.
 *
 * @example
 * toStrict(take(iterate(1, (byte) => (byte * 2) & 255), 3)); // => hex('010204')
 */
export function iterate(byte: number, fn: (byte: number) => number): LazyByteString {
  const rest = unfoldr(byte, (previous) => {
    const next = fn(previous);
    return [next, next];
  });
  return cons(rest, byte);
}

/** Builds a value from `seed` until `step` returns `undefined`. If it never does, the value is infinite. */
export function unfoldr<S>(seed: S, step: Unfolder<S>): LazyByteString {
  // The state is wrapped in an array, because `undefined` can be a valid state as well as mark the end.
  const boxedStep: Unfolder<readonly [S]> = ([state]) => {
    const next = step(state);
    return next && [next[0], [next[1]]];
  };
  const from = (box: readonly [S], size: number): LazyByteString =>
    defer(() => {
      const [chunk, next] = B.unfoldrN(size, box, boxedStep);
      return prependChunk(chunk, next ? from(next, Math.min(size * 2, MAX_CHUNK_SIZE)) : empty);
    });
  return from([seed], INITIAL_CHUNK_SIZE);
}
