// Builders of byte strings, text, and numbers whose text has no bound.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  checkBytes,
  checkSize,
  checkString,
  findLoneSurrogate,
  hexDigits,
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
import { doubleIn, floatIn, integerText, paddedText, withoutNul } from '../encoders/text.js';
import { varint, word8 } from './scalars.js';
import { COPY_THRESHOLD } from '../running/sink.js';

/** The bytes. Up to 8 KiB are copied, and more become a chunk of their own. */
export function byteString(bytes: ByteString): Builder {
  return Builder.of(BYTES, COPY_THRESHOLD, checkBytes(bytes, 'byteString'));
}

/** The bytes, always copied. */
export function byteStringCopy(bytes: ByteString): Builder {
  return byteStringThreshold(bytes, Infinity);
}

/** The bytes, as a chunk of their own. */
export function byteStringInsert(bytes: ByteString): Builder {
  return byteStringThreshold(bytes, 0);
}

/** The bytes: copied if there are at most `threshold`, and otherwise a chunk of their own. */
export function byteStringThreshold(bytes: ByteString, threshold: number): Builder {
  return Builder.of(BYTES, checkSize(threshold, 0, 'threshold'), checkBytes(bytes, 'byteString'));
}

/** Each chunk, as `byteString` writes it. They are forced while the builder runs. */
export function lazyByteString(lazy: LazyByteString): Builder {
  return lazyByteStringThreshold(lazy, COPY_THRESHOLD);
}

/** Each chunk, copied. */
export function lazyByteStringCopy(lazy: LazyByteString): Builder {
  return lazyByteStringThreshold(lazy, Infinity);
}

/** Each chunk, as a chunk of its own. */
export function lazyByteStringInsert(lazy: LazyByteString): Builder {
  return lazyByteStringThreshold(lazy, 0);
}

/** Each chunk, as `byteStringThreshold` writes it. */
export function lazyByteStringThreshold(lazy: LazyByteString, threshold: number): Builder {
  checkSize(threshold, 0, 'threshold');
  return foldMap(L.toChunks(lazy), (chunk) => byteStringThreshold(chunk, threshold));
}

/** The bytes of a `ShortByteString`. */
export function shortByteString(short: ShortByteString): Builder {
  return byteString(fromShort(short));
}

/** Two lower-case hex digits for each byte. */
export function byteStringHex(bytes: ByteString): Builder {
  return byteString(hexDigits(bytes, 'byteStringHex'));
}

/** Two lower-case hex digits for each byte. */
export function lazyByteStringHex(lazy: LazyByteString): Builder {
  return foldMap(L.toChunks(lazy), byteStringHex);
}

/** The length as a varint, then the bytes. */
export function countedBytes(bytes: ByteString): Builder {
  return append(varint(checkBytes(bytes, 'countedBytes').length), byteString(bytes));
}

/** The bytes, which must hold no NUL, then a NUL. */
export function nulTerminated(bytes: ByteString): Builder {
  return append(byteString(withoutNul(bytes)), word8(0));
}

/** ASCII text. */
export function string7(text: string): Builder {
  return byteString(B.ascii(text));
}

/** Latin-1 text. */
export function string8(text: string): Builder {
  return byteString(B.latin1(text));
}

/** Text as UTF-8. A lone surrogate throws. */
export function stringUtf8(text: string): Builder {
  const lone = findLoneSurrogate(checkString(text, 'stringUtf8'));
  if (lone >= 0) throw unencodable(text, lone, 'UTF-8');
  return Builder.of(TEXT, undefined, text);
}

/** An integer of any size, in decimal. */
export function integerDec(value: Wide): Builder {
  return stringUtf8(integerText(value));
}

/**
 * An integer in exactly `width` characters. One that needs more throws.
 *
 * @example
 * toByteString(intDecPadded(-7, 4)); // => utf8('-007')
 */
export function intDecPadded(value: Wide, width: number, fill: '0' | ' ' = '0'): Builder {
  return stringUtf8(paddedText(value, width, fill));
}

/**
 * A double in the given format.
 *
 * @example
 * toByteString(formatDouble(12.345, standard(1))); // => utf8('12.3')
 * toByteString(formatDouble(12.345, scientific)); // => utf8('1.2345e1')
 */
export function formatDouble(value: number, format: FloatFormat): Builder {
  return stringUtf8(doubleIn(value, format));
}

/** The nearest 32-bit float, in the given format. */
export function formatFloat(value: number, format: FloatFormat): Builder {
  return stringUtf8(floatIn(value, format));
}
