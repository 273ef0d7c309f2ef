import type { Builder } from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { ShortByteString } from '@bytestring/bytes-core/short';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import { decode, decodeUtf8, tryDecode } from '../coding/decoding.js';
import { tryEncode } from '../coding/encoding.js';
import type { EncodingName } from '../encodings/labels.js';
import * as T from '../types/textual.js';
import type { LazyText } from '../types/lazy-text.js';
import type { TextBuilder } from '../types/text-builder.js';
import { checkText, type Text } from '../types/text.js';
import { type From, from, type Iso, iso, type TryFrom, tryFrom, tryFromThrowing } from './core.js';
import type { Sized } from './numbers.js';

/** Converts between strict bytes and lazy bytes. */
export const bytesToLazy: Iso<ByteString, LazyByteString> = /* @__PURE__ */ iso<
  ByteString,
  LazyByteString
>(T.asLazyByteString, T.asByteString);
/** Converts between strict bytes and short bytes. */
export const bytesToShort: Iso<ByteString, ShortByteString> = /* @__PURE__ */ iso<
  ByteString,
  ShortByteString
>(T.asShortByteString, T.asByteString);
/** Converts between strict bytes and a builder. */
export const bytesToBuilder: Iso<ByteString, Builder> = /* @__PURE__ */ iso<ByteString, Builder>(
  T.asByteStringBuilder,
  T.asByteString,
);
/** Converts between strict bytes and a typed array. Both directions copy. */
export const bytesToUint8Array: Iso<ByteString, Uint8Array> = /* @__PURE__ */ iso<
  ByteString,
  Uint8Array
>((bytes) => bytes.toUint8Array(), B.from);
/**
 * Converts between strict bytes and an array of `word8`s. For numbers that may not be bytes, see
 * `arrayToBytes`.
 *
 * @example
 * const words = into(hex('01ff'), bytesToWord8s);
 * into(words.reverse(), invert(bytesToWord8s)); // => hex('ff01')
 */
export const bytesToWord8s: Iso<ByteString, Sized<'word8'>[]> = /* @__PURE__ */ iso<
  ByteString,
  Sized<'word8'>[]
>((bytes) => B.unpack(bytes) as Sized<'word8'>[], B.pack);
/** Converts bytes to an array of numbers. */
export const bytesToArray: From<ByteString, number[]> = /* @__PURE__ */ from(B.unpack);
/** Converts numbers to bytes. Fails unless each number is a valid byte. */
export const arrayToBytes: TryFrom<readonly number[], ByteString> = /* @__PURE__ */ tryFromThrowing<
  readonly number[],
  ByteString
>('ByteString', B.pack);

/** Converts between strict text and lazy text. */
export const textToLazy: Iso<Text, LazyText> = /* @__PURE__ */ iso<Text, LazyText>(
  T.asLazyText,
  T.asText,
);
/** Converts between strict text and a text builder. */
export const textToBuilder: Iso<Text, TextBuilder> = /* @__PURE__ */ iso<Text, TextBuilder>(
  T.asTextBuilder,
  T.asText,
);
/** Converts `Text` to a plain string. */
export const textToString: From<Text, string> = /* @__PURE__ */ from(T.asString);
/** Converts a string to `Text`. Fails if the string has a lone surrogate. */
export const stringToText: TryFrom<string, Text> = /* @__PURE__ */ tryFromThrowing(
  'Text',
  (value: string) => checkText(value, 'Text'),
);

/** Bytes that are known to be valid in one encoding. The compiler rejects them where another is expected. */
export type Encoded<Name extends EncodingName> = ByteString & { readonly __encoding: Name };

/** Converts between text and its UTF-8 bytes. */
export const textToUtf8: Iso<Text, Encoded<'utf-8'>> = /* @__PURE__ */ iso<Text, Encoded<'utf-8'>>(
  (text) => B.utf8(text) as Encoded<'utf-8'>,
  decodeUtf8,
);

/** Returns a conversion that encodes a string. It fails if the encoding cannot represent every character. */
export function stringToEncoded<Name extends EncodingName>(
  encoding: Name,
): TryFrom<string, Encoded<Name>> {
  return tryFrom(`${encoding} bytes`, (text: string) => tryEncode(text, encoding)) as TryFrom<
    string,
    Encoded<Name>
  >;
}

/** Returns a conversion that tags bytes with an encoding. It fails if they are not valid in that encoding. */
export function bytesToEncoded<Name extends EncodingName>(
  encoding: Name,
): TryFrom<ByteString, Encoded<Name>> {
  return tryFrom(`${encoding} bytes`, (bytes) => {
    const result = tryDecode(bytes, encoding);
    return result.ok ? { ok: true, value: bytes as Encoded<Name> } : result;
  });
}

/**
 * Returns a conversion that decodes tagged bytes. It cannot fail.
 *
 * @example
 * into(unsafeInto(hex('e9'), bytesToEncoded('latin1')), encodedToText('latin1')); // => 'é'
 */
export function encodedToText<Name extends EncodingName>(
  encoding: Name,
): From<Encoded<Name>, Text> {
  return from((bytes) => decode(bytes, encoding));
}
