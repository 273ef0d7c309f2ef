import * as S from '@bytestring/bytes-core/short';
import { empty, type LazyByteString, link, toStrict } from '../type/lazy-byte-string.js';

/** All the bytes as a `ShortByteString`. */
export function toShort(lazy: LazyByteString): S.ShortByteString {
  return S.toShort(toStrict(lazy));
}

/** A lazy value with the bytes of `short`. */
export function fromShort(short: S.ShortByteString): LazyByteString {
  return link(S.fromShort(short), empty);
}
