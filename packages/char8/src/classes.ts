// The character classes of the C locale. No character above U+007F is in any of them.
import { type Char, toByte } from './chars.js';

const inRange = (byte: number, first: number, last: number): boolean =>
  byte >= first && byte <= last;

export const isSpaceByte = (byte: number): boolean => byte === 0x20 || inRange(byte, 0x09, 0x0d);
export const lowerByte = (byte: number): number => (inRange(byte, 0x41, 0x5a) ? byte + 0x20 : byte);
export const upperByte = (byte: number): number => (inRange(byte, 0x61, 0x7a) ? byte - 0x20 : byte);

/**
 * Returns whether `char` is a space, tab, LF, VT, FF or CR. U+00A0 does not count, because that byte
 * also occurs inside UTF-8 characters such as `à`.
 *
 * @example
 * isSpace('\xa0'); // => false
 */
export function isSpace(char: Char): boolean {
  return isSpaceByte(toByte(char));
}

/** Returns whether `char` is one of `0` to `9`. */
export function isDigit(char: Char): boolean {
  return inRange(toByte(char), 0x30, 0x39);
}

/** Returns whether `char` is a digit, or one of `a` to `f` in either case. */
export function isHexDigit(char: Char): boolean {
  return isDigit(char) || inRange(lowerByte(toByte(char)), 0x61, 0x66);
}

/** Returns whether `char` is one of `A` to `Z`. */
export function isUpper(char: Char): boolean {
  return inRange(toByte(char), 0x41, 0x5a);
}

/** Returns whether `char` is one of `a` to `z`. */
export function isLower(char: Char): boolean {
  return inRange(toByte(char), 0x61, 0x7a);
}

/** Returns whether `char` is an ASCII letter. */
export function isAlpha(char: Char): boolean {
  return isUpper(char) || isLower(char);
}

/** Returns whether `char` is an ASCII letter or digit. */
export function isAlphaNum(char: Char): boolean {
  return isAlpha(char) || isDigit(char);
}

/** Returns whether `char` is printable ASCII, from space to `~`. */
export function isPrint(char: Char): boolean {
  return inRange(toByte(char), 0x20, 0x7e);
}

/** Returns whether `char` is printable ASCII other than a letter, digit or space. */
export function isPunctuation(char: Char): boolean {
  return isPrint(char) && char !== ' ' && !isAlphaNum(char);
}

/** Returns whether `char` is an ASCII control character, which is DEL or any character below space. */
export function isControl(char: Char): boolean {
  return toByte(char) < 0x20 || char === '\x7f';
}
