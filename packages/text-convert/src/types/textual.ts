// These conversions never fail on invalid text. They replace it with U+FFFD, so they can lose
// information.
import * as Bd from '@bytestring/builder';
import type { Builder } from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkChoice, describe, invalidArgument } from '@bytestring/bytes-core/extend';
import {
  fromShort,
  isShortByteString,
  type ShortByteString,
  toShort,
} from '@bytestring/bytes-core/short';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import { checkFunction } from '../arguments.js';
import { decodeUtf8Lenient, decodeWith } from '../coding/decoding.js';
import type { BytesLike, TextLike, Textual } from '../coding/flavours.js';
import { UTF_8 } from '../encodings/built-in/utf8.js';
import { CaseInsensitive, isCaseInsensitive, unwrapped } from './case-insensitive.js';
import { isLazyText, LazyText } from './lazy-text.js';
import { isTextBuilder, TextBuilder } from './text-builder.js';
import { toWellFormed, type Text } from './text.js';

/** The eight types of text and bytes that a conversion can produce, by name. */
export interface Targets {
  string: string;
  Text: Text;
  LazyText: LazyText;
  TextBuilder: TextBuilder;
  ByteString: ByteString;
  LazyByteString: LazyByteString;
  Builder: Builder;
  ShortByteString: ShortByteString;
}

export function isTextLike(value: unknown): value is TextLike {
  return typeof value === 'string' || isLazyText(value) || isTextBuilder(value);
}

/** Whether `value` is text, or a `CaseInsensitive` that wraps text. */
export function holdsText(value: unknown): boolean {
  return isTextLike(unwrapped(value));
}

export function isTextual(value: unknown): value is Textual {
  return (
    [isTextLike, B.isByteString, L.isLazyByteString, Bd.isBuilder, isShortByteString].some((test) =>
      test(value),
    ) ||
    (ArrayBuffer.isView(value) && describe(value) === 'Uint8Array')
  );
}

/** Returns the bytes of `value` as strict bytes, lazy bytes or a builder, whichever is cheapest. */
function bytesOf(value: Textual | CaseInsensitive): ByteString | LazyByteString | Builder {
  if (typeof value === 'string') return B.utf8(toWellFormed(value));
  if (B.isByteString(value) || L.isLazyByteString(value) || Bd.isBuilder(value)) return value;
  if (isLazyText(value) || isTextBuilder(value)) return value.utf8;
  if (isShortByteString(value)) return fromShort(value);
  if (ArrayBuffer.isView(value)) return B.from(value);
  if (isCaseInsensitive(value)) return bytesOf(value.original);
  throw invalidArgument('convert', 'a string, text or bytes', value);
}

/**
 * Converts to a string, and never fails on invalid input. Bytes are decoded as UTF-8, with U+FFFD for
 * invalid sequences. A string is returned unchanged.
 *
 * @example
 * asString(hex('61ff')); // => 'a\ufffd'
 */
export function asString(value: Textual | CaseInsensitive): string {
  if (typeof value === 'string') return value;
  return isCaseInsensitive(value)
    ? asString(value.original)
    : decodeUtf8Lenient(asByteString(value));
}

/**
 * Converts to `Text`, and never fails on invalid input. Bytes are decoded as UTF-8. Invalid sequences
 * and lone surrogates become U+FFFD.
 */
export function asText(value: Textual | CaseInsensitive): Text {
  return typeof value === 'string' ? toWellFormed(value) : decodeUtf8Lenient(asByteString(value));
}

/**
 * Converts any text or bytes, and never fails on invalid input. Bytes are decoded as UTF-8, and invalid
 * sequences and lone surrogates become U+FFFD. Lazy input stays lazy.
 */
export function asLazyText(value: Textual | CaseInsensitive): LazyText {
  if (isLazyText(value)) return value;
  const bytes = asLazyByteString(value);
  return holdsText(value)
    ? LazyText.ofValid(bytes)
    : decodeWith(bytes, UTF_8, { onError: 'replace' });
}

/**
 * Converts any text or bytes, and never fails on invalid input. Bytes are decoded as UTF-8, and invalid
 * sequences and lone surrogates become U+FFFD. Lazy input stays lazy.
 */
export function asTextBuilder(value: Textual | CaseInsensitive): TextBuilder {
  if (isTextBuilder(value)) return value;
  return TextBuilder.ofValid(asByteStringBuilder(holdsText(value) ? value : asLazyText(value)));
}

/**
 * Converts any text or bytes, and never fails on invalid input. Text is encoded as UTF-8, with U+FFFD
 * for a lone surrogate. Bytes are unchanged.
 */
export function asByteString(value: Textual | CaseInsensitive): ByteString {
  const bytes = bytesOf(value);
  return B.isByteString(bytes)
    ? bytes
    : Bd.isBuilder(bytes)
      ? Bd.toByteString(bytes)
      : L.toStrict(bytes);
}

/**
 * Converts any text or bytes, and never fails on invalid input. Text is encoded as UTF-8, with U+FFFD
 * for a lone surrogate. Lazy input stays lazy.
 */
export function asLazyByteString(value: Textual | CaseInsensitive): LazyByteString {
  const bytes = bytesOf(value);
  return B.isByteString(bytes)
    ? L.fromStrict(bytes)
    : Bd.isBuilder(bytes)
      ? Bd.toLazyByteString(bytes)
      : bytes;
}

/**
 * Converts any text or bytes, and never fails on invalid input. Text is encoded as UTF-8, with U+FFFD
 * for a lone surrogate. Lazy input stays lazy.
 */
