// A bounded cache of UTF-8 encodings, for the strings that a program passes again for every line.
import { type ByteString, utf8 } from '@bytestring/bytes-core';
import { unsafeWrap } from '@bytestring/bytes-core/unsafe';

export const MAX_ENTRIES = 256;
export const MAX_TEXT_LENGTH = 256;
/**
 * A full cache is cleared after this many misses. So a string that changes with each line is rarely
 * stored, but a string that first appears after the cache is full is still cached eventually.
 */
export const MAX_MISSES_WHEN_FULL = 16_384;

const cache = /* @__PURE__ */ new Map<string, ByteString>();
let missesWhenFull = 0;

/** Like `utf8`, but a string that is passed repeatedly costs only a lookup. */
export function cachedUtf8(text: string): ByteString {
  return text.length > MAX_TEXT_LENGTH ? utf8(text) : (cache.get(text) ?? encodeAndCache(text));
}

function encodeAndCache(text: string): ByteString {
  const bytes = utf8(text);
  if (cache.size < MAX_ENTRIES) {
    // Store an exact-size copy, because a small byte string would keep its whole slab alive.
    cache.set(interned(text), unsafeWrap(bytes.toUint8Array()));
  } else if (++missesWhenFull === MAX_MISSES_WHEN_FULL) {
    cache.clear();
    missesWhenFull = 0;
  }
  return bytes;
}

/**
 * Returns an interned copy of `text`. A substring keeps its parent string alive, whereas a property key
 * does not, and is compared by address.
 */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0]!;
}
