import { checkString } from '../errors/arguments.js';
import { between, type ByteString, viewOf, wrapView } from '../type/byte-string.js';
import { describe } from '../errors/describe.js';
import { ByteStringError } from '../errors/byte-string-error.js';
import { putUtf8 } from '../kernels/portable/utf8-sequence.js';
import type { AsciiLiteral, HexLiteral, Latin1Literal } from './literal-types.js';
import { allocate } from '../type/memory.js';
import { native, NATIVE_THRESHOLD } from '../type/native.js';
import { nativeText } from './native-text.js';
import { latin1Of } from '../type/ranges.js';

/**
 * Encodes `text` as UTF-8. Throws for a lone surrogate. O(n).
 *
 * @example
 * utf8('é'); // => hex('c3a9')
 */
export function utf8(text: string): ByteString {
  const short = checkString(text, 'utf8').length <= NATIVE_THRESHOLD;
  const bytes = short ? trySingleByte(text, 0x7f) : undefined;
  if (bytes) return bytes;
  const lone = findLoneSurrogate(text);
  if (lone >= 0) throw unencodable(text, lone, 'UTF-8');
  if (short) return shortUtf8(text);
  if (!native) return wrapView(new TextEncoder().encode(text));

  const buffer = native.Buffer.allocUnsafe(native.Buffer.byteLength(text));
  // ASCII needs only copying.
  buffer.write(text, buffer.length === text.length ? 'latin1' : 'utf8');
  return wrapView(buffer);
}

function shortUtf8(text: string): ByteString {
  const output = allocate(3 * text.length);
  let at = output.start;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i)!;
    if (code > 0xffff) i++;
    at = putUtf8(code, output.data, at);
  }
  return between(output, 0, at - output.start);
}

/**
 * Encodes `text` with one byte for each character. A character above U+00FF throws, and in a string
 * literal it is a compile error.
 *
 * @example
 * latin1('é'); // => hex('e9')
 */
export function latin1<S extends string>(text: Latin1Literal<S>): ByteString {
  return singleByte(checkString(text, 'latin1'), 0xff, /[^\0-\xff]/, 'Latin-1');
}

/**
 * Encodes `text` with one byte for each character. A character above U+007F throws, and in a string
 * literal it is a compile error.
 *
 * @example
 * ascii('GET'); // => hex('474554')
 */
export function ascii<S extends string>(text: AsciiLiteral<S>): ByteString {
  return singleByte(checkString(text, 'ascii'), 0x7f, /[^\0-\x7f]/, 'ASCII');
}

/**
 * Decodes pairs of hex digits, in either case, to bytes. Any other input throws, and in a string
 * literal it is a compile error.
 *
 * @example
 * hex('00Ff'); // => pack([0, 255])
 */
export function hex<S extends string>(digits: HexLiteral<S>): ByteString {
  const text = checkString(digits, 'hex');
  const result = allocate(text.length >> 1);
  const { data, start, length } = result;
  for (let i = 0; i < length; i++) {
    data[start + i] = (hexDigitAt(text, 2 * i) << 4) | hexDigitAt(text, 2 * i + 1);
  }
  if (text.length % 2 === 0) return result;

  const offset = text.length - 1;
  hexDigitAt(text, offset);
  const message = `Hex needs an even number of digits, but the digit at index ${offset} is unpaired.`;
  throw new ByteStringError('INVALID_ENCODING', message, { offset });
}

function hexDigitAt(text: string, offset: number): number {
  const code = text.charCodeAt(offset);
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  if ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x66) return (code | 0x20) - 0x57;
  const message = `${describe(text[offset])} at index ${offset} is not a hex digit.`;
  throw new ByteStringError('INVALID_ENCODING', message, { offset });
}

/** Returns one byte for each character, or `undefined` if any character is above `maxCode`. */
function trySingleByte(text: string, maxCode: 0x7f | 0xff): ByteString | undefined {
  const result = allocate(text.length);
  const { data, start, length } = result;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code > maxCode) return undefined;
    data[start + i] = code;
  }
  return result;
}

function singleByte(
  text: string,
  maxCode: 0x7f | 0xff,
  invalidChar: RegExp,
  name: string,
): ByteString {
  if (nativeText && text.length > NATIVE_THRESHOLD && !invalidChar.test(text)) {
    return nativeText.write(text, 'latin1', text.length);
  }
  const bytes = trySingleByte(text, maxCode);
  if (bytes) return bytes;
  throw unencodable(text, text.search(invalidChar), name);
}

/** Returns the index of the first lone surrogate, or -1. */
export function findLoneSurrogate(text: string): number {
  return (text as { isWellFormed?: () => boolean }).isWellFormed?.() ? -1 : text.search(/\p{Cs}/u);
}

/**
 * Returns the `UNENCODABLE` error for the character at `text[index]`. `base` is the index at which
 * `text` starts in its stream.
 */
export function unencodable(
  text: string,
  index: number,
  encoding: string,
  base = 0,
): ByteStringError {
  const code = text.codePointAt(index)!;
  const char = String.fromCodePoint(code);
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /\p{Cs}/u.test(char)
    ? 'lone surrogate '
    : /[\p{C}\p{Z}]/u.test(char)
      ? ''
      : `'${char}' `;
  const offset = base + index;
  const message = `Cannot encode ${shown}${name} at index ${offset} as ${encoding}.`;
  return new ByteStringError('UNENCODABLE', message, { offset });
}

/** Returns a string with one character for each byte. This is the inverse of `latin1`. */
export function latin1String(bytes: ByteString): string {
  return nativeText ? nativeText.read(bytes, 'latin1') : latin1Of(viewOf(bytes));
}
