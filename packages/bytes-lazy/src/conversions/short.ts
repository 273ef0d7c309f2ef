import * as S from '@bytestring/bytes-core/short';
import { empty, type LazyByteString, prependChunk, toStrict } from '../type/lazy-byte-string.js';

/** Returns all the bytes as a `ShortByteString`. */
export function toShort(lazy: LazyByteString): S.ShortByteString {
  return S.toShort(toStrict(lazy));
}

/** Returns a lazy value with the bytes of `short`. */
export function fromShort(short: S.ShortByteString): LazyByteString {
  return prependChunk(S.fromShort(short), empty);
}