export function asByteStringBuilder(value: Textual | CaseInsensitive): Builder {
  const bytes = bytesOf(value);
  return B.isByteString(bytes)
    ? Bd.byteString(bytes)
    : Bd.isBuilder(bytes)
      ? bytes
      : Bd.lazyByteString(bytes);
}

/**
 * Converts any text or bytes, and never fails on invalid input. Text is encoded as UTF-8, with U+FFFD
 * for a lone surrogate. Bytes are unchanged.
 */
export function asShortByteString(value: Textual | CaseInsensitive): ShortByteString {
  return isShortByteString(value) ? value : toShort(asByteString(value));
}

/**
 * Wraps any text or bytes in a value that compares without regard to case, but keeps its original
 * spelling. Text is stored as a string, and is compared with Unicode's full case folding. Bytes are
 * stored as a `ByteString`, and only `A` to `Z` are folded. Lazy input is read completely.
 *
 * @example
 * asCaseInsensitive('ΟΔΟΣ').equals('οδος'); // => true
 * asCaseInsensitive(utf8('Content-Type')).key; // => 'content-type'
 */
export function asCaseInsensitive<Value extends Textual | CaseInsensitive>(
  value: Value,
): CaseInsensitive<
  Value extends TextLike | CaseInsensitive<string>
    ? string
    : Value extends BytesLike | CaseInsensitive<ByteString>
      ? ByteString
      : string | ByteString
>;
export function asCaseInsensitive(value: Textual | CaseInsensitive): CaseInsensitive {
  if (isCaseInsensitive(value)) return value;
  return CaseInsensitive.of(isTextLike(value) ? asString(value) : asByteString(value));
}

const CONVERTERS: {
  readonly [Name in keyof Targets]: (value: Textual | CaseInsensitive) => Targets[Name];
} = {
  string: asString,
  Text: asText,
  LazyText: asLazyText,
  TextBuilder: asTextBuilder,
  ByteString: asByteString,
  LazyByteString: asLazyByteString,
  Builder: asByteStringBuilder,
  ShortByteString: asShortByteString,
};

const TARGETS = /* @__PURE__ */ Object.keys(CONVERTERS) as (keyof Targets)[];
const ALL_TARGETS = /* @__PURE__ */ (() => [...TARGETS, 'CaseInsensitive'])();

/** `convert` without the target `'CaseInsensitive'`, so that its callers do not bundle case folding. */
export function convertTextual<Name extends keyof Targets>(
  value: Textual | CaseInsensitive,
  target: Name,
): Targets[Name] {
  checkChoice(target, TARGETS, 'convert');
  return CONVERTERS[target](value);
}

/**
 * Wraps `value` so that it compares without regard to case, as `asCaseInsensitive` does.
 *
 * @example
 * convert('Straße', 'CaseInsensitive').equals('STRASSE'); // => true
 */
export function convert<Value extends Textual | CaseInsensitive>(
  value: Value,
  target: 'CaseInsensitive',
): ReturnType<typeof asCaseInsensitive<Value>>;
/**
 * Converts `value` to the named type, as the `as…` function for that type does. It uses UTF-8 between
 * text and bytes, and replaces invalid text with U+FFFD instead of failing.
 *
 * @example
 * convert('é', 'ByteString'); // => hex('c3a9')
 */
export function convert<Name extends keyof Targets>(
  value: Textual | CaseInsensitive,
  target: Name,
): Targets[Name];
export function convert(
  value: Textual | CaseInsensitive,
  target: keyof Targets | 'CaseInsensitive',
): Textual | CaseInsensitive {
  checkChoice(target, ALL_TARGETS, 'convert');
  return target === 'CaseInsensitive' ? asCaseInsensitive(value) : CONVERTERS[target](value);
}

export function checkAccepting(target: keyof Targets, fn: unknown): void {
  checkChoice(target, TARGETS, 'accepting');
  checkFunction(fn, 'accepting');
}

/**
 * Wraps `fn` so that its first argument may be any type of text or bytes. The argument is converted as
 * by `convert`: using UTF-8, with U+FFFD for invalid text.
 *
 * @example
 * const size = accepting('ByteString', (bytes) => bytes.length);
 * [size('é'), size(new Uint8Array(3))]; // => [2, 3]
 */
export function accepting<Name extends keyof Targets, Rest extends unknown[], R>(
  target: Name,
  fn: (value: Targets[Name], ...rest: Rest) => R,
): (value: Textual | CaseInsensitive, ...rest: Rest) => R {
  checkAccepting(target, fn);
  return (value, ...rest) => fn(convertTextual(value, target), ...rest);
}

/** Converts to the lazy type of the same kind: text stays text, and bytes stay bytes. */
export function toLazy(value: TextLike | CaseInsensitive<string>): LazyText;
export function toLazy(value: BytesLike | CaseInsensitive<ByteString>): LazyByteString;
export function toLazy(value: Textual | CaseInsensitive): LazyText | LazyByteString {
  return holdsText(value) ? asLazyText(value) : asLazyByteString(value);
}

/** Converts to the strict type of the same kind: text stays text, and bytes stay bytes. */
export function toStrict(value: TextLike | CaseInsensitive<string>): Text;
export function toStrict(value: BytesLike | CaseInsensitive<ByteString>): ByteString;
export function toStrict(value: Textual | CaseInsensitive): Text | ByteString {
  return holdsText(value) ? asText(value) : asByteString(value);
}
