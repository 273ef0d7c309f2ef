// The built-in codecs. None is chosen implicitly; the caller passes the one to use. Rendering a value
// that would not parse back throws.
import * as Bd from '@bytestring/builder';
import type { Builder } from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import * as N from '@bytestring/numeric-read';
import { decodeUtf8 } from '../coding/decoding.js';
import {
  asByteString,
  asString,
  convertTextual,
  isTextLike,
  type Targets,
} from '../types/textual.js';
import { checkText, isText } from '../types/text.js';
import { type Codec, parseOrThrow, parser, parserFromMaybe, parserFromThrowing } from './core.js';
import { enumeration } from './enumeration.js';

function numeric<T>(
  read: (bytes: ByteString) => N.Parsed<T>,
  write: (value: T) => Builder,
): Codec<T> {
  const parsing = parser((text) => read(asByteString(text)));
  return {
    ...parsing,
    render(value) {
      const text = write(value).toString();
      parseOrThrow(text, parsing);
      return text;
    },
  };
}

function textual<Name extends keyof Targets>(target: Name): Codec<Targets[Name]> {
  return {
    ...parserFromThrowing((text) =>
      convertTextual(target === 'string' ? text : checkText(text, target), target),
    ),
    render: (value) => (isTextLike(value) ? asString(value) : decodeUtf8(asByteString(value))),
  };
}

const ALLOW_NON_FINITE = { nonFinite: true };

/** Accepts NaN and Infinity when they are spelled out, but rejects a finite number that overflows. */
const floating =
  (read: typeof N.parseDouble) =>
  (bytes: ByteString): N.Parsed<number> =>
    read(bytes, B.indexOfAny(bytes, B.ascii('nN')) < 0 ? undefined : ALLOW_NON_FINITE);

/** A safe integer. */
export const int = /* @__PURE__ */ numeric(N.parseInt, Bd.intDec);
/** A signed 8-bit integer. */
export const int8 = /* @__PURE__ */ numeric(N.parseInt8, Bd.int8Dec);
/** A signed 16-bit integer. */
export const int16 = /* @__PURE__ */ numeric(N.parseInt16, Bd.int16Dec);
/** A signed 32-bit integer. */
export const int32 = /* @__PURE__ */ numeric(N.parseInt32, Bd.int32Dec);
/** A signed 64-bit integer. */
export const int64 = /* @__PURE__ */ numeric<bigint>(N.parseInt64, Bd.int64Dec);
/** An integer of any size. */
export const integer = /* @__PURE__ */ numeric<bigint>(N.parseInteger, Bd.integerDec);
/** An unsigned safe integer. */
export const word = /* @__PURE__ */ numeric(N.parseWord, Bd.wordDec);
/** An unsigned 8-bit integer. */
export const word8 = /* @__PURE__ */ numeric(N.parseWord8, Bd.word8Dec);
/** An unsigned 16-bit integer. */
export const word16 = /* @__PURE__ */ numeric(N.parseWord16, Bd.word16Dec);
/** An unsigned 32-bit integer. */
export const word32 = /* @__PURE__ */ numeric(N.parseWord32, Bd.word32Dec);
/** An unsigned 64-bit integer. */
export const word64 = /* @__PURE__ */ numeric<bigint>(N.parseWord64, Bd.word64Dec);
/** An unsigned integer of any size. */
export const natural = /* @__PURE__ */ numeric<bigint>(N.parseNatural, Bd.integerDec);
/** A 32-bit float, including `NaN` and `Infinity`. */
export const float = /* @__PURE__ */ numeric(/* @__PURE__ */ floating(N.parseFloat), Bd.floatDec);
/** A double, including `NaN` and `Infinity`. */
export const double = /* @__PURE__ */ numeric(
  /* @__PURE__ */ floating(N.parseDouble),
  Bd.doubleDec,
);

/**
 * Exactly `true` or `false`, in lower case. For other spellings, see `enumeration`.
 *
 * @example
 * [parseMaybe('false', boolean), parseMaybe('True', boolean)]; // => [false, undefined]
 */
export const boolean: Codec<boolean> = /* @__PURE__ */ enumeration([true, false], {
  typeName: 'boolean',
});

/** One code point. */
export const char: Codec<string> = /* @__PURE__ */ (() => ({
  ...parserFromMaybe('one character', (text): string | undefined =>
    isText(text) && /^.$/su.test(text) ? text : undefined,
  ),
  render: (value: string) => Bd.charUtf8(value).toString(),
}))();

/** Any string, unchanged. */
export const string = /* @__PURE__ */ textual('string');
/** Well-formed text. */
export const text = /* @__PURE__ */ textual('Text');
/** Well-formed text, as `LazyText`. */
export const lazyText = /* @__PURE__ */ textual('LazyText');
/** Well-formed text, as a `TextBuilder`. */
export const textBuilder = /* @__PURE__ */ textual('TextBuilder');
/** Valid UTF-8, as a `ByteString`. */
export const byteString = /* @__PURE__ */ textual('ByteString');
/** Valid UTF-8, as a `LazyByteString`. */
export const lazyByteString = /* @__PURE__ */ textual('LazyByteString');
/** Valid UTF-8, as a `Builder`. */
export const builder = /* @__PURE__ */ textual('Builder');
/** Valid UTF-8, as a `ShortByteString`. */
export const shortByteString = /* @__PURE__ */ textual('ShortByteString');
