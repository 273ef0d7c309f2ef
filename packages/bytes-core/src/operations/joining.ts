import { invalidArgument } from '../errors/arguments.js';
import { type ByteString, checkBytes, empty, isByteString } from '../type/byte-string.js';
import { singleton } from './construction.js';
import { allocate, copyInto } from '../type/memory.js';

/**
 * Returns `a` followed by `b`. This is O(n + m), so use `concat` or a builder to combine many pieces.
 *
 * @example
 * append(utf8('ab'), utf8('c')); // => utf8('abc')
 */
export function append(a: ByteString, b: ByteString): ByteString {
  checkBytes(a, 'append');
  if (checkBytes(b, 'append').length === 0) return a;
  if (a.length === 0) return b;
  const result = allocate(a.length + b.length);
  copyInto(b, result.data, copyInto(a, result.data, result.start));
  return result;
}

/** Returns `byte` followed by `bytes`. O(n). */
export function cons(bytes: ByteString, byte: number): ByteString {
  return append(singleton(byte), bytes);
}

/** Returns `bytes` followed by `byte`. O(n). */
export function snoc(bytes: ByteString, byte: number): ByteString {
  return append(bytes, singleton(byte));
}

/**
 * Concatenates the pieces. O(total length).
 *
 * @example
 * concat([utf8('a'), utf8('bc')]); // => utf8('abc')
 */
export function concat(pieces: Iterable<ByteString>): ByteString {
  return joinPieces(listOf(pieces, 'concat'), empty, 'concat');
}

/**
 * Joins the pieces, with `separator` between them. O(total length).
 *
 * @example
 * join([utf8('a'), utf8('b')], utf8(', ')); // => utf8('a, b')
 */
export function join(pieces: Iterable<ByteString>, separator: ByteString): ByteString {
  return joinPieces(listOf(pieces, 'join'), checkBytes(separator, 'join'), 'join');
}

export function listOf(pieces: Iterable<ByteString>, caller: string): readonly ByteString[] {
  if (Array.isArray(pieces)) return pieces as ByteString[];
  if (typeof pieces === 'object' && !isByteString(pieces)) return [...pieces];
  throw invalidArgument(caller, 'an iterable of ByteStrings', pieces);
}

function joinPieces(
  pieces: readonly ByteString[],
  separator: ByteString,
  caller: string,
): ByteString {
  if (pieces.length <= 1) return pieces.length === 0 ? empty : checkBytes(pieces[0]!, caller);
  let length = separator.length * (pieces.length - 1);
  for (let i = 0; i < pieces.length; i++) length += checkBytes(pieces[i]!, caller).length;

  const result = allocate(length);
  let to = result.start;
  for (let i = 0; i < pieces.length; i++) {
    if (i > 0 && separator.length > 0) to = copyInto(separator, result.data, to);
    to = copyInto(pieces[i]!, result.data, to);
  }
  return result;
}
