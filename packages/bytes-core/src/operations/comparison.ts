import { between, type ByteString, checkBytes } from '../type/byte-string.js';
import { compareRanges } from '../type/ranges.js';
import type { Ordering } from '../type/signatures.js';

/**
 * Returns whether both hold the same bytes. O(n). This is not a constant-time comparison, so do not use
 * it for secrets.
 */
export function equals(a: ByteString, b: ByteString): boolean {
  return checkBytes(a, 'equals').equals(b);
}

/**
 * Compares lexicographically by unsigned bytes, so a prefix sorts before the longer value. For UTF-8
 * that is code point order. O(n).
 *
 * @example
 * [utf8('b'), utf8('ab'), utf8('a')].sort(compare); // => [utf8('a'), utf8('ab'), utf8('b')]
 */
export function compare(a: ByteString, b: ByteString): Ordering {
  const shared = Math.min(checkBytes(a, 'compare').length, checkBytes(b, 'compare').length);
  const order = compareRanges(a.data, a.start, b.data, b.start, shared) || a.length - b.length;
  return order < 0 ? -1 : order > 0 ? 1 : 0;
}

function matchesAt(bytes: ByteString, part: ByteString, at: number): boolean {
  return (
    part.length <= bytes.length &&
    compareRanges(bytes.data, bytes.start + at, part.data, part.start, part.length) === 0
  );
}

/**
 * Returns whether `bytes` begins with `prefix`. O(m).
 *
 * @example
 * startsWith(utf8('GET /'), utf8('GET')); // => true
 */
export function startsWith(bytes: ByteString, prefix: ByteString): boolean {
  return matchesAt(checkBytes(bytes, 'startsWith'), checkBytes(prefix, 'startsWith'), 0);
}

/** Returns whether `bytes` ends with `suffix`. O(m). */
export function endsWith(bytes: ByteString, suffix: ByteString): boolean {
  const at = checkBytes(bytes, 'endsWith').length - checkBytes(suffix, 'endsWith').length;
  return matchesAt(bytes, suffix, at);
}

/**
 * Returns the bytes after `prefix`, or `undefined` if `bytes` does not begin with it. O(m).
 *
 * @example
 * stripPrefix(utf8('--help'), utf8('--')); // => utf8('help')
 */
export function stripPrefix(bytes: ByteString, prefix: ByteString): ByteString | undefined {
  return startsWith(bytes, prefix) ? between(bytes, prefix.length, bytes.length) : undefined;
}

/** Returns the bytes before `suffix`, or `undefined` if `bytes` does not end with it. O(m). */
export function stripSuffix(bytes: ByteString, suffix: ByteString): ByteString | undefined {
  return endsWith(bytes, suffix) ? between(bytes, 0, bytes.length - suffix.length) : undefined;
}
