// Finds separators that may span chunks, without computing more chunks than a piece needs.
import * as B from '@bytestring/bytes-core';
import type { ByteString, Predicate } from '@bytestring/bytes-core';
import { shareScans, StreamFinder } from '@bytestring/bytes-core/extend';
import { unsafeSlice } from '@bytestring/bytes-core/unsafe';
import {
  andThen,
  type Cell,
  empty,
  force,
  type LazyByteString,
  leaf,
  memoize,
  prependChunk,
} from '../type/lazy-byte-string.js';

/**
 * Finds separators across chunks. The finder's state is the number of the separator's leading bytes
 * that match the end of the input so far.
 */
export interface Separator {
  /**
   * The bytes of the separator. For a predicate, this is an arbitrary byte, of which only the length
   * matters.
   */
  readonly bytes: ByteString;
  readonly finder: Pick<StreamFinder, 'matchEnd' | 'stateAfter'>;
}

export const bytesSeparator = (bytes: ByteString): Separator => ({
  bytes,
  finder: new StreamFinder(bytes),
});

export const predicateSeparator = (test: Predicate): Separator => ({
  bytes: B.singleton(0),
  finder: { matchEnd: (_, chunk) => B.findIndex(chunk, test) + 1 || -1, stateAfter: () => 0 },
});

/**
 * Returns the bytes before the first separator, followed by the result of `next` for the bytes after
 * it. Bytes that may be the start of a separator are held back. They equal a prefix of the separator,
 * so `state` is enough to recover them.
 */
export function beforeSeparator(
  lazy: LazyByteString,
  separator: Separator,
  state: number,
  next?: (rest: LazyByteString) => LazyByteString,
): LazyByteString {
  return andThen(lazy, (cell) => {
    const { bytes, finder } = separator;
    const held = B.take(bytes, state);
    if (!cell) return leaf(held);
    const { chunk, right } = cell;
    const end = finder.matchEnd(state, chunk);
    const newState = end < 0 ? finder.stateAfter(state, chunk) : 0;
    const cut = end < 0 ? chunk.length - newState : end - bytes.length;
    const rest =
      end < 0
        ? beforeSeparator(right, separator, newState, next)
        : (next?.(prependChunk(B.drop(chunk, end), right)) ?? empty);
    return prependChunk(B.take(held, state + cut), prependChunk(B.take(chunk, cut), rest));
  });
}

/**
 * Returns `prefix` followed by the bytes after the first separator. The result is empty if there is no
 * separator.
 */
export function afterSeparator(
  lazy: LazyByteString,
  separator: Separator,
  state: number,
  prefix: ByteString,
): LazyByteString {
  return andThen(lazy, (cell) => {
    if (!cell) return empty;
    const { finder } = separator;
    const end = finder.matchEnd(state, cell.chunk);
    return end < 0
      ? afterSeparator(cell.right, separator, finder.stateAfter(state, cell.chunk), prefix)
      : prependChunk(prefix, prependChunk(B.drop(cell.chunk, end), cell.right));
  });
}

/** A chunk with this many pieces is worth scanning as a whole, for them and for searches in them. */
const PIECES_BEFORE_SHARING = 8;

/** Iterates over at most `limit` pieces. A generator would take longer than finding a short piece does. */
export class Pieces implements IterableIterator<LazyByteString, undefined> {
  /** The part of the current chunk that follows the last piece. */
  private chunk = B.empty;
  private right = empty;
  private piecesInChunk = 0;
  /** If `chunk` is not current, the input from the start of the last piece, or else all of it. */
  private pending: LazyByteString | undefined;
  private isFirst = true;

  constructor(
    lazy: LazyByteString,
    private readonly separator: Separator,
    private limit: number,
  ) {
    this.pending = lazy;
  }

  next(): IteratorResult<LazyByteString, undefined> {
    if (this.limit === 0 || (this.pending && !this.advance(this.pending)))
      return { done: true, value: undefined };
    const { chunk, separator } = this;
    const end = --this.limit === 0 ? -1 : separator.finder.matchEnd(0, chunk);
    if (end < 0) return { done: false, value: this.openPiece() };
    this.chunk = unsafeSlice(chunk, end, chunk.length);
    if (++this.piecesInChunk === PIECES_BEFORE_SHARING) shareScans(this.chunk);
    return { done: false, value: leaf(unsafeSlice(chunk, 0, end - separator.bytes.length)) };
  }

  [Symbol.iterator](): this {
    return this;
  }

  /** Returns a piece whose end is not in the current chunk. */
  private openPiece(): LazyByteString {
    if (this.limit === 0 || this.right.size === 0) {
      this.limit = 0;
      return prependChunk(this.chunk, this.right);
    }
    // Both this iterator and the code that reads the piece need the next chunk, so it is memoized.
    this.pending = prependChunk(this.chunk, memoize(this.right));
    return beforeSeparator(this.pending, this.separator, 0);
  }

  /** Moves to the start of the next piece, and returns whether there is one. */
  private advance(pending: LazyByteString): boolean {
    const { separator, isFirst } = this;
    const found = force(isFirst ? pending : afterSeparator(pending, separator, 0, separator.bytes));
    this.pending = undefined;
    this.isFirst = false;
    this.piecesInChunk = 0;
    if (!found) {
      this.limit = 0;
      return false;
    }
    // After a piece, the first chunk that was found is the separator.
    const cell = isFirst ? found : found.right.chunk && (found.right as Cell);
    this.chunk = cell?.chunk ?? B.empty;
    this.right = (cell ?? found).right;
    return true;
  }
}
