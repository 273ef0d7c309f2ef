import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';

const SMALL_CHEROKEE = /[\u13f8-\u13fd\uab70-\uabbf]+/g;

/**
 * Applies Unicode's full case folding. JavaScript has no function for it, but converting to upper case
 * and then to lower case differs in only three ways, which are corrected here: dotless `ı` stays
 * distinct from `i`, a final sigma folds to an ordinary sigma, and Cherokee folds to its capitals.
 * Converting to lower case first takes `ẞ` through `ß` to `ss`.
 */
export function foldText(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase();
  return text
    .replace(/[^ı]+/g, (run) => run.toLowerCase().toUpperCase().toLowerCase())
    .replaceAll('ς', 'σ')
    .replace(SMALL_CHEROKEE, (run) => run.toUpperCase());
}

/** Returns a string with one character for each byte, and `A` to `Z` in lower case. */
export function foldBytes(bytes: ByteString): string {
  return latin1String(bytes).replace(/[A-Z]+/g, (run) => run.toLowerCase());
}
