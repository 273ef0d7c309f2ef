import * as B from '@bytestring/bytes-core';
import {
  checkChoice,
  checkOptions,
  checkSize,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import { checkFunction } from '../arguments.js';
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

/** This byte never occurs in UTF-8, so it can mark the places to split at. */
const SPLIT_MARKER = 0xff;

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
 * Splits at each occurrence of `separator`. As with `String.prototype.split`, empty text gives one empty
 * piece. An empty separator throws.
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

/** Splits at each code point that passes `isSeparator`. */
export function splitWith<T extends AnyText>(text: T, isSeparator: CodePointPredicate): Pieces<T> {
  if (!isLazyText(text)) return splitString(checkText(text, 'splitWith'), isSeparator) as Pieces<T>;
  const marked = L.fromChunks(function* () {
    for (const chunk of text.chunks())
      yield B.join(splitString(chunk, isSeparator).map(B.utf8), B.singleton(SPLIT_MARKER));
  });
  return lazyPieces(marked, SPLIT_MARKER) as Pieces<T>;
}

/**
 * Splits `text` into a first piece of `firstSize` code points, then pieces of `size`. The last may be
 * shorter.
 */
function cutString(text: string, firstSize: number, size: number): string[] {
  const pieces = [];
  for (let from = 0; from < text.length; firstSize = size) {
    const to = advance(text, from, firstSize);
    pieces.push(text.slice(from, to));
    from = to;
  }
  return pieces;
}

/**
 * Splits into pieces of `size` code points; the last may be shorter. Empty text has no pieces, and a
 * size below 1 throws.
 *
 * @example
 * chunksOf('a😻cde', 2); // => ['a😻', 'cd', 'e']
 */
export function chunksOf<T extends AnyText>(text: T, size: number): Pieces<T> {
  checkSize(size, 1, 'chunksOf');
  if (!isLazyText(text)) return cutString(checkText(text, 'chunksOf'), size, size) as Pieces<T>;
  // A marker directly follows each full piece, so reading a piece does not read the next chunk.
  const marked = L.fromChunks(function* () {
    let filled = 0;
    for (const chunk of text.chunks()) {
      const pieces = cutString(chunk, size - filled, size);
      filled = (filled + length(chunk)) % size;
      if (filled === 0) pieces.push('');
      yield B.join(pieces.map(B.utf8), B.singleton(SPLIT_MARKER));
    }
  });
  return selected<T>(lazyPieces(marked, SPLIT_MARKER) as Pieces<T>, nonEmpty);
}

/**
 * Returns a function that splits the chunks of one text, in order, where each run starts. The first piece
 * of a chunk continues the last run of the previous chunk, and may be empty.
 */
function runSplitter(
  belongs: (first: string, char: string) => boolean,
): (chunk: string) => string[] {
  let first: string | undefined;
  return (chunk) => {
    const pieces = [];
    let from = 0;
    let at = 0;
    for (const char of chunk) {
      if (first === undefined || !belongs(first, char)) {
        pieces.push(chunk.slice(from, at));
        from = at;
        first = char;
      }
      at += char.length;
    }
    pieces.push(chunk.slice(from));
    return pieces;
  };
}

/**
 * Splits into runs. A run continues while `belongs` returns true for its first code point and the next
 * code point. Empty text has no runs. Lazy text may be endless, and so may a run.
 *
 * @example
 * groupBy('ab12c', (first, char) => /\d/.test(first) === /\d/.test(char)); // => ['ab', '12', 'c']
 */
export function groupBy<T extends AnyText>(
  text: T,
  belongs: (first: string, char: string) => boolean,
): Pieces<T> {
  checkFunction(belongs, 'groupBy');
  if (!isLazyText(text))
    return runSplitter(belongs)(checkText(text, 'groupBy')).slice(1) as Pieces<T>;
  const marked = L.fromChunks(function* () {
    const split = runSplitter(belongs);
    for (const chunk of text.chunks())
      yield B.join(split(chunk).map(B.utf8), B.singleton(SPLIT_MARKER));
  });
  return selected<T>(lazyPieces(marked, SPLIT_MARKER) as Pieces<T>, nonEmpty);
}

/**
 * Splits into runs of equal code points.
 *
 * @example
 * group('aa😻😻😺'); // => ['aa', '😻😻', '😺']
 */
export function group<T extends AnyText>(text: T): Pieces<T> {
  return groupBy(text, (first, char) => first === char);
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
 * Splits into lines, without their line ends. A final LF does not start a new line. A CR before an LF is
 * dropped only with `newline: 'lf-or-crlf'`.
 */
export function lines<T extends AnyText>(
  text: T,
  options: { readonly newline?: 'lf' | 'lf-or-crlf' | undefined } = {},
): Pieces<T> {
  const names: OptionNames<typeof options> = { newline: true };
  const { newline = 'lf' } = checkOptions(options, names, 'lines');
  const dropsCr = checkChoice(newline, ['lf', 'lf-or-crlf'], 'newline') !== 'lf';
  return selected<T>(
    splitOn(dropsCr ? (replaceAll<AnyText>(text, '\r\n', '\n') as T) : text, '\n'),
    function* (pieces) {
      let pendingEmpty: AnyText | undefined;
      for (const piece of pieces) {
        if (pendingEmpty !== undefined) yield pendingEmpty;
        pendingEmpty = isEmpty(piece) ? piece : undefined;
        if (pendingEmpty === undefined) yield piece;
      }
    },
  );
}

/** Splits into words, which are separated by Unicode whitespace. */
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
