// Hex and base64. Decoding is strict by default: whitespace, an invalid character or an incomplete group
// throws `INVALID_ENCODING` with its offset.
/* eslint-disable @typescript-eslint/unified-signatures -- `map` would pass its index for the options. */
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkChoice, latin1String } from '@bytestring/bytes-core/extend';
import { type Coder, coder } from '../coding/coder.js';
import { type BytesLike, isUtf8Text, strictBytes, type Textual } from '../coding/flavours.js';
import { base64Of, bytesOfBase64 } from './base64.js';
import { bytesOfHex, hexOf } from './hex.js';
import {
  type Base64Options,
  decodingRules,
  WhitespaceSkipper,
  type WhitespaceOptions,
  createLineWrapper,
  type WrapOptions,
} from './wrapping.js';

export type { Base64Options, WhitespaceOptions, WrapOptions };

/** A way to write bytes as text. */
export type BinaryFormat = 'hex' | 'base64' | 'base64url';

const FORMATS: readonly BinaryFormat[] = ['hex', 'base64', 'base64url'];

function textOf(input: Textual, caller: string): string {
  if (typeof input === 'string') return input;
  if (B.isByteString(input)) return latin1String(input);
  return isUtf8Text(input) ? input.toString() : latin1String(strictBytes(input, caller));
}

/** Encodes each byte as two lower-case hex digits. */
export function encodeHex(bytes: BytesLike): string {
  return hexOf(strictBytes(bytes, 'encodeHex'));
}

/** Decodes pairs of hex digits, in upper or lower case. Anything else throws an error with its offset. */
export function decodeHex(text: Textual): ByteString {
  return bytesOfHex(textOf(text, 'decodeHex'), 0);
}

/**
 * Encodes bytes as base64 with padding. If `wrap` is set, the output is broken into lines.
 *
 * @example
 * encodeBase64(utf8('abcd'), { wrap: 4 }); // => 'YWJj\nZA=='
 */
export function encodeBase64(bytes: BytesLike, options: WrapOptions | undefined): string;
/**
 * Encodes bytes as base64 with padding.
 *
 * @example
 * encodeBase64(utf8('a')); // => 'YQ=='
 */
export function encodeBase64(bytes: BytesLike): string;
export function encodeBase64(bytes: BytesLike, options?: WrapOptions): string {
  const text = base64Of(strictBytes(bytes, 'encodeBase64'), 'base64');
  return options ? createLineWrapper(options)(text) : text;
}

/**
 * Decodes base64. With `whitespace: 'skip'`, the input may be broken into lines, and with
 * `padding: 'optional'` it may lack its padding.
 *
 * @example
 * decodeBase64('YQ', { padding: 'optional' }); // => utf8('a')
 * decodeBase64('YWJj\r\nZA==\r\n', { whitespace: 'skip' }); // => utf8('abcd')
 */
export function decodeBase64(text: Textual, options: Base64Options | undefined): ByteString;
/** Decodes canonical, padded base64. Anything else, including whitespace, throws an error with its offset. */
export function decodeBase64(text: Textual): ByteString;
export function decodeBase64(text: Textual, options?: Base64Options): ByteString {
  const input = textOf(text, 'decodeBase64');
  const { skipsWhitespace, needsPadding } = decodingRules('base64', options);
  const decode = (digits: string): ByteString =>
    bytesOfBase64(digits, 'base64', 0, true, needsPadding);
  return skipsWhitespace ? new WhitespaceSkipper(4).decode(input, decode) : decode(input);
}

/** Encodes bytes as base64url, which uses `-` and `_` and has no padding. */
export function encodeBase64Url(bytes: BytesLike): string {
  return base64Of(strictBytes(bytes, 'encodeBase64Url'), 'base64url');
}

/** Decodes canonical base64url, with or without padding. */
export function decodeBase64Url(text: Textual): ByteString {
  return bytesOfBase64(textOf(text, 'decodeBase64Url'), 'base64url', 0, true, false);
}

/** Creates a hex or base64 encoder for bytes that arrive in chunks. */
export function createBinaryEncoder(
  format: BinaryFormat,
  options?: WrapOptions,
): Coder<BytesLike, string> {
  const group = checkChoice(format, FORMATS, 'format') === 'hex' ? 1 : 3;
  const wrap = createLineWrapper(options);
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
 * Creates a hex or base64 decoder for text that arrives in chunks. An error's offset counts from the
 * start of the whole input.
 *
 * @example
 * const decoder = createBinaryDecoder('base64');
 * B.concat([decoder.write('aG'), decoder.write('k='), decoder.end()]); // => utf8('hi')
 */
export function createBinaryDecoder(
  format: BinaryFormat,
  options?: Base64Options,
): Coder<Textual, ByteString> {
  const group = checkChoice(format, FORMATS, 'format') === 'hex' ? 2 : 4;
  const { skipsWhitespace, needsPadding } = decodingRules(format, options);
  let held = '';
  let offset = 0;
  const step = (digits: string, last: boolean): ByteString => {
    const input = held + digits;
    let ready = last ? input.length : input.length - (input.length % group);
    // Padding is valid only at the end of the input, so a padded group is held back until then.
    if (!last && ready === input.length && input.endsWith('=')) ready -= group;
    const text = input.slice(0, ready);
    const bytes =
      format === 'hex'
        ? bytesOfHex(text, offset)
        : bytesOfBase64(text, format, offset, last, needsPadding);
    held = input.slice(ready);
    offset += ready;
    return bytes;
  };
  const skipper = skipsWhitespace ? new WhitespaceSkipper(group) : undefined;
  return coder<Textual, ByteString>((chunk, last) => {
    const text = textOf(chunk, 'write');
    return skipper ? skipper.decode(text, (digits) => step(digits, last)) : step(text, last);
  }, '');
}
