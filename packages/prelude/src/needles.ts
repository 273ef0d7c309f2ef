// Turns strings into what bytes-core takes. Anything else passes through, for bytes-core to check.
import type { ByteString } from '@bytestring/bytes-core';
import { cachedUtf8 } from './utf8-cache.js';

/** What to search for: a string, as its UTF-8; a byte string; or a byte. A lone surrogate throws. */
export type Needle = string | ByteString | number;

export function toBytes(value: string | ByteString): ByteString {
  return typeof value === 'string' ? cachedUtf8(value) : value;
}

/** One ASCII character becomes a byte, which has the quickest searches. */
export function toNeedle(needle: Needle): ByteString | number {
  if (typeof needle !== 'string') return needle;
  return needle.length === 1 && needle.charCodeAt(0) <= 0x7f
    ? needle.charCodeAt(0)
    : cachedUtf8(needle);
}
