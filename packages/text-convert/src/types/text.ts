import {
  checkString,
  findLoneSurrogate,
  runtimeGlobal,
  unencodable,
} from '@bytestring/bytes-core/extend';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';

/** A string without lone surrogates, which any Unicode encoding can therefore represent. */
export type Text = string & { readonly __brand: 'Text' };

/**
 * Whether `value` is a well-formed string.
 *
 * @example
 * isText('😻'.slice(0, 1)); // => false
 */
export function isText(value: unknown): value is Text {
  return typeof value === 'string' && findLoneSurrogate(value) < 0;
}

export function checkText(value: string, caller: string): Text {
  const lone = findLoneSurrogate(checkString(value, caller));
  if (lone >= 0) throw unencodable(value, lone, 'Text');
  return value as Text;
}

/** Replaces each lone surrogate with U+FFFD. */
export function toWellFormed(value: string): Text {
  if (isText(value)) return value;
  // `TextEncoder` makes this replacement, and unlike `replace` it uses no memory for each match.
  return unsafeWrap(new (runtimeGlobal('TextEncoder'))().encode(value)).toString() as Text;
}

export const isHighSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xd800;
export const isLowSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xdc00;
