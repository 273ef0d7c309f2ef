// Backslash escapes in strings: those of JSON, and the additional ones of Go, in which much logfmt is
// written.
import { putUtf8 } from '@bytestring/bytes-core/extend';
import { BACKSLASH, QUOTE } from '../../scan/ascii.js';

const LETTERS = '"\\/abfnrtv';
const MEANINGS = '"\\/\x07\b\f\n\r\t\v';
const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };

export const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

/** Returns the value of `count` hexadecimal digits, or NaN if they are invalid or run past `end`. */
export function hexAt(data: Uint8Array, at: number, count: number, end: number): number {
  let value = at + count > end ? NaN : 0;
  for (let i = 0; i < count; i++)
    value = 16 * value + Number.parseInt(String.fromCharCode(data[at + i]!), 16);
  return value;
}

/** Returns the code point of a surrogate pair that is written as two `\u` escapes at `at`, or NaN. */
export function pairAt(data: Uint8Array, at: number, end: number): number {
  const high = hexAt(data, at + 2, 4, end) - 0xd800;
  const low = hexAt(data, at + 8, 4, end) - 0xdc00;
  const isPair = data[at + 6] === BACKSLASH && data[at + 7] === data[at + 1];
  return isPair && [high, low].every((half) => half >= 0 && half < 0x400)
    ? 0x1_0000 + (high << 10) + low
    : NaN;
}

/** Implements a splitter's `unescape`. An unknown or invalid escape is kept as it is written. */
export function unescapeString(data: Uint8Array, start: number, end: number, to: number): number {
  for (let at = start; at < end;) {
    if (data[at] !== BACKSLASH || at + 1 === end) {
      data[to++] = data[at++]!;
      continue;
    }
    if (data[at + 1] === QUOTE) {
      data[to++] = QUOTE;
      at += 2;
      continue;
    }
    const letter = String.fromCharCode(data[at + 1]!);
    const digits = HEX_DIGITS[letter] ?? 0;
    let code =
      digits > 0 ? hexAt(data, at + 2, digits, end) : MEANINGS.charCodeAt(LETTERS.indexOf(letter));
    let size = 2 + digits;
    if (isSurrogate(code)) [code, size] = [letter === 'u' ? pairAt(data, at, end) : NaN, 12];

    if (!(code <= 0x10_ffff)) {
      data[to++] = data[at++]!;
      continue;
    }
    if (code < 0x80 || letter === 'x') data[to++] = code;
    else to = putUtf8(code, data, to);
    at += size;
  }
  return to;
}
