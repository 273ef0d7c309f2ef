import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { isLazyText, type LazyText } from '../types/lazy-text.js';
import { checkText, type Text } from '../types/text.js';

/** Strict or lazy text. A string with a lone surrogate throws. */
export type AnyText = string | LazyText;

/** Text of the same flavour as `T`. */
export type Same<T extends AnyText> = T extends LazyText ? LazyText : Text;

/** An array of strict text, or lazy text on demand. */
export type Pieces<T extends AnyText> = T extends LazyText ? Iterable<LazyText> : Text[];

/** A test of one code point, given as a string. */
export type CodePointPredicate = (char: string) => boolean;

export function chunksOf(text: AnyText): Iterable<string> {
  return isLazyText(text) ? text.chunks() : [checkText(text, 'text')];
}

export function* codePoints(text: AnyText): Generator<string> {
  for (const chunk of chunksOf(text)) yield* chunk;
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
