import {
  between,
  borrow,
  type BytesLike,
  type ByteString,
  checkBytes,
} from '../type/byte-string.js';
import { compareRanges } from '../type/ranges.js';
import type { Ordering } from '../type/signatures.js';

/**
 * Returns whether both hold the same bytes. O(n). This is not a constant-time comparison, so do not use
 * it for secrets.
 */
export function equals(a: BytesLike, b: BytesLike): boolean {
  return borrow(a, 'equals').equals(b);
}

/**
 * Compares lexicographically by unsigned bytes, so a prefix sorts before the longer value. For UTF-8
 * that is code point order. O(n).
 *
 * @example
 * [utf8('b'), utf8('ab'), utf8('a')].sort(compare); // => [utf8('a'), utf8('ab'), utf8('b')]
 */
export function compare(a: BytesLike, b: BytesLike): Ordering {
  const x = borrow(a, 'compare');
  const y = borrow(b, 'compare');
  const shared = Math.min(x.length, y.length);
  const order = compareRanges(x.data, x.start, y.data, y.start, shared) || x.length - y.length;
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
export function startsWith(bytes: BytesLike, prefix: BytesLike): boolean {
  return matchesAt(borrow(bytes, 'startsWith'), borrow(prefix, 'startsWith'), 0);
}

/** Returns whether `bytes` ends with `suffix`. O(m). */
export function endsWith(bytes: BytesLike, suffix: BytesLike): boolean {
  const whole = borrow(bytes, 'endsWith');
  const part = borrow(suffix, 'endsWith');
  return matchesAt(whole, part, whole.length - part.length);
}

/**
 * Returns the bytes after `prefix`, or `undefined` if `bytes` does not begin with it. O(m).
 *
 * @example
 * stripPrefix(utf8('--help'), utf8('--')); // => utf8('help')
 */
export function stripPrefix(bytes: ByteString, prefix: BytesLike): ByteString | undefined {
  const { length } = checkBytes(bytes, 'stripPrefix');
  return startsWith(bytes, prefix) ? between(bytes, prefix.length, length) : undefined;
}

/** Returns the bytes before `suffix`, or `undefined` if `bytes` does not end with it. O(m). */
export function stripSuffix(bytes: ByteString, suffix: BytesLike): ByteString | undefined {
  const { length } = checkBytes(bytes, 'stripSuffix');
  return endsWith(bytes, suffix) ? between(bytes, 0, length - suffix.length) : undefined;
}
