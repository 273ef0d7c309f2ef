import * as B from '@bytestring/bytes-core';
import { ByteStringError, type Unfolder } from '@bytestring/bytes-core';
import { checkByte, checkCount } from '@bytestring/bytes-core/extend';
import { flatten, fromChunks, fromStrict, type Sequence } from '../conversions/chunks.js';
import {
  after,
  type Bytes,
  checkLazy,
  empty,
  LazyByteString,
  lazyOf,
  link,
  pair,
  take,
  walk,
} from '../type/lazy-byte-string.js';
import { defer, repeatable } from '../type/steps.js';

/** Generated chunks start small, so that a short prefix is cheap, and double up to this size. */
const FIRST_CHUNK = 32;
const LARGEST_CHUNK = 32_768;

/** One byte. */
export function singleton(byte: number): LazyByteString {
  return fromStrict(B.singleton(byte));
}

/** The given bytes. An array is read now; any other iterable on demand, so it may be infinite. */
export function pack(bytes: Iterable<number>): LazyByteString {
  if (Array.isArray(bytes) || ArrayBuffer.isView(bytes) || typeof bytes !== 'object') {
    return fromStrict(B.pack(bytes));
  }
  const iterator = bytes[Symbol.iterator]();
  const packed = unfoldr(undefined, () => {
    const next = iterator.next();
    return next.done ? undefined : [next.value, undefined];
  });
  return fromChunks(walk(packed));
}

/** The bytes, one at a time. */
export function unpack(lazy: LazyByteString): Iterable<number> {
  checkLazy(lazy, 'unpack');
  return repeatable(() => lazy[Symbol.iterator]());
}

/**
 * `a`, then `b`. Forces nothing. O(1) amortised.
 *
 * @example
 * toStrict(append(fromStrict(utf8('ab')), utf8('c'))); // => utf8('abc')
 */
export function append(a: Bytes, b: Bytes): LazyByteString {
  let left = lazyOf(a, 'append');
  let right = lazyOf(b, 'append');
  if (left.size === undefined || right.size === undefined || right.size === 0)
    return pair(left, right);

  // Carrying like a binary counter keeps a list that grows at its end shallow.
  const size = left.size + right.size;
  for (let last; left.left && (last = left.right) && last.size! <= right.size!; left = left.left) {
    right = LazyByteString.of(undefined, last, right, undefined, last.size! + right.size!);
  }
  return left.size === 0 ? right : LazyByteString.of(undefined, left, right, undefined, size);
}

/** `byte`, then `lazy`. O(1). */
export function cons(lazy: LazyByteString, byte: number): LazyByteString {
  return link(B.singleton(byte), checkLazy(lazy, 'cons'));
}

/** `lazy`, then `byte`. O(1) amortised. */
export function snoc(lazy: LazyByteString, byte: number): LazyByteString {
  return append(checkLazy(lazy, 'snoc'), B.singleton(byte));
}

/** The pieces, end to end. They are read as `fromChunks` reads its chunks. */
export function concat(pieces: Sequence<Bytes>): LazyByteString {
  return flatten(pieces, (piece) => lazyOf(piece, 'concat'), 'concat');
}

/** The pieces, with `separator` between neighbours. */
export function join(pieces: Sequence<Bytes>, separator: Bytes): LazyByteString {
  const between = lazyOf(separator, 'join');
  function* separated(items: Iterable<Bytes>): Generator<Bytes> {
    let first = true;
    for (const piece of items) {
      yield first ? piece : pair(between, lazyOf(piece, 'join'));
      first = false;
    }
  }
  if (typeof pieces === 'function') return concat(() => separated(pieces()));
  return concat(Array.isArray(pieces) ? [...separated(pieces)] : separated(pieces));
}

/** `byte` for ever. */
export function repeat(byte: number): LazyByteString {
  return cycle(B.replicate(LARGEST_CHUNK, byte));
}

/** `count` copies of `byte`, which all share one chunk. */
export function replicate(count: number, byte: number): LazyByteString {
  checkByte(byte, 'replicate');
  return checkCount(count, 'replicate') <= LARGEST_CHUNK
    ? fromStrict(B.replicate(count, byte))
    : take(repeat(byte), count);
}

/**
 * `bytes` over and over. If it is empty, forcing the result throws.
 *
 * @example
 * toStrict(take(cycle(utf8('ab')), 5)); // => utf8('ababa')
 */
export function cycle(bytes: Bytes): LazyByteString {
  const again: LazyByteString = after(lazyOf(bytes, 'cycle'), (cell) => {
    if (!cell) throw new ByteStringError('EMPTY_INPUT', 'cycle: the byte string is empty.');
    return link(cell.chunk, pair(cell.right, again));
  });
  return again;
}

/**
 * `byte`, `fn(byte)`, `fn(fn(byte))` and so on for ever.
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

/** Grows a value from `seed` until `step` gives `undefined`, if it ever does. */
export function unfoldr<S>(seed: S, step: Unfolder<S>): LazyByteString {
  // The state is boxed, because `undefined` may be a state as well as the end.
  const boxedStep: Unfolder<readonly [S]> = ([state]) => {
    const next = step(state);
    return next && [next[0], [next[1]]];
  };
  const from = (box: readonly [S], size: number): LazyByteString =>
    defer(() => {
      const [chunk, next] = B.unfoldrN(size, box, boxedStep);
      return link(chunk, next ? from(next, Math.min(size * 2, LARGEST_CHUNK)) : empty);
    });
  return from([seed], FIRST_CHUNK);
}
