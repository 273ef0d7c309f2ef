// Bytes as ASCII text. Decoding is strict by default: whitespace, a stray character or a cut group throws
// `INVALID_ENCODING` with its offset.
/* eslint-disable @typescript-eslint/unified-signatures -- `map` would pass its index for the options. */
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkChoice, latin1String } from '@bytestring/bytes-core/extend';
import { type Coder, coder } from '../coding/coder.js';
import { type BytesLike, isUtf8Text, strictBytes, type Textual } from '../coding/flavours.js';
import { base64Of, bytesOfBase64 } from './base64.js';
import { bytesOfHex, hexOf } from './hex.js';
import {
  skipsWhitespace,
  Squeezer,
  type WhitespaceOptions,
  wrapper,
  type WrapOptions,
} from './wrapping.js';

export type { WhitespaceOptions, WrapOptions };

/** A way to write bytes as text. */
export type BinaryFormat = 'hex' | 'base64' | 'base64url';

const FORMATS: readonly BinaryFormat[] = ['hex', 'base64', 'base64url'];

function textOf(input: Textual, caller: string): string {
  if (typeof input === 'string') return input;
  if (B.isByteString(input)) return latin1String(input);
  return isUtf8Text(input) ? input.toString() : latin1String(strictBytes(input, caller));
}

/** Two lower-case digits for each byte. */
export function encodeHex(bytes: BytesLike): string {
  return hexOf(strictBytes(bytes, 'encodeHex'));
}

/** The bytes of pairs of hex digits, in either case. Anything else throws with its offset. */
export function decodeHex(text: Textual): ByteString {
  return bytesOfHex(textOf(text, 'decodeHex'), 0);
}

/**
 * Base64, with padding, and in lines if `wrap` is set.
 *
 * @example
 * encodeBase64(utf8('abcd'), { wrap: 4 }); // => 'YWJj\nZA=='
 */
export function encodeBase64(bytes: BytesLike, options: WrapOptions | undefined): string;
/**
 * Base64, with padding.
 *
 * @example
 * encodeBase64(utf8('a')); // => 'YQ=='
 */
export function encodeBase64(bytes: BytesLike): string;
export function encodeBase64(bytes: BytesLike, options?: WrapOptions): string {
  const text = base64Of(strictBytes(bytes, 'encodeBase64'), 'base64');
  return options ? wrapper(options)(text) : text;
}

/**
 * The bytes of base64 that may stand in lines.
 *
 * @example
 * decodeBase64('YWJj\r\nZA==\r\n', { whitespace: 'skip' }); // => utf8('abcd')
 */
export function decodeBase64(text: Textual, options: WhitespaceOptions | undefined): ByteString;
/** The bytes of canonical, padded base64. Anything else, whitespace too, throws with its offset. */
export function decodeBase64(text: Textual): ByteString;
export function decodeBase64(text: Textual, options?: WhitespaceOptions): ByteString {
  const input = textOf(text, 'decodeBase64');
  const decode = (digits: string): ByteString => bytesOfBase64(digits, 'base64', 0, true);
  return options && skipsWhitespace(options)
    ? new Squeezer(4).decode(input, decode)
    : decode(input);
}

/** Base64 with `-` and `_`, and without padding. */
export function encodeBase64Url(bytes: BytesLike): string {
  return base64Of(strictBytes(bytes, 'encodeBase64Url'), 'base64url');
}

/** The bytes of canonical base64url, with or without padding. */
export function decodeBase64Url(text: Textual): ByteString {
  return bytesOfBase64(textOf(text, 'decodeBase64Url'), 'base64url', 0, true);
}

/** Writes bytes in chunks as text. */
export function createBinaryEncoder(
  format: BinaryFormat,
  options?: WrapOptions,
): Coder<BytesLike, string> {
  const group = checkChoice(format, FORMATS, 'format') === 'hex' ? 1 : 3;
  const wrap = wrapper(options);
  let held = B.empty;
  return coder<BytesLike, string>((chunk, last) => {
    const input = B.append(held, strictBytes(chunk, 'write'));
    const [bytes, rest] = B.splitAt(
      input,
      last ? input.length : input.length - (input.length % group),
    );
    held = rest;
    return wrap(format === 'hex' ? hexOf(bytes) : base64Of(bytes, format));
  }, B.empty);
}

/**
 * Reads text in chunks as bytes. An error's offset counts from the start of the whole input.
 *
 * @example
 * const decoder = createBinaryDecoder('base64');
 * B.concat([decoder.write('aG'), decoder.write('k='), decoder.end()]); // => utf8('hi')
 */
export function createBinaryDecoder(
  format: BinaryFormat,
  options?: WhitespaceOptions,
): Coder<Textual, ByteString> {
  const group = checkChoice(format, FORMATS, 'format') === 'hex' ? 2 : 4;
  let held = '';
  let offset = 0;
  const step = (digits: string, last: boolean): ByteString => {
    const input = held + digits;
    let ready = last ? input.length : input.length - (input.length % group);
    // Padding is right only if nothing follows it.
    if (!last && ready === input.length && input.endsWith('=')) ready -= group;
    const text = input.slice(0, ready);
    const bytes =
      format === 'hex' ? bytesOfHex(text, offset) : bytesOfBase64(text, format, offset, last);
    held = input.slice(ready);
    offset += ready;
    return bytes;
  };
  const squeezer = skipsWhitespace(options) ? new Squeezer(group) : undefined;
  return coder<Textual, ByteString>((chunk, last) => {
    const text = textOf(chunk, 'write');
    return squeezer ? squeezer.decode(text, (digits) => step(digits, last)) : step(text, last);
  }, '');
}
