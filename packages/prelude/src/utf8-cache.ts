// The UTF-8 of the strings that a program passes for every line, in bounded memory.
import { type ByteString, utf8 } from '@bytestring/bytes-core';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';

export const MOST_ENTRIES = 256;
export const LONGEST_TEXT = 256;
/**
 * A full cache turns away this many strings, and then starts afresh. So a string that changes with
 * each line is rarely stored, and one that comes late still gets in.
 */
export const MOST_REFUSALS = 16_384;

const cache = /* @__PURE__ */ new Map<string, ByteString>();
let refusals = 0;

/** As `utf8`, but only a look-up for a string that keeps coming. */
export function cachedUtf8(text: string): ByteString {
  return text.length > LONGEST_TEXT ? utf8(text) : (cache.get(text) ?? encodeAndOffer(text));
}

function encodeAndOffer(text: string): ByteString {
  const bytes = utf8(text);
  if (cache.size < MOST_ENTRIES) {
    // Small bytes would keep their slab alive.
    cache.set(interned(text), unsafeWrap(bytes.toUint8Array()));
  } else if (++refusals === MOST_REFUSALS) {
    cache.clear();
    refusals = 0;
  }
  return bytes;
}

/** A substring keeps its parent alive. A property key does not, and compares by address. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0]!;
}
