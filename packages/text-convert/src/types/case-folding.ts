import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';

const SMALL_CHEROKEE = /[\u13f8-\u13fd\uab70-\uabbf]+/g;

/**
 * Unicode's full case folding. JavaScript has none, but the way through upper case agrees with it
 * in all but three things: dotless `ı` stays apart from `i`, a final sigma is an ordinary one, and
 * Cherokee folds to its capitals. Lowering first takes `ẞ` by way of `ß` to `ss`.
 */
export function foldText(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase();
  return text
    .replace(/[^ı]+/g, (run) => run.toLowerCase().toUpperCase().toLowerCase())
    .replaceAll('ς', 'σ')
    .replace(SMALL_CHEROKEE, (run) => run.toUpperCase());
}

/** One character for each byte, with `A` to `Z` in lower case. */
export function foldBytes(bytes: ByteString): string {
  return latin1String(bytes).replace(/[A-Z]+/g, (run) => run.toLowerCase());
}
