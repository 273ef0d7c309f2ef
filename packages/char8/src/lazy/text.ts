import * as B from '@bytestring/bytes-core';
import type { Latin1Literal } from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import type { Bytes, LazyByteString, Sequence } from '@bytestring/bytes-lazy';
import { leaf, leafBytes } from '@bytestring/bytes-lazy/extend';
import { isSpaceByte } from '../classes.js';
import { TO_LOWER, TO_UPPER } from '../letter-case.js';
import { dropsCarriageReturn, type LinesOptions } from '../lines-options.js';
import { needleBytes } from '../needles.js';
import * as packing from '../strict/packing.js';
import * as strict from '../strict/text.js';

/**
 * Encodes `text` with one byte for each character. A character above U+00FF throws, and in a string
 * literal it is a compile error.
 */
export function pack<S extends string>(text: Latin1Literal<S>): LazyByteString {
  return L.fromStrict(packing.pack<string>(text));
}

/** Like `pack`, but returns a `Result` instead of throwing for a character above U+00FF. */
export function tryPack(text: string): B.Result<LazyByteString, B.ByteStringError> {
  const result = packing.tryPack(text);
  return result.ok ? { ok: true, value: L.fromStrict(result.value) } : result;
}

/** Like `pack`, but substitutes `replacement` for each code point above U+00FF. */
export function packLossy(text: string, replacement: string): LazyByteString {
  return L.fromStrict(packing.packLossy(text, replacement));
}

/** Returns a string with one character for each byte. Reads the whole value. */
export function unpack(lazy: LazyByteString): string {
  return L.foldlChunks(lazy, (text, chunk) => text + packing.unpack(chunk), '');
}

/**
 * Returns the lines, without their line endings. Each line is yielded before its end has been found.
 *
 * @example
 * const [first] = lines(cycle(pack('again\n')));
 * unpack(first!); // => 'again'
 */
export function lines(lazy: LazyByteString, options: LinesOptions = {}): Iterable<LazyByteString> {
  const text = dropsCarriageReturn(options)
    ? L.replaceAll(lazy, B.ascii('\r\n'), B.ascii('\n'))
    : lazy;
  const pieces = L.split(text, 0x0a);
  return {
    *[Symbol.iterator]() {
      // An empty piece is a line only if another piece follows it.
      let waiting = false;
      for (const piece of pieces) {
        if (waiting) yield L.empty;
        waiting = L.isEmpty(piece);
        if (!waiting) yield piece;
      }
    },
  };
}

/** Returns the words, which are the runs of bytes between ASCII whitespace, on demand. */
export function words(lazy: LazyByteString): Iterable<LazyByteString> {
  const bytes = leafBytes(lazy, 'words');
  return bytes ? strict.words(bytes).map(leaf) : wordsInChunks(lazy);
}

function wordsInChunks(lazy: LazyByteString): Iterable<LazyByteString> {
  const pieces = L.splitWith(lazy, isSpaceByte);
  return {
    *[Symbol.iterator]() {
      for (const piece of pieces) if (!L.isEmpty(piece)) yield piece;
    },
  };
}

/**
 * Counts the `words` without creating them, in constant memory.
 *
 * @example
 * countWords(fromChunks([utf8('one t'), utf8('wo')])); // => 2
 */
export function countWords(lazy: LazyByteString): number {
  let total = 0;
  let inWord = false;
  for (const chunk of L.toChunks(lazy)) {
    // A word that spans two chunks is counted in both, so subtract one.
    total += strict.countWords(chunk) - Number(inWord && !isSpaceByte(chunk.at(0)!));
    inWord = !isSpaceByte(chunk.at(-1)!);
  }
  return total;
}

const LF = /* @__PURE__ */ B.ascii('\n');

/** A short line is copied, because one chunk costs less to pass on than two. */
function withLineEnd(line: Bytes): Bytes {
  const bytes = L.isLazyByteString(line) ? leafBytes(line, 'unlines') : undefined;
  return bytes ? B.append(bytes, LF) : L.append(line, LF);
}

/**
 * Joins the lines, adding an LF after each. `lines` is read in the same way as the argument of
 * `fromChunks`.
 */
export function unlines(lines: Sequence<Bytes>): LazyByteString {
  function* ended(items: Iterable<Bytes>): Generator<Bytes> {
    for (const line of items) yield withLineEnd(line);
  }
  if (typeof lines === 'function') return L.concat(() => ended(lines()));
  return L.concat(Array.isArray(lines) ? [...ended(lines)] : ended(lines));
}

/** Joins the words, with a space between them. */
export function unwords(words: Sequence<Bytes>): LazyByteString {
  return L.join(words, B.ascii(' '));
}

/** Removes leading ASCII whitespace. */
export function stripStart(lazy: LazyByteString): LazyByteString {
  return L.dropWhile(lazy, isSpaceByte);
}

/** Removes trailing ASCII whitespace. */
export function stripEnd(lazy: LazyByteString): LazyByteString {
  return L.dropWhileEnd(lazy, isSpaceByte);
}

/** Removes ASCII whitespace from both ends. */
export function strip(lazy: LazyByteString): LazyByteString {
  const bytes = leafBytes(lazy, 'strip');
  return bytes ? leaf(strict.strip(bytes)) : stripEnd(stripStart(lazy));
}

/** Converts `A` to `Z` to lower case. */
export function toLower(lazy: LazyByteString): LazyByteString {
  return L.translate(lazy, TO_LOWER);
}

/** Converts `a` to `z` to upper case. */
export function toUpper(lazy: LazyByteString): LazyByteString {
  return L.translate(lazy, TO_UPPER);
}

/** Returns whether both are equal, ignoring the case of ASCII letters. */
export function equalsIgnoreCase(lazy: LazyByteString, other: Bytes | string): boolean {
  return L.equals(toLower(lazy), toLower(L.concat([needleBytes(other)])));
}
