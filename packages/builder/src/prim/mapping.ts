import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  unsafeAllocate,
  unsafeData,
  unsafeIndex,
  unsafeStart,
} from '@bytestring/bytes-core/unsafe';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString, Sequence } from '@bytestring/bytes-lazy';
import { Builder } from '../builder.js';
import { PRIM } from '../instruction.js';
import { foldMap } from '../builders/combinators.js';
import type { BoundedPrim, FixedPrim } from '../encoders/encoder.js';
import { byteStringCopy } from '../builders/strings.js';
import { smallChunkSize } from '../running/sink.js';

/**
 * Returns a builder that encodes one value. With a composed primitive, an invalid value throws only when
 * the builder runs.
 */
export function primBounded<T>(prim: BoundedPrim<T>, value: T): Builder {
  prim.check(value);
  return Builder.of(PRIM, prim, value);
}

/** Encodes each item. The items are read while the builder runs, as in `foldMap`. */
export function primMapListBounded<T>(prim: BoundedPrim<T>, items: Sequence<T>): Builder {
  return foldMap(items, (item) => primBounded(prim, item));
}

/** Encodes each value that `step` returns, starting from `seed`, until it returns `undefined`. */
export function primUnfoldrBounded<T, S>(
  prim: BoundedPrim<T>,
  seed: S,
  step: (state: S) => readonly [value: T, next: S] | undefined,
): Builder {
  return primMapListBounded(prim, function* () {
    for (let next = step(seed); next; next = step(next[1])) yield next[0];
  });
}

function encodeEach({ bound, check, write }: BoundedPrim<number>, bytes: ByteString): ByteString {
  const result = unsafeAllocate(bound * bytes.length);
  const data = unsafeData(result);
  let at = unsafeStart(result);
  for (let i = 0; i < bytes.length; i++) {
    check(unsafeIndex(bytes, i));
    at = write(unsafeIndex(bytes, i), data, at);
  }
  return B.take(result, at - unsafeStart(result));
}

/** Encodes each byte of `bytes`. */
export function primMapByteStringBounded(prim: BoundedPrim<number>, bytes: ByteString): Builder {
  return foldMap(B.chunksOf(bytes, smallChunkSize), (piece) =>
    byteStringCopy(encodeEach(prim, piece)),
  );
}

/** Encodes each byte of `lazy`, on demand. */
export function primMapLazyByteStringBounded(
  prim: BoundedPrim<number>,
  lazy: LazyByteString,
): Builder {
  return foldMap(L.toChunks(lazy), (chunk) => primMapByteStringBounded(prim, chunk));
}

/** `primBounded` for a fixed primitive. */
export const primFixed: <T>(prim: FixedPrim<T>, value: T) => Builder = primBounded;

/** `primMapListBounded` for a fixed primitive. */
export const primMapListFixed: <T>(prim: FixedPrim<T>, items: Sequence<T>) => Builder =
  primMapListBounded;

/** `primUnfoldrBounded` for a fixed primitive. */
export const primUnfoldrFixed: <T, S>(
  prim: FixedPrim<T>,
  seed: S,
  step: (state: S) => readonly [value: T, next: S] | undefined,
) => Builder = primUnfoldrBounded;

/** `primMapByteStringBounded` for a fixed primitive. */
export const primMapByteStringFixed: (prim: FixedPrim<number>, bytes: ByteString) => Builder =
  primMapByteStringBounded;

/** `primMapLazyByteStringBounded` for a fixed primitive. */
export const primMapLazyByteStringFixed: (
  prim: FixedPrim<number>,
  lazy: LazyByteString,
) => Builder = primMapLazyByteStringBounded;
