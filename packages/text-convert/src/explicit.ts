/**
 * The conversions of the main entry, without those between bytes and text. Crossing is a compile
 * error, and from plain JavaScript it throws: name an encoding with `encode` or `decode`.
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

/** `Value`, if it is of the same kind as the target; otherwise a sentence for the compiler to show. */
export type SameKind<Value, Name extends keyof Targets> = Name extends TextTarget
  ? Value extends TextLike | CaseInsensitive<string>
    ? Value
    : 'Error: bytes are not text; name an encoding with decode(bytes, encoding)'
  : Value extends BytesLike | CaseInsensitive<ByteString>
    ? Value
    : 'Error: text is not bytes; name an encoding with encode(text, encoding)';

/** Converts to one type, from the types of the same kind. */
export type Converter<Name extends keyof Targets> = <Value extends Textual | CaseInsensitive>(
  value: SameKind<Value, Name>,
) => Targets[Name];

function within<Name extends keyof Targets>(
  value: Textual | CaseInsensitive,
  target: Name,
): Targets[Name] {
  const wantsText = target === 'string' || target.includes('Text');
  if (T.holdsText(value) === wantsText) return T.convert(value, target);
  const expected = wantsText
    ? 'text (name an encoding with decode)'
    : 'bytes (name an encoding with encode)';
  throw invalidArgument(`convert to ${target}`, expected, value);
}

/**
 * `value` as the named type, which must be of the same kind.
 *
 * @example
 * convert(utf8('a'), 'LazyByteString'); // => L.fromStrict(utf8('a'))
 */
export function convert<Value extends Textual | CaseInsensitive, Name extends keyof Targets>(
  value: SameKind<Value, Name>,
  target: Name,
): Targets[Name] {
  return within(value, target);
}

/** Lets `fn` take, as its first argument, any type of the same kind as `target`. */
export function accepting<Name extends keyof Targets, Rest extends unknown[], R>(
  target: Name,
  fn: (value: Targets[Name], ...rest: Rest) => R,
): <Value extends Textual | CaseInsensitive>(value: SameKind<Value, Name>, ...rest: Rest) => R {
  T.checkAccepting(target, fn);
  return (value, ...rest) => fn(within(value, target), ...rest);
}

/** Any text as a string. */
export const asString: Converter<'string'> = (value) => within(value, 'string');
/** Any text as `Text`, with U+FFFD for a lone surrogate. */
export const asText: Converter<'Text'> = (value) => within(value, 'Text');
/** Any text as `LazyText`, with U+FFFD for a lone surrogate. */
export const asLazyText: Converter<'LazyText'> = (value) => within(value, 'LazyText');
/** Any text as a `TextBuilder`, with U+FFFD for a lone surrogate. */
export const asTextBuilder: Converter<'TextBuilder'> = (value) => within(value, 'TextBuilder');
/** Any bytes as a `ByteString`. */
export const asByteString: Converter<'ByteString'> = (value) => within(value, 'ByteString');
/** Any bytes as a `LazyByteString`. */
export const asLazyByteString: Converter<'LazyByteString'> = (value) =>
  within(value, 'LazyByteString');
/** Any bytes as a `Builder`. */
export const asByteStringBuilder: Converter<'Builder'> = (value) => within(value, 'Builder');
/** Any bytes as a `ShortByteString`. */
export const asShortByteString: Converter<'ShortByteString'> = (value) =>
  within(value, 'ShortByteString');

export { asCaseInsensitive, toLazy, toStrict } from './types/textual.js';
