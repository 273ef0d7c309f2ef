import { ByteStringError } from '@bytestring/bytes-core';
import { checkCount } from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import { isLazyText } from '../types/lazy-text.js';
import { checkText, isLowSurrogate } from '../types/text.js';
import {
  type AnyText,
  checkPredicate,
  stringsOf,
  type CodePointPredicate,
  codePoints,
  needleBytes,
  needleText,
  separatorText,
} from './common.js';

/**
 * Returns the number of code points. O(n).
 *
 * @example
 * length('a😻'); // => 2
 */
export function length(text: AnyText): number {
  let total = 0;
  for (const chunk of stringsOf(text)) {
    for (let i = 0; i < chunk.length; i++) if (!isLowSurrogate(chunk.charCodeAt(i))) total++;
  }
  return total;
}

/** Whether there are no code points. */
export function isEmpty(text: AnyText): boolean {
  return isLazyText(text) ? L.isEmpty(text.utf8) : checkText(text, 'isEmpty') === '';
}

/** Returns the code point at `index`, or `undefined`. A negative index counts from the end. O(index). */
export function at(text: AnyText, index: number): string | undefined {
  let left = checkCount(index, 'at') < 0 ? length(text) + index : index;
  return left < 0 ? undefined : find(text, () => left-- === 0);
}

/** Returns the first code point, or `undefined` for empty text. */
export function head(text: AnyText): string | undefined {
  return at(text, 0);
}

/** Returns the code point at `position`. Throws if that is negative or past the end. */
export function index(text: AnyText, position: number): string {
  const char = position < 0 ? undefined : at(text, position);
  if (char !== undefined) return char;
  throw new ByteStringError('OUT_OF_RANGE', `index: there is no code point at index ${position}.`, {
    offset: position,
  });
}

/** Returns the first code point that passes `test`, or `undefined`. */
export function find(text: AnyText, test: CodePointPredicate): string | undefined {
  for (const char of codePoints(text)) if (test(char)) return char;
  return undefined;
}

/** Whether any code point passes `test`. The result is `false` for empty text. */
export function some(text: AnyText, test: CodePointPredicate): boolean {
  return find(text, checkPredicate(test, 'some')) !== undefined;
}

/** Whether all code points pass `test`. The result is `true` for empty text. */
export function every(text: AnyText, test: CodePointPredicate): boolean {
  checkPredicate(test, 'every');
  return !some(text, (char) => !test(char));
}

/** Returns the index, in code points, of the first code point that passes `test`, or -1. */
export function findIndex(text: AnyText, test: CodePointPredicate): number {
  let position = 0;
  for (const char of codePoints(text)) {
    if (test(char)) return position;
    position++;
  }
  return -1;
}

/** Counts the non-overlapping occurrences of `needle`. An empty needle throws. */
export function count(text: AnyText, needle: AnyText): number {
  if (isLazyText(text)) return L.count(text.utf8, needleBytes(needle));
  return checkText(text, 'count').split(separatorText(needle)).length - 1;
}

/** Whether `text` begins with `prefix`. */
export function startsWith(text: AnyText, prefix: AnyText): boolean {
  return isLazyText(text)
    ? L.startsWith(text.utf8, needleBytes(prefix))
    : checkText(text, 'startsWith').startsWith(needleText(prefix));
}

/** Whether `text` ends with `suffix`. */
export function endsWith(text: AnyText, suffix: AnyText): boolean {
  return isLazyText(text)
    ? L.endsWith(text.utf8, needleBytes(suffix))
    : checkText(text, 'endsWith').endsWith(needleText(suffix));
}

/** Whether `text` contains `needle`. */
export function includes(text: AnyText, needle: AnyText): boolean {
  return isLazyText(text)
    ? L.includes(text.utf8, needleBytes(needle))
    : checkText(text, 'includes').includes(needleText(needle));
}
