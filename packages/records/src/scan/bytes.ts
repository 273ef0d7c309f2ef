// Tests on single bytes and short tokens, for the plain splitters.
import { CR, LF, SPACE, TAB } from './ascii.js';

export const isBlank = (byte: number | undefined): boolean => byte === SPACE || byte === TAB;
export const isLineEnd = (byte: number | undefined): boolean => byte === LF || byte === CR;

/** Returns the length of `token` if it occurs at `at` and does not run past `end`, and otherwise 0. */
export function tokenAt(
  token: Uint8Array | undefined,
  data: Uint8Array,
  at: number,
  end: number,
): number {
  if (token === undefined || at + token.length > end) return 0;
  for (let i = 0; i < token.length; i++) if (data[at + i] !== token[i]) return 0;
  return token.length;
}

/** Returns the first position from `at` on that does not hold a space or a tab. */
export function skipWhitespace(data: Uint8Array, at: number): number {
  while (isBlank(data[at])) at++;
  return at;
}

export const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;
