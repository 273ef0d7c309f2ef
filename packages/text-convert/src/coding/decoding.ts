import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, type Result } from '@bytestring/bytes-core';
import { checkChoice, checkOptions, type OptionNames } from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import { attempt, type Coder, coder } from './coder.js';
import type { Charset, InvalidBytesHandler } from '../encodings/charset.js';
import { charsetOf, type Encoding } from '../encodings/labels.js';
import { tryDecodeUtf8, UTF_8 } from '../encodings/built-in/utf8.js';
import { type BytesLike, hasBrand, strictBytes } from './flavours.js';
import { type LazyText, lazyTextOf } from '../types/lazy-text.js';
import { checkText, type Text } from '../types/text.js';

/** An invalid byte sequence, and its offset in the input. */
export interface InvalidBytes {
  readonly bytes: ByteString;
  readonly offset: number;
}

/** Options for decoding. */
export interface DecodeOptions {
  /**
   * What to do with invalid bytes. By default they throw `INVALID_ENCODING`. `'replace'` substitutes
   * U+FFFD as WHATWG specifies, `'ignore'` drops them, and a function returns the text to substitute.
   */
  readonly onError?:
    'throw' | 'replace' | 'ignore' | ((invalid: InvalidBytes) => string) | undefined;
  /**
   * Whether a byte order mark (U+FEFF) at the start is kept. The default is `'keep'`, except for
   * `'utf-16'`, `'utf-32'` and `'utf-8-sig'`, where the mark is not part of the text.
   */
  readonly bom?: 'keep' | 'strip' | undefined;
}

const OPTIONS: OptionNames<DecodeOptions> = { onError: true, bom: true };

function invalidBytesHandler(
  name: string,
  { onError = 'throw' }: DecodeOptions,
): InvalidBytesHandler | undefined {
  if (typeof onError === 'function')
    return (bytes, offset) => checkText(onError({ bytes, offset }), 'onError');
  if (checkChoice(onError, ['throw', 'replace', 'ignore'], 'onError') === 'replace')
    return undefined;
  return (bytes, offset) => {
    if (onError === 'ignore') return '';
    const found = Array.from(bytes, (byte) =>
      byte.toString(16).toUpperCase().padStart(2, '0'),
    ).join(' ');
    const message = `The bytes ${found} at offset ${offset} are not valid ${name}. Check the encoding, or set onError.`;
    throw new ByteStringError('INVALID_ENCODING', message, { offset });
  };
}

function stripsBom({ usesUpMark }: Charset, { bom }: DecodeOptions): boolean {
  return checkChoice(bom ?? (usesUpMark ? 'strip' : 'keep'), ['keep', 'strip'], 'bom') === 'strip';
}

function decodingStep(
  charset: Charset,
  options: DecodeOptions,
): (chunk: BytesLike, last: boolean) => Text {
  checkOptions(options, OPTIONS, 'decode');
  const step = charset.startDecoding(invalidBytesHandler(charset.name, options));
  let shouldStripBom = stripsBom(charset, options);
  return (chunk, last) => {
    const text = step(strictBytes(chunk, 'decode'), last);
    if (!shouldStripBom || text === '') return text as Text;
    shouldStripBom = false;
    return (text.startsWith('\ufeff') ? text.slice(1) : text) as Text;
  };
}

/**
 * Decodes `bytes`. Invalid bytes throw an error with their offset, unless `onError` says otherwise. A
 * lazy value or a builder is read completely first; use `decodeLazy` to read it on demand.
 *
 * @example
 * decode(hex('80929f'), 'windows-1252'); // => '€’Ÿ'
 * decode(hex('68d2'), 'ascii', { onError: 'replace' }); // => 'h\ufffd'
 */
