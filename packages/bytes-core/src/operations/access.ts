import { between, type ByteString, checkBytes } from '../type/byte-string.js';

/** Returns the number of bytes. O(1). */
export function length(bytes: ByteString): number {
  return checkBytes(bytes, 'length').length;
}

/** Returns whether there are no bytes. O(1). */
export function isEmpty(bytes: ByteString): boolean {
  return checkBytes(bytes, 'isEmpty').length === 0;
}

/**
 * Returns the byte at `index`, or `undefined`. A negative index counts from the end. O(1).
 *
 * @example
 * at(utf8('abc'), 3); // => undefined
 */
export function at(bytes: ByteString, index: number): number | undefined {
  return checkBytes(bytes, 'at').at(index);
}

/** Returns the first byte, or `undefined` when empty. O(1). */
export function head(bytes: ByteString): number | undefined {
  return checkBytes(bytes, 'head').at(0);
}

/** Returns the last byte, or `undefined` when empty. O(1). */
export function last(bytes: ByteString): number | undefined {
  return checkBytes(bytes, 'last').at(-1);
}

/** Returns all but the first byte, or `undefined` when empty. O(1). */
export function tail(bytes: ByteString): ByteString | undefined {
  return checkBytes(bytes, 'tail').length === 0 ? undefined : between(bytes, 1, bytes.length);
}

/** Returns all but the last byte, or `undefined` when empty. O(1). */
export function init(bytes: ByteString): ByteString | undefined {
  return checkBytes(bytes, 'init').length === 0 ? undefined : between(bytes, 0, bytes.length - 1);
}

/**
 * Returns the first byte and the rest, or `undefined` when empty. O(1).
 *
 * @example
 * uncons(utf8('abc')); // => [0x61, utf8('bc')]
 */
export function uncons(bytes: ByteString): readonly [number, ByteString] | undefined {
  const byte = checkBytes(bytes, 'uncons').at(0);
  return byte === undefined ? undefined : [byte, between(bytes, 1, bytes.length)];
}

/**
 * Returns all but the last byte, and that byte; or `undefined` when empty. O(1).
 *
 * @example
 * unsnoc(utf8('abc')); // => [utf8('ab'), 0x63]
 */
export function unsnoc(bytes: ByteString): readonly [ByteString, number] | undefined {
  const byte = checkBytes(bytes, 'unsnoc').at(-1);
  return byte === undefined ? undefined : [between(bytes, 0, bytes.length - 1), byte];
}
