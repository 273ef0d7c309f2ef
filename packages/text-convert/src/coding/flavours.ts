// Converts any flavour of bytes or text to a strict value. Flavours are recognised by their brands and
// read through their own methods, so that a decoder loads neither the lazy package nor the builder.
import type { Builder } from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { checkBytes, checkString } from '@bytestring/bytes-core/extend';
import type { ShortByteString } from '@bytestring/bytes-core/short';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import type { LazyText } from '../types/lazy-text.js';
import type { TextBuilder } from '../types/text-builder.js';

/** The types that hold characters. */
export type TextLike = string | LazyText | TextBuilder;

/** The types that hold bytes. */
export type BytesLike = ByteString | LazyByteString | Builder | ShortByteString | Uint8Array;

/** Any string-like type. */
export type Textual = TextLike | BytesLike;

interface Branded {
  Builder: Builder;
  LazyByteString: LazyByteString;
  LazyText: LazyText;
  ShortByteString: ShortByteString;
  TextBuilder: TextBuilder;
}

const BRANDS: Record<keyof Branded, symbol> = {
  Builder: /* @__PURE__ */ Symbol.for('@bytestring/Builder'),
  LazyByteString: /* @__PURE__ */ Symbol.for('@bytestring/LazyByteString'),
  LazyText: /* @__PURE__ */ Symbol.for('@bytestring/LazyText'),
  ShortByteString: /* @__PURE__ */ Symbol.for('@bytestring/ShortByteString'),
  TextBuilder: /* @__PURE__ */ Symbol.for('@bytestring/TextBuilder'),
};

/** The same limit as for a lazy value, so that an endless builder throws before it exhausts memory. */
const MAX_BYTES = 4_294_967_296;

/** Whether `value` is of the named type, from any copy of its package. */
export function hasBrand<Name extends keyof Branded>(
  value: unknown,
  name: Name,
): value is Branded[Name] {
  return (value as Record<symbol, unknown> | undefined)?.[BRANDS[name]] === true;
}

/** Whether `value` is text that is stored as UTF-8. */
export const isUtf8Text = (value: unknown): value is LazyText | TextBuilder =>
  hasBrand(value, 'LazyText') || hasBrand(value, 'TextBuilder');

/** Runs `builder` until it ends, or has written at least `minLength` bytes. */
function outputOf(builder: Builder, minLength: number): ByteString {
  const chunks: ByteString[] = [];
  let total = 0;
  for (const chunk of builder) {
    chunks.push(chunk);
    if ((total += chunk.length) >= minLength) break;
    if (total > MAX_BYTES) {
      const message = `The input is longer than the limit of ${MAX_BYTES} bytes. Process it one chunk at a time.`;
      throw new ByteStringError('LIMIT_EXCEEDED', message, { offset: MAX_BYTES });
    }
  }
  return B.concat(chunks);
}

export function strictBytes(bytes: BytesLike, caller: string): ByteString {
  if (B.isByteString(bytes)) return bytes;
  if (ArrayBuffer.isView(bytes)) return B.from(bytes);
  if (hasBrand(bytes, 'Builder')) return outputOf(bytes, Infinity);
  return hasBrand(bytes, 'LazyByteString') || hasBrand(bytes, 'ShortByteString')
    ? unsafeWrap(bytes.toUint8Array())
    : checkBytes(bytes, caller);
}

/** Returns the first `count` bytes, or all of them if there are fewer. `bytes` may be endless. */
export function leadingBytes(bytes: BytesLike, count: number, caller: string): ByteString {
  if (hasBrand(bytes, 'LazyByteString')) return strictBytes(bytes.slice(0, count), caller);
  return B.take(
    hasBrand(bytes, 'Builder') ? outputOf(bytes, count) : strictBytes(bytes, caller),
    count,
  );
}

/** Converts text to a string. A string is returned unchanged, even if it has lone surrogates. */
export function strictText(text: TextLike, caller: string): string {
  if (typeof text === 'string') return text;
  return isUtf8Text(text) ? text.toString() : checkString(text, caller);
}
