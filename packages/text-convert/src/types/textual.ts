// Every function here is total, and so lossy on invalid text.
import * as Bd from '@bytestring/builder';
import type { Builder } from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkChoice, invalidArgument } from '@bytestring/bytes-core/extend';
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
import { mended, type Text } from './text.js';

/** The eight types, by name. */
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

/** Whether `value` holds characters, wrapped or not. */
export function holdsText(value: unknown): boolean {
  return isTextLike(unwrapped(value));
}

export function isTextual(value: unknown): value is Textual {
  return (
    [isTextLike, B.isByteString, L.isLazyByteString, Bd.isBuilder, isShortByteString].some((test) =>
      test(value),
    ) || value instanceof Uint8Array
  );
}

/** The bytes of `value`, in whichever of the three main forms costs least. */
function bytesOf(value: Textual | CaseInsensitive): ByteString | LazyByteString | Builder {
  if (typeof value === 'string') return B.utf8(mended(value));
  if (B.isByteString(value) || L.isLazyByteString(value) || Bd.isBuilder(value)) return value;
  if (isLazyText(value) || isTextBuilder(value)) return value.utf8;
  if (isShortByteString(value)) return fromShort(value);
  if (ArrayBuffer.isView(value)) return B.from(value);
  if (isCaseInsensitive(value)) return bytesOf(value.original);
  throw invalidArgument('convert', 'a string, text or bytes', value);
}

/**
 * Total: bytes are read as UTF-8, with U+FFFD for what is invalid. A string is left as it is.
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

/** Total: bytes are read as UTF-8, with U+FFFD for invalid bytes and for lone surrogates. */
export function asText(value: Textual | CaseInsensitive): Text {
  return typeof value === 'string' ? mended(value) : decodeUtf8Lenient(asByteString(value));
}

/** Total: bytes are read as UTF-8, with U+FFFD for what is invalid. Lazy input stays lazy. */
export function asLazyText(value: Textual | CaseInsensitive): LazyText {
  if (isLazyText(value)) return value;
  const bytes = asLazyByteString(value);
  return holdsText(value)
    ? LazyText.ofValid(bytes)
    : decodeWith(bytes, UTF_8, { onError: 'replace' });
}

/** Total: bytes are read as UTF-8, with U+FFFD for what is invalid. Lazy input stays lazy. */
export function asTextBuilder(value: Textual | CaseInsensitive): TextBuilder {
  if (isTextBuilder(value)) return value;
  return TextBuilder.ofValid(asByteStringBuilder(holdsText(value) ? value : asLazyText(value)));
}

/** Total: text is written as UTF-8, with U+FFFD for a lone surrogate. Bytes stay as they are. */
export function asByteString(value: Textual | CaseInsensitive): ByteString {
  const bytes = bytesOf(value);
  return B.isByteString(bytes)
    ? bytes
    : Bd.isBuilder(bytes)
      ? Bd.toByteString(bytes)
      : L.toStrict(bytes);
}

/** Total: text is written as UTF-8, with U+FFFD for a lone surrogate. Lazy input stays lazy. */
export function asLazyByteString(value: Textual | CaseInsensitive): LazyByteString {
  const bytes = bytesOf(value);
  return B.isByteString(bytes)
    ? L.fromStrict(bytes)
    : Bd.isBuilder(bytes)
      ? Bd.toLazyByteString(bytes)
      : bytes;
}

/** Total: text is written as UTF-8, with U+FFFD for a lone surrogate. Lazy input stays lazy. */
export function asByteStringBuilder(value: Textual | CaseInsensitive): Builder {
  const bytes = bytesOf(value);
  return B.isByteString(bytes)
    ? Bd.byteString(bytes)
    : Bd.isBuilder(bytes)
      ? bytes
      : Bd.lazyByteString(bytes);
}

/** Total: text is written as UTF-8, with U+FFFD for a lone surrogate. Bytes stay as they are. */
export function asShortByteString(value: Textual | CaseInsensitive): ShortByteString {
  return isShortByteString(value) ? value : toShort(asByteString(value));
}

/**
 * Total: a value that compares without regard to case, and keeps its spelling. Text is held as a
 * string and has Unicode's full case folding. Bytes are held as a `ByteString` and fold only `A` to
 * `Z`. Lazy input is read whole.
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

/**
 * Total: UTF-8, with U+FFFD for invalid text. It is the `as…` function for the named type.
 *
 * @example
 * convert('é', 'ByteString'); // => hex('c3a9')
 */
export function convert<Name extends keyof Targets>(
  value: Textual | CaseInsensitive,
  target: Name,
): Targets[Name] {
  checkChoice(target, TARGETS, 'convert');
  return CONVERTERS[target](value);
}

export function checkAccepting(target: keyof Targets, fn: unknown): void {
  checkChoice(target, TARGETS, 'accepting');
  checkFunction(fn, 'accepting');
}

/**
 * Total: UTF-8, with U+FFFD for invalid text. It lets `fn` take any textual type as its first argument.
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
  return (value, ...rest) => fn(convert(value, target), ...rest);
}

/** The lazy type of the same kind: text stays text, and bytes stay bytes. */
export function toLazy(value: TextLike | CaseInsensitive<string>): LazyText;
export function toLazy(value: BytesLike | CaseInsensitive<ByteString>): LazyByteString;
export function toLazy(value: Textual | CaseInsensitive): LazyText | LazyByteString {
  return holdsText(value) ? asLazyText(value) : asLazyByteString(value);
}

/** The strict type of the same kind: text stays text, and bytes stay bytes. */
export function toStrict(value: TextLike | CaseInsensitive<string>): Text;
export function toStrict(value: BytesLike | CaseInsensitive<ByteString>): ByteString;
export function toStrict(value: Textual | CaseInsensitive): Text | ByteString {
  return holdsText(value) ? asText(value) : asByteString(value);
}
