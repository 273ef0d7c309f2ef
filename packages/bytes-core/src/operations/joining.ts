import { invalidArgument } from '../errors/arguments.js';
import {
  borrow,
  type BytesLike,
  type ByteString,
  empty,
  isByteString,
} from '../type/byte-string.js';
import { singleton } from './construction.js';
import { allocate, copyInto, owned } from '../type/memory.js';
import { RangeCopier } from '../type/ranges.js';

/** From this many pieces, a `RangeCopier` saves more time than it takes to create. */
const MANY_PIECES = 16;

/**
 * Returns `a` followed by `b`. This is O(n + m), so use `concat` or a builder to combine many pieces.
 *
 * @example
 * append(utf8('ab'), utf8('c')); // => utf8('abc')
 */
export function append(a: BytesLike, b: BytesLike): ByteString {
  const first = borrow(a, 'append');
  const second = borrow(b, 'append');
  if (second.length === 0) return owned(a, 'append');
  if (first.length === 0) return owned(b, 'append');
  const result = allocate(first.length + second.length);
  copyInto(second, result.data, copyInto(first, result.data, result.start));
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
export function concat(pieces: Iterable<BytesLike>): ByteString {
  return joinPieces(listOf(pieces, 'concat'), empty, 'concat');
}

/**
 * Joins the pieces, with `separator` between them. O(total length).
 *
 * @example
 * join([utf8('a'), utf8('b')], utf8(', ')); // => utf8('a, b')
 */
export function join(pieces: Iterable<BytesLike>, separator: BytesLike): ByteString {
  return joinPieces(listOf(pieces, 'join'), borrow(separator, 'join'), 'join');
}

export function listOf(pieces: Iterable<BytesLike>, caller: string): readonly BytesLike[] {
  if (Array.isArray(pieces)) return pieces as BytesLike[];
  // An iterator may refill one array for each piece, so each is copied as it arrives.
  if (typeof pieces === 'object' && !isByteString(pieces))
    return Array.from(pieces, (piece) => owned(piece, caller));
  throw invalidArgument(caller, 'an iterable of ByteStrings', pieces);
}

function joinPieces(
  pieces: readonly BytesLike[],
  separator: ByteString,
  caller: string,
): ByteString {
  if (pieces.length <= 1) return pieces.length === 0 ? empty : owned(pieces[0]!, caller);
  let length = separator.length * (pieces.length - 1);
  for (let i = 0; i < pieces.length; i++) length += borrow(pieces[i]!, caller).length;

  const result = allocate(length);
  const copier = pieces.length >= MANY_PIECES ? new RangeCopier(result.data) : undefined;
  let to = result.start;
  for (let i = 0; i < pieces.length; i++) {
    if (i > 0 && separator.length > 0) to = copyInto(separator, result.data, to);
    const piece = borrow(pieces[i]!, caller);
    if (copier) copier.copy(piece.data, piece.start, to, piece.length);
    else copyInto(piece, result.data, to);
    to += piece.length;
  }
  return result;
}
