// The classes of the C locale. No character above U+007F is in any of them.
import { type Char, toByte } from './chars.js';

const within = (byte: number, first: number, last: number): boolean =>
  byte >= first && byte <= last;

export const isSpaceByte = (byte: number): boolean => byte === 0x20 || within(byte, 0x09, 0x0d);
export const lowerByte = (byte: number): number => (within(byte, 0x41, 0x5a) ? byte + 0x20 : byte);
export const upperByte = (byte: number): number => (within(byte, 0x61, 0x7a) ? byte - 0x20 : byte);

/**
 * Space, tab, LF, VT, FF or CR. U+00A0 is not one: that byte is half of a UTF-8 `à`.
 *
 * @example
 * isSpace('\xa0'); // => false
 */
export function isSpace(char: Char): boolean {
  return isSpaceByte(toByte(char));
}

/** `0` to `9`. */
export function isDigit(char: Char): boolean {
  return within(toByte(char), 0x30, 0x39);
}

/** A digit, or `a` to `f` in either case. */
export function isHexDigit(char: Char): boolean {
  return isDigit(char) || within(lowerByte(toByte(char)), 0x61, 0x66);
}

/** `A` to `Z`. */
export function isUpper(char: Char): boolean {
  return within(toByte(char), 0x41, 0x5a);
}

/** `a` to `z`. */
export function isLower(char: Char): boolean {
  return within(toByte(char), 0x61, 0x7a);
}

/** An ASCII letter. */
export function isAlpha(char: Char): boolean {
  return isUpper(char) || isLower(char);
}

/** An ASCII letter or digit. */
export function isAlphaNum(char: Char): boolean {
  return isAlpha(char) || isDigit(char);
}

/** Space to `~`. */
export function isPrint(char: Char): boolean {
  return within(toByte(char), 0x20, 0x7e);
}

/** Printable, and not a letter, digit or space. */
export function isPunctuation(char: Char): boolean {
  return isPrint(char) && char !== ' ' && !isAlphaNum(char);
}

/** Below space, or DEL. */
export function isControl(char: Char): boolean {
  return toByte(char) < 0x20 || char === '\x7f';
}