export function decode(bytes: BytesLike, encoding: Encoding, options?: DecodeOptions): Text {
  const charset = charsetOf(encoding);
  const input = strictBytes(bytes, 'decode');
  const text = options ? undefined : (charset.tryDecode?.(input) as Text | undefined);
  return text ?? decodingStep(charset, options ?? {})(input, true);
}

/** Like `decode`, but returns a `Result` instead of throwing on invalid bytes. */
export function tryDecode(
  bytes: BytesLike,
  encoding: Encoding,
  options?: DecodeOptions,
): Result<Text, ByteStringError> {
  return attempt(() => decode(bytes, encoding, options));
}

/**
 * Decodes UTF-8 bytes of any flavour. Invalid bytes throw an error with their offset.
 *
 * @example
 * decodeUtf8(L.fromChunks([hex('e282'), hex('ac')])); // => '€'
 */
export function decodeUtf8(bytes: BytesLike): Text {
  const input = strictBytes(bytes, 'decodeUtf8');
  return (tryDecodeUtf8(input) as Text | undefined) ?? decodingStep(UTF_8, {})(input, true);
}

/** Decodes UTF-8 bytes, with U+FFFD for invalid sequences. */
export function decodeUtf8Lenient(bytes: BytesLike): Text {
  const input = strictBytes(bytes, 'decodeUtf8Lenient');
  return (tryDecodeUtf8(input) ?? B.toStringLossy(input)) as Text;
}

/**
 * Creates a decoder for input that arrives in chunks. An error's offset counts from the start of the
 * whole input.
 *
 * @example
 * const decoder = createDecoder('utf-8');
 * [decoder.write(hex('e282')), decoder.write(hex('ac')), decoder.end()]; // => ['', '€', '']
 */
export function createDecoder(
  encoding: Encoding,
  options: DecodeOptions = {},
): Coder<BytesLike, Text> {
  return coder(decodingStep(charsetOf(encoding), options), B.empty);
}

/**
 * Like `createDecoder`, but outputs UTF-8 bytes. For UTF-16 input, this is several times as fast as
 * decoding to a string and encoding that.
 *
 * @example
 * createTranscoder('utf-16le').write(hex('e900')); // => utf8('é')
 */
export function createTranscoder(
  encoding: Encoding,
  options: DecodeOptions = {},
): Coder<BytesLike, ByteString> {
  const charset = charsetOf(encoding);
  const decoding = decodingStep(charset, options);
  const directStep = charset.startTranscoding?.(invalidBytesHandler(charset.name, options));
  let shouldStripBom = stripsBom(charset, options);
  return coder<BytesLike, ByteString>((chunk, last) => {
    if (!directStep) return B.utf8(decoding(chunk, last));
    const bytes = directStep(strictBytes(chunk, 'write'), last);
    if (!shouldStripBom || bytes.length === 0) return bytes;
    shouldStripBom = false;
    return B.stripPrefix(bytes, B.utf8('\ufeff')) ?? bytes;
  }, B.empty);
}

/** Decodes on demand. An error is thrown when the invalid bytes are reached. */
export function decodeLazy(
  bytes: BytesLike,
  encoding: Encoding,
  options: DecodeOptions = {},
): LazyText {
  return decodeWith(
    lazyBytes(bytes),
    charsetOf(encoding),
    checkOptions(options, OPTIONS, 'decodeLazy'),
  );
}

function lazyBytes(bytes: BytesLike): LazyByteString {
  if (L.isLazyByteString(bytes)) return bytes;
  return hasBrand(bytes, 'Builder')
    ? L.fromChunks(() => bytes)
    : L.fromStrict(strictBytes(bytes, 'decodeLazy'));
}

export function decodeWith(
  lazy: LazyByteString,
  charset: Charset,
  options: DecodeOptions,
): LazyText {
  const chunks = L.toChunks(lazy);
  return lazyTextOf(function* () {
    const step = decodingStep(charset, options);
    for (const chunk of chunks) yield step(chunk, false);
    yield step(B.empty, true);
  });
}
