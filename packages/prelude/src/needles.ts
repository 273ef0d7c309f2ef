// Converts strings to the types that bytes-core takes. Other values are passed on for bytes-core to
// check.
import type { BytesLike } from '@bytestring/bytes-core';
import { cachedUtf8 } from './utf8-cache.js';

/**
 * What to search for: a string, a byte string or a byte. A string is encoded as UTF-8, and throws if it
 * has a lone surrogate.
 */
export type Needle = string | BytesLike | number;

export function toBytes(value: string | BytesLike): BytesLike {
  return typeof value === 'string' ? cachedUtf8(value) : value;
}

/** A single ASCII character becomes a byte, because searching for a byte is fastest. */
export function toNeedle(needle: Needle): BytesLike | number {
  if (typeof needle !== 'string') return needle;
  return needle.length === 1 && needle.charCodeAt(0) <= 0x7f
    ? needle.charCodeAt(0)
    : cachedUtf8(needle);
}
