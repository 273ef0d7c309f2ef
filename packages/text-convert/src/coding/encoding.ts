import * as B from '@bytestring/bytes-core';
import type { ByteString, ByteStringError, Result } from '@bytestring/bytes-core';
import {
  checkChoice,
  checkOptions,
  checkString,
  invalidArgument,
  type OptionNames,
  unencodable,
} from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import { attempt, type Coder, coder } from './coder.js';
import type { Charset, EncodingStep } from '../encodings/charset.js';
import { StringAccumulator } from '../encodings/string-accumulator.js';
import { charsetOf, type Encoding } from '../encodings/labels.js';
import { encodeWideText } from '../encodings/built-in/utf8.js';
import { hasBrand, isUtf8Text, strictBytes, strictText, type TextLike } from './flavours.js';
import { isLazyText, LazyText } from '../types/lazy-text.js';
import { isHighSurrogate } from '../types/text.js';

/** A code point that the encoding cannot represent, or a lone surrogate, and its index in UTF-16 units. */
export interface UnencodableChar {
  readonly char: string;
  readonly offset: number;
}

/** Options for encoding. */
export interface EncodeOptions {
  /**
   * What to do with a character that cannot be encoded. By default it throws `UNENCODABLE`. `'replace'`
   * substitutes U+FFFD in UTF-8, -16 and -32, and `?` in other encodings. `'ignore'` drops the
   * character, and a function returns the text to substitute.
   */
  readonly onError?:
    'throw' | 'replace' | 'ignore' | ((unencodable: UnencodableChar) => string) | undefined;
  /**
   * `'add'` writes a byte order mark first, and `'keep'` adds and removes nothing. The default is
   * `'keep'`, except for `'utf-8-sig'`.
   */
  readonly bom?: 'keep' | 'add' | undefined;
}

const OPTIONS: OptionNames<EncodeOptions> = { onError: true, bom: true };

function substituteFor(
  { name, unicode }: Charset,
  { onError = 'throw' }: EncodeOptions,
): (found: UnencodableChar) => string {
  if (typeof onError === 'function') return (found) => checkString(onError(found), 'onError');
  checkChoice(onError, ['throw', 'replace', 'ignore'], 'onError');
  return ({ char, offset }) => {
    if (onError === 'throw') throw unencodable(char, 0, name, offset);
    return onError === 'ignore' ? '' : unicode ? '\ufffd' : '?';
  };
}

function substituted(
  charset: Charset,
  text: string,
  base: number,
  substitute: (found: UnencodableChar) => string,
): string {
  const result = new StringAccumulator();
  let from = 0;
  for (let at; (at = charset.findUnencodable(text, from)) >= 0;) {
    const char = String.fromCodePoint(text.codePointAt(at)!);
    const replacement = substitute({ char, offset: base + at });
    if (charset.findUnencodable(replacement, 0) >= 0)
      throw invalidArgument('onError', `text that ${charset.name} can hold`, replacement);
    result.add(text.slice(from, at));
    result.add(replacement);
    from = at + char.length;
  }
  return result.toString() + text.slice(from);
}

const completeLength = (text: string): number =>
  text.length - Number(isHighSurrogate(text.charCodeAt(text.length - 1)));

function bomOf(charset: Charset): ByteString {
  const mark = charset.tryEncode('\ufeff');
  if (mark) return mark;
  throw invalidArgument('bom', 'an encoding that has a byte order mark', charset.name);
}

function encodingStep(
  charset: Charset,
  options: EncodeOptions,
): (chunk: TextLike, last: boolean) => ByteString {
  const substitute = substituteFor(charset, checkOptions(options, OPTIONS, 'encode'));
  const bom = options.bom ?? (charset.writesMark ? 'add' : 'keep');
  const addsBom = checkChoice(bom, ['keep', 'add'], 'bom') === 'add';
  let mark = addsBom ? bomOf(charset) : B.empty;
  const step: EncodingStep = charset.startEncoding?.() ?? ((text) => charset.tryEncode(text));
  let held = '';
  let offset = 0;

  return (chunk, last) => {
    const input = held + strictText(chunk, 'encode');
    const ready = last ? input.length : completeLength(input);
    const text = input.slice(0, ready);
    const bytes = B.append(
      mark,
      step(text, last) ?? step(substituted(charset, text, offset, substitute), last)!,
    );
    mark = B.empty;
    held = input.slice(ready);
    offset += ready;
    return bytes;
  };
}

/**
 * Encodes `text`. A character that cannot be encoded throws an error with its index, unless `onError`
 * says otherwise. Lazy text or a text builder is read completely first; use `encodeLazy` to read it on
 * demand.
 *
 * @example
 * encode('€', 'utf-16be'); // => hex('20ac')
 * encode('a語', 'latin1', { onError: 'replace' }); // => utf8('a?')
 */
export function encode(text: TextLike, encoding: Encoding, options?: EncodeOptions): ByteString {
  const charset = charsetOf(encoding);
  const input = strictText(text, 'encode');
  const bytes = options || charset.writesMark ? undefined : charset.tryEncode(input);
  return bytes ?? encodingStep(charset, options ?? {})(input, true);
}

/** Like `encode`, but returns a `Result` instead of throwing on a character that cannot be encoded. */
export function tryEncode(
  text: TextLike,
  encoding: Encoding,
  options?: EncodeOptions,
): Result<ByteString, ByteStringError> {
  return attempt(() => encode(text, encoding, options));
}

/**
 * Encodes text of any flavour as UTF-8. A lone surrogate throws.
 *
 * @example
 * encodeUtf8(asTextBuilder('a').append('é')); // => hex('61c3a9')
 */
export function encodeUtf8(text: TextLike): ByteString {
  if (typeof text !== 'string' && isUtf8Text(text)) return strictBytes(text.utf8, 'encodeUtf8');
  return encodeWideText(checkString(text, 'encodeUtf8')) ?? B.utf8(text);
}

/**
 * Creates an encoder for text that arrives in chunks. A surrogate pair may be split between chunks.
 *
 * @example
 * const encoder = createEncoder('utf-8');
 * [encoder.write('\ud83d'), encoder.write('\ude3b')]; // => [B.empty, hex('f09f98bb')]
 */
export function createEncoder(
  encoding: Encoding,
  options: EncodeOptions = {},
): Coder<TextLike, ByteString> {
  return coder(encodingStep(charsetOf(encoding), options), '');
}

/** Returns a function that starts a new pass over the chunks of `text`. */
function chunkSource(text: TextLike): () => Iterable<string> {
  if (isLazyText(text)) return () => text.chunks();
  if (hasBrand(text, 'TextBuilder'))
    return chunkSource(LazyText.ofValid(L.fromChunks(() => text.utf8)));
  checkString(text, 'encodeLazy');
  return () => [text];
}

/** Encodes on demand. An error is thrown when a character that cannot be encoded is reached. */
export function encodeLazy(
  text: TextLike,
  encoding: Encoding,
  options: EncodeOptions = {},
): LazyByteString {
  checkOptions(options, OPTIONS, 'encodeLazy');
  const chunks = chunkSource(text);
  const charset = charsetOf(encoding);
  return L.fromChunks(function* () {
    const step = encodingStep(charset, options);
    for (const chunk of chunks()) yield step(chunk, false);
    yield step('', true);
  });
}
