import * as B from '@bytestring/bytes-core';
import { checkChoice, checkSize } from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import { isLazyText, LazyText } from '../types/lazy-text.js';
import { checkText } from '../types/text.js';
import {
  advance,
  type AnyText,
  type CodePointPredicate,
  isWhitespace,
  needleText,
  type Pieces,
  type Same,
  separatorText,
} from './common.js';
import { isEmpty, length } from './queries.js';

/** No UTF-8 has this byte, so it can mark the places to split at. */
const MARK = 0xff;

function lazyPieces(utf8: LazyByteString, separator: L.Needle): Iterable<LazyText> {
  return {
    *[Symbol.iterator]() {
      if (L.isEmpty(utf8)) yield LazyText.ofValid(L.empty);
      for (const piece of L.splitOn(utf8, separator)) yield LazyText.ofValid(piece);
    },
  };
}

function splitString(text: string, isSeparator: CodePointPredicate): string[] {
  const pieces = [];
  let from = 0;
  let at = 0;
  for (const char of text) {
    if (isSeparator(char)) {
      pieces.push(text.slice(from, at));
      from = at + char.length;
    }
    at += char.length;
  }
  return [...pieces, text.slice(from)];
}

/**
 * The pieces between occurrences of `separator`. As with `String.prototype.split`, empty text is
 * one empty piece. An empty separator throws.
 *
 * @example
 * splitOn('a, b', ', '); // => ['a', 'b']
 */
export function splitOn<T extends AnyText>(text: T, separator: AnyText): Pieces<T> {
  const wanted = separatorText(separator);
  return (
    isLazyText(text)
      ? lazyPieces(text.utf8, B.utf8(wanted))
      : checkText(text, 'splitOn').split(wanted)
  ) as Pieces<T>;
}

/** The pieces between the code points that pass. */
export function splitWith<T extends AnyText>(text: T, isSeparator: CodePointPredicate): Pieces<T> {
  if (!isLazyText(text)) return splitString(checkText(text, 'splitWith'), isSeparator) as Pieces<T>;
  const marked = L.fromChunks(function* () {
    for (const chunk of text.chunks())
      yield B.join(splitString(chunk, isSeparator).map(B.utf8), B.singleton(MARK));
  });
  return lazyPieces(marked, MARK) as Pieces<T>;
}

/** `text` in pieces of `size` code points, after a first of `room`. The last may be shorter. */
function cutString(text: string, room: number, size: number): string[] {
  const pieces = [];
  for (let from = 0; from < text.length; room = size) {
    const to = advance(text, from, room);
    pieces.push(text.slice(from, to));
    from = to;
  }
  return pieces;
}

/**
 * Pieces of `size` code points; the last may be shorter. Empty text has no pieces, and a size below
 * 1 throws.
 *
 * @example
 * chunksOf('a😻cde', 2); // => ['a😻', 'cd', 'e']
 */
export function chunksOf<T extends AnyText>(text: T, size: number): Pieces<T> {
  checkSize(size, 1, 'chunksOf');
  if (!isLazyText(text)) return cutString(checkText(text, 'chunksOf'), size, size) as Pieces<T>;
  // A mark follows each full piece at once, so reading one does not ask for the next chunk.
  const marked = L.fromChunks(function* () {
    let filled = 0;
    for (const chunk of text.chunks()) {
      const pieces = cutString(chunk, size - filled, size);
      filled = (filled + length(chunk)) % size;
      if (filled === 0) pieces.push('');
      yield B.join(pieces.map(B.utf8), B.singleton(MARK));
    }
  });
  return selected<T>(lazyPieces(marked, MARK) as Pieces<T>, nonEmpty);
}

function* nonEmpty(pieces: Iterable<AnyText>): Generator<AnyText> {
  for (const piece of pieces) if (!isEmpty(piece)) yield piece;
}

function selected<T extends AnyText>(
  pieces: Pieces<T>,
  select: (pieces: Iterable<AnyText>) => Generator<AnyText>,
): Pieces<T> {
  return (
    Array.isArray(pieces) ? [...select(pieces)] : { [Symbol.iterator]: () => select(pieces) }
  ) as Pieces<T>;
}

/**
 * The lines, without their ends. A final LF starts no new line. A CR before LF is dropped only with
 * `newline: 'lf-or-crlf'`.
 */
export function lines<T extends AnyText>(
  text: T,
  { newline = 'lf' }: { readonly newline?: 'lf' | 'lf-or-crlf' | undefined } = {},
): Pieces<T> {
  const dropsCr = checkChoice(newline, ['lf', 'lf-or-crlf'], 'newline') !== 'lf';
  return selected<T>(
    splitOn(dropsCr ? (replaceAll<AnyText>(text, '\r\n', '\n') as T) : text, '\n'),
    function* (pieces) {
      let waiting: AnyText | undefined;
      for (const piece of pieces) {
        if (waiting !== undefined) yield waiting;
        waiting = isEmpty(piece) ? piece : undefined;
        if (waiting === undefined) yield piece;
      }
    },
  );
}

/** The runs between Unicode whitespace. */
export function words<T extends AnyText>(text: T): Pieces<T> {
  return selected<T>(splitWith(text, isWhitespace), nonEmpty);
}

/** Replaces every `needle`, from the left and without overlaps. An empty needle throws. */
export function replaceAll<T extends AnyText>(
  text: T,
  needle: AnyText,
  replacement: AnyText,
): Same<T> {
  const [wanted, by] = [separatorText(needle), needleText(replacement)];
  if (!isLazyText(text))
    return checkText(text, 'replaceAll').replaceAll(wanted, () => by) as Same<T>;
  return LazyText.ofValid(L.replaceAll(text.utf8, B.utf8(wanted), B.utf8(by))) as Same<T>;
}
