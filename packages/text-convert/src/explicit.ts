/**
 * The conversions of the main entry, except those between bytes and text. Converting between bytes and
 * text is a compile error here, and throws in plain JavaScript. Use `encode` or `decode` with a named
 * encoding instead.
 *
 * @module
 */
import type { ByteString } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import * as T from './types/textual.js';
import type { Targets } from './types/textual.js';
import type { BytesLike, TextLike, Textual } from './coding/flavours.js';
import type { CaseInsensitive } from './types/case-insensitive.js';

type TextTarget = 'string' | 'Text' | 'LazyText' | 'TextBuilder';

/**
 * `Value`, if it is of the same kind (text or bytes) as the target. Otherwise, an error message for the
 * compiler to show.
 */
export type SameKind<Value, Name extends keyof Targets> = Name extends TextTarget
  ? Value extends TextLike | CaseInsensitive<string>
    ? Value
    : 'Error: bytes are not text; name an encoding with decode(bytes, encoding)'
  : Value extends BytesLike | CaseInsensitive<ByteString>
    ? Value
    : 'Error: text is not bytes; name an encoding with encode(text, encoding)';

/** Converts to one type from any type of the same kind (text or bytes). */
export type Converter<Name extends keyof Targets> = <Value extends Textual | CaseInsensitive>(
  value: SameKind<Value, Name>,
) => Targets[Name];

function convertSameKind<Name extends keyof Targets>(
  value: Textual | CaseInsensitive,
  target: Name,
): Targets[Name] {
  const wantsText = target === 'string' || target.includes('Text');
  if (T.holdsText(value) === wantsText) return T.convertTextual(value, target);
  const expected = wantsText
    ? 'text (name an encoding with decode)'
    : 'bytes (name an encoding with encode)';
  throw invalidArgument(`convert to ${target}`, expected, value);
}

/**
 * Wraps `value` so that it compares without regard to case. Text stays text, and bytes stay bytes.
 *
 * @example
 * convert(utf8('ETag'), 'CaseInsensitive').equals(utf8('etag')); // => true
 */
export function convert<Value extends Textual | CaseInsensitive>(
  value: Value,
  target: 'CaseInsensitive',
): ReturnType<typeof T.asCaseInsensitive<Value>>;
/**
 * Converts `value` to the named type. Both must be text, or both must be bytes.
 *
 * @example
 * convert(utf8('a'), 'LazyByteString'); // => L.fromStrict(utf8('a'))
 */
export function convert<Value extends Textual | CaseInsensitive, Name extends keyof Targets>(
  value: SameKind<Value, Name>,
  target: Name,
): Targets[Name];
export function convert(
  value: Textual | CaseInsensitive,
  target: keyof Targets | 'CaseInsensitive',
): Textual | CaseInsensitive {
  return target === 'CaseInsensitive' ? T.asCaseInsensitive(value) : convertSameKind(value, target);
}

/** Wraps `fn` so that its first argument may be any type of the same kind (text or bytes) as `target`. */
export function accepting<Name extends keyof Targets, Rest extends unknown[], R>(
  target: Name,
  fn: (value: Targets[Name], ...rest: Rest) => R,
): <Value extends Textual | CaseInsensitive>(value: SameKind<Value, Name>, ...rest: Rest) => R {
  T.checkAccepting(target, fn);
  return (value, ...rest) => fn(convertSameKind(value, target), ...rest);
}

/** Converts any text to a string. */
export const asString: Converter<'string'> = (value) => convertSameKind(value, 'string');
/** Converts any text to `Text`, with U+FFFD for a lone surrogate. */
export const asText: Converter<'Text'> = (value) => convertSameKind(value, 'Text');
/** Converts any text to `LazyText`, with U+FFFD for a lone surrogate. */
export const asLazyText: Converter<'LazyText'> = (value) => convertSameKind(value, 'LazyText');
/** Converts any text to a `TextBuilder`, with U+FFFD for a lone surrogate. */
export const asTextBuilder: Converter<'TextBuilder'> = (value) =>
  convertSameKind(value, 'TextBuilder');
/** Converts any bytes to a `ByteString`. */
export const asByteString: Converter<'ByteString'> = (value) =>
  convertSameKind(value, 'ByteString');
/** Converts any bytes to a `LazyByteString`. */
export const asLazyByteString: Converter<'LazyByteString'> = (value) =>
  convertSameKind(value, 'LazyByteString');
/** Converts any bytes to a `Builder`. */
export const asByteStringBuilder: Converter<'Builder'> = (value) =>
  convertSameKind(value, 'Builder');
/** Converts any bytes to a `ShortByteString`. */
export const asShortByteString: Converter<'ShortByteString'> = (value) =>
  convertSameKind(value, 'ShortByteString');

export { asCaseInsensitive, toLazy, toStrict } from './types/textual.js';
