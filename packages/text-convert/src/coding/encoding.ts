import * as B from '@bytestring/bytes-core';
import type { ByteString, ByteStringError, Result } from '@bytestring/bytes-core';
import {
  checkChoice,
  checkString,
  invalidArgument,
  unencodable,
} from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import { attempt, type Coder, coder } from './coder.js';
import type { Charset, EncodingStep } from '../encodings/charset.js';
import { GatheredString } from '../encodings/gathered-string.js';
import { charsetOf, type Encoding } from '../encodings/labels.js';
import { encodeWideText } from '../encodings/built-in/utf8.js';
import { hasBrand, isUtf8Text, strictBytes, strictText, type TextLike } from './flavours.js';
import { isLazyText, LazyText } from '../types/lazy-text.js';
import { isHighSurrogate } from '../types/text.js';

/** A code point that an encoding lacks, or a lone surrogate, and its index in UTF-16 units. */
export interface UnencodableChar {
  readonly char: string;
  readonly offset: number;
}

/** Options for encoding. */
export interface EncodeOptions {
  /**
   * A character that cannot be encoded throws `UNENCODABLE` by default. `'replace'` puts U+FFFD, or
   * `?` where there is none; `'ignore'` drops it; and a function gives the text to put.
   */
  readonly onError?:
    'throw' | 'replace' | 'ignore' | ((unencodable: UnencodableChar) => string) | undefined;
  /**
   * `'add'` writes a byte order mark first, and `'keep'` adds and removes nothing. The default is
   * `'keep'`, except for `'utf-8-sig'`.
   */
  readonly bom?: 'keep' | 'add' | undefined;
}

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
  const mended = new GatheredString();
  let from = 0;
  for (let at; (at = charset.findUnencodable(text, from)) >= 0;) {
    const char = String.fromCodePoint(text.codePointAt(at)!);
    const replacement = substitute({ char, offset: base + at });
    if (charset.findUnencodable(replacement, 0) >= 0)
      throw invalidArgument('onError', `text that ${charset.name} can hold`, replacement);
    mended.add(text.slice(from, at));
    mended.add(replacement);
    from = at + char.length;
  }
  return mended.toString() + text.slice(from);
}

const wholeCodePoints = (text: string): number =>
  text.length - Number(isHighSurrogate(text.charCodeAt(text.length - 1)));

function markOf(charset: Charset): ByteString {
  const mark = charset.tryEncode('\ufeff');
  if (mark) return mark;
  throw invalidArgument('bom', 'an encoding that has a byte order mark', charset.name);
}

function encodingStep(
  charset: Charset,
  options: EncodeOptions,
): (chunk: TextLike, last: boolean) => ByteString {
  const substitute = substituteFor(charset, options);
  const bom = options.bom ?? (charset.writesMark ? 'add' : 'keep');
  const marked = checkChoice(bom, ['keep', 'add'], 'bom') === 'add';
  let mark = marked ? markOf(charset) : B.empty;
  const step: EncodingStep = charset.startEncoding?.() ?? ((text) => charset.tryEncode(text));
  let held = '';
  let offset = 0;

  return (chunk, last) => {
    const input = held + strictText(chunk, 'encode');
    const ready = last ? input.length : wholeCodePoints(input);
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
 * The bytes of `text`. A character that cannot be encoded throws with its index, unless `onError`
 * says otherwise. Lazy text or a text builder is read whole first; `encodeLazy` reads it on demand.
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

/** As `encode`, with a character that cannot be encoded as a result. */
export function tryEncode(
  text: TextLike,
  encoding: Encoding,
  options?: EncodeOptions,
): Result<ByteString, ByteStringError> {
  return attempt(() => encode(text, encoding, options));
}

/**
 * The UTF-8 of text of any flavour. A lone surrogate throws.
 *
 * @example
 * encodeUtf8(asTextBuilder('a').append('é')); // => hex('61c3a9')
 */
export function encodeUtf8(text: TextLike): ByteString {
  if (typeof text !== 'string' && isUtf8Text(text)) return strictBytes(text.utf8, 'encodeUtf8');
  return encodeWideText(checkString(text, 'encodeUtf8')) ?? B.utf8(text);
}

/**
 * An encoder for text in chunks, which may cut a surrogate pair.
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

/** Gives a function that starts a pass over `text`. */
function passOver(text: TextLike): () => Iterable<string> {
  if (isLazyText(text)) return () => text.chunks();
  if (hasBrand(text, 'TextBuilder'))
    return passOver(LazyText.ofValid(L.fromChunks(() => text.utf8)));
  checkString(text, 'encodeLazy');
  return () => [text];
}

/** Encodes on demand. An error is thrown when the character is reached. */
export function encodeLazy(
  text: TextLike,
  encoding: Encoding,
  options: EncodeOptions = {},
): LazyByteString {
  const chunks = passOver(text);
  const charset = charsetOf(encoding);
  return L.fromChunks(function* () {
    const step = encodingStep(charset, options);
    for (const chunk of chunks()) yield step(chunk, false);
    yield step('', true);
  });
}
