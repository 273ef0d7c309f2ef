// The only definition of which text a spreadsheet would run as a formula.
import { utf8 } from '@bytestring/bytes-core';
import { checkOptions, checkString, type OptionNames } from '@bytestring/bytes-core/extend';
import { isQuantity } from '../../columns/amounts.js';

/** The characters at which a spreadsheet may split a file, whichever delimiter it has and despite quotes. */
export const CELL_SEPARATORS = ',;\t\r\n';
/** The signs that start a formula, in their plain and their full-width forms. */
export const SIGNS = '=+-@\uff1d\uff0b\uff0d\uff20';
/** What a spreadsheet may skip before a sign, besides `CELL_SEPARATORS` and quotes. */
export const PADDING =
  '\0\v\f \xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';

const SIGN_AT_START = /^[\s\0]*[=+\-@\uff1d\uff0b\uff0d\uff20]/;
/** A number, a telephone number, or a lone dash. */
const SIGNED_DIGITS = /^ *[+-][\d., ]*(?:(?<=[\d.])e[+-]?\d+ *)?$/i;

/**
 * Matches a separator before a formula. Lists and prose are full of `+`, `-` and `@`, so those count only if a
 * call or a link follows them within the same cell.
 */
const INNER = /* @__PURE__ */ (() =>
  new RegExp(
    Array.from(
      CELL_SEPARATORS,
      (separator) =>
        `${separator}(?=["${PADDING}]*(?:[=\uff1d]|[+\\-@\uff0b\uff0d\uff20][^${separator}\r\n(|!]*[(|!]))`,
    ).join('|'),
    'g',
  ))();

const PARTS_JOINED_AT_ONCE = 4096;
/** No longer text is taken for an amount. */
const MAX_AMOUNT_LENGTH = 64;

export function startsFormula(text: string): boolean {
  if (!SIGN_AT_START.test(text) || SIGNED_DIGITS.test(text)) return false;
  return text.length > MAX_AMOUNT_LENGTH || !isQuantity(utf8(text));
}

/** Returns whether a formula would start if the text were split at a separator. */
export const hasInnerFormula = (text: string): boolean => text.search(INNER) >= 0;

/** `replace` would hold all of its matches at once, which for a long field exhausts the heap. */
function escapeInner(text: string): string {
  let escaped = '';
  let parts: string[] = [];
  let start = 0;
  for (const { index } of text.matchAll(INNER)) {
    if (parts.push(text.slice(start, (start = index + 1)), "'") < PARTS_JOINED_AT_ONCE) continue;
    escaped += parts.join('');
    parts = [];
  }
  return escaped + parts.join('') + text.slice(start);
}

/** The implementation of `escapeFormula`. */
export function withoutFormulas(text: string, quoted: boolean): string {
  const rest = hasInnerFormula(text) ? escapeInner(text) : text;
  return startsFormula(text) || (!quoted && text.startsWith('"')) ? `'${rest}` : rest;
}

/**
 * Puts an apostrophe before each formula that a spreadsheet would run, as the record writers do. A formula is
 * text that starts with `=`, `+`, `-` or `@`, unless it is a number, an amount, or only digits and spaces after its
 * sign. One may also start after a comma, semicolon, tab or line end within the text.
 *
 * Set `quoted` if you put the field in double quotes whenever it contains one. Without `quoted`, a leading quote gets
 * an apostrophe too.
 *
 * @example
 * ['=1+1', '-5%', 'x;=1+1'].map((text) => escapeFormula(text)); // => ["'=1+1", '-5%', "x;'=1+1"]
 */
export function escapeFormula(
  text: string,
  options: { readonly quoted?: boolean | undefined } = {},
): string {
  const names: OptionNames<typeof options> = { quoted: true };
  const { quoted = false } = checkOptions(options, names, 'escapeFormula');
  return withoutFormulas(checkString(text, 'escapeFormula'), quoted);
}
