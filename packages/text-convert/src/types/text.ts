import { checkString, findLoneSurrogate, unencodable } from '@bytestring/bytes-core/extend';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';

/** A string in which every surrogate has its partner, so that any Unicode encoding can hold it. */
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

/** With U+FFFD for each lone surrogate. */
export function mended(value: string): Text {
  if (isText(value)) return value;
  // `TextEncoder` does just that, and unlike `replace` it keeps no record of each one.
  return unsafeWrap(new TextEncoder().encode(value)).toString() as Text;
}

export const isHighSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xd800;
export const isLowSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xdc00;
