import { QUOTE, SPACE, BACKSLASH } from '../../scan/ascii.js';

/** Returns valid JSON as it is if it has one line, and otherwise without the whitespace between its tokens. */
export function onOneLine(json: string): string {
  if (!/[\r\n]/.test(json)) return json;
  const parts = [];
  let start = 0;
  for (let at = 0, isInString = false; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code === QUOTE) isInString = !isInString;
    else if (code <= SPACE && !isInString) {
      if (at > start) parts.push(json.slice(start, at));
      start = at + 1;
    }
  }
  return parts.join('') + json.slice(start);
}
