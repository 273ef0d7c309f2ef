// Builders for byte strings, text, and numbers whose text has no maximum length.
import * as B from '@bytestring/bytes-core';
import type { BytesLike } from '@bytestring/bytes-core';
import {
  borrow,
  checkSize,
  checkString,
  findLoneSurrogate,
  hexDigits,
  owned,
  unencodable,
} from '@bytestring/bytes-core/extend';
import { fromShort, type ShortByteString } from '@bytestring/bytes-core/short';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import { Builder } from '../builder.js';
import { BYTES, TEXT } from '../instruction.js';
import { append, foldMap } from './combinators.js';
import type { Wide } from '../encoders/encoder.js';
import type { FloatFormat } from '../encoders/float-text.js';
import {
  formatDoubleText,
  formatFloatText,
  integerText,
  paddedText,
  checkNoNul,
} from '../encoders/text.js';
import { varint, word8 } from './scalars.js';
import { COPY_THRESHOLD } from '../running/sink.js';

/** Writes the bytes. A `ByteString` of more than 8 KiB becomes a separate chunk, without a copy. */
export function byteString(bytes: BytesLike): Builder {
  return Builder.of(BYTES, COPY_THRESHOLD, owned(bytes, 'byteString'));
}

/** Writes the bytes, and always copies them. */
export function byteStringCopy(bytes: BytesLike): Builder {
  return byteStringThreshold(bytes, Infinity);
}

/** Writes the bytes as a separate chunk, without copying them. */
export function byteStringInsert(bytes: BytesLike): Builder {
  return byteStringThreshold(bytes, 0);
}

/** Writes the bytes. Up to `threshold` bytes are copied; a longer value becomes a separate chunk. */
export function byteStringThreshold(bytes: BytesLike, threshold: number): Builder {
  return Builder.of(BYTES, checkSize(threshold, 0, 'threshold'), owned(bytes, 'byteString'));
}

/** Writes each chunk as `byteString` does. The chunks are read while the builder runs. */
export function lazyByteString(lazy: LazyByteString): Builder {
  return lazyByteStringThreshold(lazy, COPY_THRESHOLD);
}

/** Writes each chunk, and always copies it. */
export function lazyByteStringCopy(lazy: LazyByteString): Builder {
  return lazyByteStringThreshold(lazy, Infinity);
}

/** Writes each chunk as a separate chunk of the output, without copying it. */
export function lazyByteStringInsert(lazy: LazyByteString): Builder {
  return lazyByteStringThreshold(lazy, 0);
}

/** Writes each chunk as `byteStringThreshold` does. */
export function lazyByteStringThreshold(lazy: LazyByteString, threshold: number): Builder {
  checkSize(threshold, 0, 'threshold');
  return foldMap(L.toChunks(lazy), (chunk) => byteStringThreshold(chunk, threshold));
}

/** Writes the bytes of a `ShortByteString`. */
export function shortByteString(short: ShortByteString): Builder {
  return byteString(fromShort(short));
}

/** Writes two lower-case hex digits for each byte. */
export function byteStringHex(bytes: BytesLike): Builder {
  return byteString(hexDigits(bytes, 'byteStringHex'));
}

/** Writes two lower-case hex digits for each byte. */
export function lazyByteStringHex(lazy: LazyByteString): Builder {
  return foldMap(L.toChunks(lazy), byteStringHex);
}

/** Writes the length as a varint, then the bytes. */
export function countedBytes(bytes: BytesLike): Builder {
  return append(varint(borrow(bytes, 'countedBytes').length), byteString(bytes));
}

/** Writes the bytes, then a NUL. Throws if the bytes contain a NUL. */
export function nulTerminated(bytes: BytesLike): Builder {
  return append(byteString(checkNoNul(bytes)), word8(0));
}

/** Writes text as ASCII. Any other character throws. */
export function string7(text: string): Builder {
  return byteString(B.ascii(text));
}

/** Writes text as Latin-1. Any other character throws. */
export function string8(text: string): Builder {
  return byteString(B.latin1(text));
}

/** Writes text as UTF-8. A lone surrogate throws. */
export function stringUtf8(text: string): Builder {
  const lone = findLoneSurrogate(checkString(text, 'stringUtf8'));
  if (lone >= 0) throw unencodable(text, lone, 'UTF-8');
  return Builder.of(TEXT, undefined, text);
}

/** Writes an integer of any size in decimal. */
export function integerDec(value: Wide): Builder {
  return stringUtf8(integerText(value));
}

/**
 * Writes an integer, padded on the left to exactly `width` characters. Throws if it needs more.
 *
 * @example
 * toByteString(intDecPadded(-7, 4)); // => utf8('-007')
 */
export function intDecPadded(value: Wide, width: number, fill: '0' | ' ' = '0'): Builder {
  return stringUtf8(paddedText(value, width, fill));
}

/**
 * Writes a double in the given format.
 *
 * @example
 * toByteString(formatDouble(12.345, standard(1))); // => utf8('12.3')
 * toByteString(formatDouble(12.345, scientific)); // => utf8('1.2345e1')
 */
export function formatDouble(value: number, format: FloatFormat): Builder {
  return stringUtf8(formatDoubleText(value, format));
}

/** Writes the nearest 32-bit float in the given format. */
export function formatFloat(value: number, format: FloatFormat): Builder {
  return stringUtf8(formatFloatText(value, format));
}
