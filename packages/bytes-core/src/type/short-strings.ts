// Short ASCII strings, which cost less to make here than a call into the runtime does. There is no loop
// here, because the processor would mispredict the end of each.
import { get32LE } from '../binary/words.js';

/** Above this length the runtime is as fast. */
export const MAX_SHORT_LENGTH = 20;

/**
 * Returns `data[start..end)` as a string. Returns `undefined` if it is not ASCII, or is too near the end of
 * the array.
 */
export function shortAscii(data: Uint8Array, start: number, end: number): string | undefined {
  if (start + MAX_SHORT_LENGTH > data.length) return undefined;
  return unionOfWords(data, start, end) & 0x80_80_80_80
    ? undefined
    : newString(data, start, end - start);
}

/** Returns the bitwise OR of 32-bit words that cover the range, and that may overlap. */
function unionOfWords(data: Uint8Array, start: number, end: number): number {
  const length = end - start;
  const first = get32LE(data, start);
  if (length < 4) return first & ~(-1 << (8 * length));
  const three = first | get32LE(data, start + (length >> 1) - 2) | get32LE(data, end - 4);
  return length <= 12 ? three : three | get32LE(data, start + 4) | get32LE(data, end - 8);
}

/** An engine makes a string in one step only if the number of arguments is fixed. */
// prettier-ignore
function newString(data: Uint8Array, at: number, length: number): string {
  const a = data[at]!, b = data[at + 1]!, c = data[at + 2]!, d = data[at + 3]!;
  const e = data[at + 4]!, f = data[at + 5]!, g = data[at + 6]!, h = data[at + 7]!;
  const i = data[at + 8]!, j = data[at + 9]!, k = data[at + 10]!, l = data[at + 11]!;
  switch (length) {
    case 0: return '';
    case 1: return String.fromCharCode(a);
    case 2: return String.fromCharCode(a, b);
    case 3: return String.fromCharCode(a, b, c);
    case 4: return String.fromCharCode(a, b, c, d);
    case 5: return String.fromCharCode(a, b, c, d, e);
    case 6: return String.fromCharCode(a, b, c, d, e, f);
    case 7: return String.fromCharCode(a, b, c, d, e, f, g);
    case 8: return String.fromCharCode(a, b, c, d, e, f, g, h);
    case 9: return String.fromCharCode(a, b, c, d, e, f, g, h, i);
    case 10: return String.fromCharCode(a, b, c, d, e, f, g, h, i, j);
    case 11: return String.fromCharCode(a, b, c, d, e, f, g, h, i, j, k);
    case 12: return String.fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l);
  }
  const m = data[at + 12]!, n = data[at + 13]!, o = data[at + 14]!, p = data[at + 15]!;
  const q = data[at + 16]!, r = data[at + 17]!, s = data[at + 18]!, t = data[at + 19]!;
  switch (length) {
    case 13: return String.fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m);
    case 14: return String.fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n);
    case 15: return String.fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o);
    case 16: return String.fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p);
    case 17: return String.fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q);
    case 18: return String.fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r);
    case 19: return String.fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s);
  }
  return String.fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t);
}
