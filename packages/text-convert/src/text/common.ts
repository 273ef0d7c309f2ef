import * as B from '@bytestring/bytes-core';
import type { ByteString, Pair } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import { isLazyText, LazyText, lazyTextOf } from '../types/lazy-text.js';
import { checkText, isHighSurrogate, isLowSurrogate, type Text } from '../types/text.js';

/** Strict or lazy text. A string with a lone surrogate throws. */
export type AnyText = string | LazyText;

/** Text of the same flavour as `T`. */
export type Same<T extends AnyText> = T extends LazyText ? LazyText : Text;

/**
 * The pieces of a text: an array for strict text, and an iterable that is computed on demand for lazy
 * text.
 */
export type Pieces<T extends AnyText> = T extends LazyText ? Iterable<LazyText> : Text[];

/** A test of one code point, given as a string. */
export type CodePointPredicate = (char: string) => boolean;

export function stringsOf(text: AnyText): Iterable<string> {
  return isLazyText(text) ? text.chunks() : [checkText(text, 'text')];
}

/** The number of bytes that are decoded first in a scan that may stop early. */
const FIRST_CHUNK_SIZE = 32;

/** Returns the same text in chunks that start small and double, so that a short scan decodes little. */
export function inGrowingChunks<T extends AnyText>(text: T): T {
  if (!isLazyText(text)) return text;
  const utf8 = L.fromChunks(function* () {
    let size = FIRST_CHUNK_SIZE;
    for (let chunk of L.toChunks(text.utf8)) {
      for (; chunk.length > size; size *= 2) {
        yield B.take(chunk, size);
        chunk = B.drop(chunk, size);
      }
      yield chunk;
    }
  });
  return LazyText.ofValid(utf8) as T;
}

export function* codePoints(text: AnyText): Generator<string, undefined> {
  for (const chunk of stringsOf(inGrowingChunks(text))) yield* chunk;
}

/** Applies `rewrite` to the chunks of `text`, and returns the result as text of the same flavour. */
export function rewritten<T extends AnyText>(
  text: T,
  rewrite: (chunks: Iterable<string>) => Iterable<string>,
): Same<T> {
  const pieces = (): Iterable<string> => rewrite(stringsOf(text));
  return (isLazyText(text) ? lazyTextOf(pieces) : [...pieces()].join('')) as Same<T>;
}

/**
 * Returns the UTF-16 index that is `count` code points after `from`, or the length if the text ends
 * first.
 */
export function advance(text: string, from: number, count: number): number {
  let at = from;
  for (; count > 0 && at < text.length; count--) at += isHighSurrogate(text.charCodeAt(at)) ? 2 : 1;
  return at;
}

/** Returns the UTF-16 index that is `count` code points before `from`, or 0 if there are fewer. */
export function retreat(text: string, from: number, count: number): number {
  let at = from;
  for (; count > 0 && at > 0; count--) at -= isLowSurrogate(text.charCodeAt(at - 1)) ? 2 : 1;
  return at;
}

/** Splits a string at a UTF-16 index, which must be between code points. */
export function stringHalves<T extends AnyText>(text: string, at: number): Pair<Same<T>> {
  return [text.slice(0, at) as Same<T>, text.slice(at) as Same<T>];
}

/** Wraps the two halves of UTF-8 bytes as lazy text. They must have been split between code points. */
export function lazyHalves<T extends AnyText>([before, after]: Pair<L.LazyByteString>): Pair<
  Same<T>
> {
  return [LazyText.ofValid(before) as Same<T>, LazyText.ofValid(after) as Same<T>];
}

/** Returns the UTF-8 bytes of `text`. Lazy text is not read. */
export function utf8Of(text: AnyText, caller: string): L.Bytes {
  return isLazyText(text) ? text.utf8 : B.utf8(checkText(text, caller));
}

/** Returns whether `pieces` is an array of strings. A single text throws, although it is iterable too. */
export function areStrict(pieces: Iterable<AnyText>, caller: string): pieces is readonly string[] {
  if (Array.isArray(pieces)) return !pieces.some(isLazyText);
  const given: unknown = pieces;
  if (typeof given === 'object' && given !== null && Symbol.iterator in given && !isLazyText(given))
    return false;
  throw invalidArgument(caller, 'an array or other iterable of texts', pieces);
}

export function checkPredicate(test: CodePointPredicate, caller: string): CodePointPredicate {
  if (typeof test !== 'function') throw invalidArgument(caller, 'a function', test);
  return test;
}

/** UTF-8 marks where each character starts, so a search by bytes never matches part of one. */
export function needleBytes(needle: AnyText): ByteString {
  return B.utf8(needleText(needle));
}

export function needleText(needle: AnyText): Text {
  return isLazyText(needle) ? needle.toString() : checkText(needle, 'needle');
}

export function separatorText(separator: AnyText): Text {
  const text = needleText(separator);
  if (text === '') throw invalidArgument('search', 'a needle that is not empty', text);
  return text;
}

export const isWhitespace: CodePointPredicate = (char) => /\p{White_Space}/u.test(char);
