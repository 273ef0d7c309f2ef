import * as B from '@bytestring/bytes-core';
import type { Pair } from '@bytestring/bytes-core';
import { pack } from './construction.js';
import {
  andThen,
  type Bytes,
  empty,
  type LazyByteString,
  lazyOf,
  prependChunk,
} from '../type/lazy-byte-string.js';
import { mapChunks, repeatable } from '../type/steps.js';

/** Returns the pairs of bytes at the same position, on demand. Stops at the end of the shorter argument. */
export function zip(a: Bytes, b: Bytes): Iterable<Pair<number>> {
  return zipWith(a, b, (x, y) => [x, y]);
}

/** Combines the bytes at the same position, on demand. Stops at the end of the shorter argument. */
export function zipWith<T>(a: Bytes, b: Bytes, fn: (a: number, b: number) => T): Iterable<T> {
  const [first, second] = [lazyOf(a, 'zipWith'), lazyOf(b, 'zipWith')];
  return repeatable(function* () {
    const others = second[Symbol.iterator]();
    for (const byte of first) {
      const other = others.next();
      if (other.done) return;
      yield fn(byte, other.value);
    }
  });
}

/**
 * Like `zipWith`, but packs the results into a lazy byte string.
 *
 * @example
 * toStrict(packZipWith(hex('000102'), cycle(hex('f00f')), (a, b) => a ^ b)); // => hex('f00ef2')
 */
export function packZipWith(
  a: Bytes,
  b: Bytes,
  fn: (a: number, b: number) => number,
): LazyByteString {
  const second = lazyOf(b, 'packZipWith');
  return andThen(lazyOf(a, 'packZipWith'), (x) =>
    !x
      ? empty
      : andThen(second, (y) => {
          if (!y) return empty;
          const zipped = B.packZipWith(x.chunk, y.chunk, fn);
          const rest = ({ chunk, right }: typeof x): LazyByteString =>
            prependChunk(B.drop(chunk, zipped.length), right);
          return prependChunk(zipped, packZipWith(rest(x), rest(y), fn));
        }),
  );
}

/**
 * Splits pairs into two byte strings: their first bytes and their second bytes. The pairs are read
 * once, on demand.
 */
export function unzip(pairs: Iterable<Pair<number>>): Pair<LazyByteString> {
  function* flat(): Generator<number> {
    for (const [first, second] of pairs) yield* [first, second];
  }
  // `pack` makes chunks of even length, so each chunk starts with the first byte of a pair.
  const interleaved = pack(Array.isArray(pairs) ? [...flat()] : flat());
  const side = (parity: number): LazyByteString =>
    mapChunks(interleaved, (chunk) => B.pack(B.unpack(chunk).filter((_, i) => i % 2 === parity)));
  return [side(0), side(1)];
}
