// The only definition of which text a spreadsheet would run as a formula.
import { checkOptions, checkString, type OptionNames } from '@bytestring/bytes-core/extend';

/** The characters at which a spreadsheet may split a line, whichever delimiter the file has. */
export const CELL_SEPARATORS = ',;\t';

/**
 * Matches a leading tab or line end, or a formula sign after any whitespace or NUL, unless the text is a
 * number.
 */
const AT_START =
  /^(?:[\t\r\n]|(?! *[+-][.,]?\d[\d.,]*(?:e[+-]?\d+)? *$)[\s\0]*[=+\-@\uff1d\uff0b\uff0d\uff20])/i;
/**
 * Matches a separator or a line end before a formula sign, with any quotes, spaces or NUL between them,
 * unless the sign starts a number.
 */
const INNER =
  /[,;\t\r\n](?=["\0\v\f \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]*[=+\-@\uff1d\uff0b\uff0d\uff20])(?! *[+-]\.?\d[\d.]*(?:e[+-]?\d+)? *(?:[,;\t\r\n]|$))/gi;

const PARTS_JOINED_AT_ONCE = 4096;

export const startsFormula = (text: string): boolean => AT_START.test(text);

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

/**
 * Puts an apostrophe before text that a spreadsheet would run as a formula, as the record writers do. This
 * applies to text that starts with a tab or a line end, or with `=`, `+`, `-` or `@` after any whitespace
 * or NUL. Text that is just a number is not changed.
 *
 * Set `quoted` if you put the field in double quotes whenever it contains a quote, comma, semicolon, tab or
 * line end. Without `quoted`, an apostrophe is also put before a leading quote, and before a formula that
 * follows a comma, semicolon, tab or line end.
 *
 * @example
 * ['=1+1', '-5', 'x;=1+1'].map((text) => escapeFormula(text)); // => ["'=1+1", '-5', "x;'=1+1"]
 * escapeFormula('x;=1+1', { quoted: true }); // => 'x;=1+1'
 */
export function escapeFormula(
  text: string,
  options: { readonly quoted?: boolean | undefined } = {},
): string {
  const names: OptionNames<typeof options> = { quoted: true };
  const { quoted = false } = checkOptions(options, names, 'escapeFormula');
  checkString(text, 'escapeFormula');
  const rest = quoted || !hasInnerFormula(text) ? text : escapeInner(text);
  return startsFormula(text) || (!quoted && text.startsWith('"')) ? `'${rest}` : rest;
}
