import { checkString } from '../errors/arguments.js';
import { adopt, between, type ByteString, viewOf } from '../type/byte-string.js';
import { describe } from '../errors/describe.js';
import { ByteStringError } from '../errors/byte-string-error.js';
import { putUtf8 } from '../kernels/portable/utf8-sequence.js';
import type { AsciiLiteral, HexLiteral, Latin1Literal } from './literal-types.js';
import { allocate } from '../type/memory.js';
import { native, NATIVE_THRESHOLD } from '../type/native.js';
import { nativeText } from './native-text.js';
import { latin1Of } from '../type/ranges.js';

/**
 * `text` as UTF-8. A lone surrogate throws. O(n).
 *
 * @example
 * utf8('é'); // => hex('c3a9')
 */
export function utf8(text: string): ByteString {
  const short = checkString(text, 'utf8').length <= NATIVE_THRESHOLD;
  const bytes = short ? narrow(text, 0x7f) : undefined;
  if (bytes) return bytes;
  const lone = findLoneSurrogate(text);
  if (lone >= 0) throw unencodable(text, lone, 'UTF-8');
  if (short) return shortUtf8(text);
  if (!native) return adopt(new TextEncoder().encode(text));

  const buffer = native.Buffer.allocUnsafe(native.Buffer.byteLength(text));
  // ASCII needs only copying.
  buffer.write(text, buffer.length === text.length ? 'latin1' : 'utf8');
  return adopt(buffer);
}

function shortUtf8(text: string): ByteString {
  const room = allocate(3 * text.length);
  let at = room.start;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i)!;
    if (code > 0xffff) i++;
    at = putUtf8(code, room.data, at);
  }
  return between(room, 0, at - room.start);
}

/**
 * One byte for each character. Anything above U+00FF throws, and in a literal does not compile.
 *
 * @example
 * latin1('é'); // => hex('e9')
 */
export function latin1<S extends string>(text: Latin1Literal<S>): ByteString {
  return singleByte(checkString(text, 'latin1'), 0xff, /[^\0-\xff]/, 'Latin-1');
}

/**
 * One byte for each character. Anything above U+007F throws, and in a literal does not compile.
 *
 * @example
 * ascii('GET'); // => hex('474554')
 */
export function ascii<S extends string>(text: AsciiLiteral<S>): ByteString {
  return singleByte(checkString(text, 'ascii'), 0x7f, /[^\0-\x7f]/, 'ASCII');
}

/**
 * One byte for each pair of hex digits, in either case. Anything else throws, and in a literal
 * does not compile.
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
  const message = `Hex needs an even number of digits, but the one at index ${offset} has no partner.`;
  throw new ByteStringError('INVALID_ENCODING', message, { offset });
}

function hexDigitAt(text: string, offset: number): number {
  const code = text.charCodeAt(offset);
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  if ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x66) return (code | 0x20) - 0x57;
  const message = `${describe(text[offset])} at index ${offset} is not a hex digit.`;
  throw new ByteStringError('INVALID_ENCODING', message, { offset });
}

/** One byte for each character, or `undefined` if one is above `highest`. */
function narrow(text: string, highest: 0x7f | 0xff): ByteString | undefined {
  const result = allocate(text.length);
  const { data, start, length } = result;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code > highest) return undefined;
    data[start + i] = code;
  }
  return result;
}

function singleByte(text: string, highest: 0x7f | 0xff, stray: RegExp, name: string): ByteString {
  if (nativeText && text.length > NATIVE_THRESHOLD && !stray.test(text)) {
    return nativeText.write(text, 'latin1', text.length);
  }
  const bytes = narrow(text, highest);
  if (bytes) return bytes;
  throw unencodable(text, text.search(stray), name);
}

/** The index of the first surrogate without a partner, or -1. */
export function findLoneSurrogate(text: string): number {
  return (text as { isWellFormed?: () => boolean }).isWellFormed?.() ? -1 : text.search(/\p{Cs}/u);
}

/** The error for the character at `text[index]`. `base` is where `text` starts in its stream. */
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

/** One character for each byte: the inverse of `latin1`. */
export function latin1String(bytes: ByteString): string {
  return nativeText ? nativeText.read(bytes, 'latin1') : latin1Of(viewOf(bytes));
}
