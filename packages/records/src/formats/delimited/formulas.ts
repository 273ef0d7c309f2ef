// The one definition of text that a spreadsheet would run as a formula.
import { checkString } from '@bytestring/bytes-core/extend';

/** What a spreadsheet may split a line at, whichever delimiter the file has. */
export const CELL_SEPARATORS = ',;\t';

/** A tab or a line end; or a sign after any white space or NUL, unless all of the text is a number. */
const AT_START =
  /^(?:[\t\r\n]|(?! *[+-][.,]?\d[\d.,]*(?:e[+-]?\d+)? *$)[\s\0]*[=+\-@\uff1d\uff0b\uff0d\uff20])/i;
/** A separator or a line end before a sign, with any quotes, spaces or NUL between, unless a number follows. */
const INNER =
  /[,;\t\r\n](?=["\0\v\f \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]*[=+\-@\uff1d\uff0b\uff0d\uff20])(?! *[+-]\.?\d[\d.]*(?:e[+-]?\d+)? *(?:[,;\t\r\n]|$))/gi;

const PARTS_JOINED_AT_ONCE = 4096;

export const startsFormula = (text: string): boolean => AT_START.test(text);

/** Whether a formula would start if the text were split at a separator. */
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
 * Puts an apostrophe before text that a spreadsheet would run as a formula, as the record writers do.
 * That is text that starts with a tab or a line end, or with `=`, `+`, `-` or `@` after any white space
 * or NUL. Text that is just a number stays as it is.
 *
 * Set `quoted` if the field will be in double quotes whenever it holds a quote, comma, semicolon, tab or
 * line end. Without it, a leading quote gets an apostrophe too, as does a formula after a separator.
 *
 * @example
 * ['=1+1', '-5', 'x;=1+1'].map((text) => escapeFormula(text)); // => ["'=1+1", '-5', "x;'=1+1"]
 * escapeFormula('x;=1+1', { quoted: true }); // => 'x;=1+1'
 */
export function escapeFormula(
  text: string,
  { quoted = false }: { readonly quoted?: boolean | undefined } = {},
): string {
  checkString(text, 'escapeFormula');
  const rest = quoted || !hasInnerFormula(text) ? text : escapeInner(text);
  return startsFormula(text) || (!quoted && text.startsWith('"')) ? `'${rest}` : rest;
}
