import * as B from '@bytestring/bytes-core';
import type { BytesLike, ByteString } from '@bytestring/bytes-core';
import * as C from '@bytestring/char8';
import { toBytes } from './needles.js';

/**
 * Returns whether both hold the same bytes. O(n). This is not a constant-time comparison, so do not use
 * it for secrets.
 *
 * @example
 * equals(utf8('Zürich'), 'Zürich'); // => true
 */
export function equals(bytes: BytesLike, other: string | BytesLike): boolean {
  return B.equals(bytes, toBytes(other));
}

/**
 * Returns whether both are equal, ignoring the case of ASCII letters. O(n).
 *
 * @example
 * equalsIgnoreCase(utf8('Zürich'), 'züRICH'); // => true
 * equalsIgnoreCase(utf8('Zürich'), 'ZÜRICH'); // => false
 */
export function equalsIgnoreCase(bytes: BytesLike, other: string | BytesLike): boolean {
  return C.equalsIgnoreCase(bytes, toBytes(other));
}

/**
 * Returns whether `bytes` begins with `prefix`. O(m).
 *
 * @example
 * startsWith(utf8('GET /'), 'GET '); // => true
 */
export function startsWith(bytes: BytesLike, prefix: string | BytesLike): boolean {
  return B.startsWith(bytes, toBytes(prefix));
}

/**
 * Returns whether `bytes` ends with `suffix`. O(m).
 *
 * @example
 * endsWith(utf8('9.3 °C'), '°C'); // => true
 */
export function endsWith(bytes: BytesLike, suffix: string | BytesLike): boolean {
  return B.endsWith(bytes, toBytes(suffix));
}

/**
 * Returns the bytes after `prefix`, or `undefined` if `bytes` does not begin with it. O(m).
 *
 * @example
 * stripPrefix(utf8('€12'), '€'); // => utf8('12')
 */
export function stripPrefix(bytes: ByteString, prefix: string | BytesLike): ByteString | undefined {
  return B.stripPrefix(bytes, toBytes(prefix));
}

/**
 * Returns the bytes before `suffix`, or `undefined` if `bytes` does not end with it. O(m).
 *
 * @example
 * stripSuffix(utf8('250µs'), 'µs'); // => utf8('250')
 */
export function stripSuffix(bytes: ByteString, suffix: string | BytesLike): ByteString | undefined {
  return B.stripSuffix(bytes, toBytes(suffix));
}
