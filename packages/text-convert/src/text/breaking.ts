// Splitting text at a needle. A well-formed needle matches only whole code points, in UTF-16 and in
// UTF-8.
import * as B from '@bytestring/bytes-core';
import type { Pair } from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { isLazyText, type LazyText } from '../types/lazy-text.js';
import { checkText, type Text } from '../types/text.js';
import {
  type AnyText,
  lazyHalves,
  needleBytes,
  needleText,
  type Same,
  separatorText,
  stringHalves,
} from './common.js';

/**
 * Splits before the first `needle`. Without a match, the second half is empty. With an empty needle, the
 * first half is empty. Lazy text is not read until one of the halves is read.
 *
 * @example
 * breakOn('a::b::c', '::'); // => ['a', '::b::c']
 */
export function breakOn<T extends AnyText>(text: T, needle: AnyText): Pair<Same<T>> {
  if (isLazyText(text)) return lazyHalves<T>(L.breakOn(text.utf8, needleBytes(needle)));
  const at = checkText(text, 'breakOn').indexOf(needleText(needle));
  return stringHalves<T>(text, at < 0 ? text.length : at);
}

/**
 * Splits after the last `needle`. Without a match, the first half is empty. With an empty needle, the
 * second half is empty. O(n + m). The call reads lazy text to its end.
 *
 * @example
 * breakOnEnd('a::b::c', '::'); // => ['a::b::', 'c']
 */
export function breakOnEnd<T extends AnyText>(text: T, needle: AnyText): Pair<Same<T>> {
  const target = needleBytes(needle);
  const endOf = (start: number): number => (start < 0 ? 0 : start + target.length);
  if (isLazyText(text))
    return lazyHalves<T>(L.splitAt(text.utf8, endOf(L.lastIndexOf(text.utf8, target))));
  // A string's own `lastIndexOf` takes O(n × m).
  const bytes = B.utf8(checkText(text, 'breakOnEnd'));
  const after = B.drop(bytes, endOf(B.lastIndexOf(bytes, target))).toString();
  return stringHalves<T>(text, text.length - after.length);
}

/**
 * Returns a pair for each non-overlapping occurrence of `needle`: the whole text, split before that
 * occurrence. The result is an array for strict text, and is computed on demand for lazy text. An empty
 * needle throws.
 *
 * @example
 * breakOnAll('a/b/c', '/'); // => [['a', '/b/c'], ['a/b', '/c']]
 */
export function breakOnAll<T extends AnyText>(
  text: T,
  needle: AnyText,
): T extends LazyText ? Iterable<Pair<LazyText>> : Pair<Text>[];
export function breakOnAll(text: AnyText, needle: AnyText): Iterable<Pair<AnyText>> {
  const target = separatorText(needle);
  if (isLazyText(text)) {
    const starts = L.indices(text.utf8, B.utf8(target));
    return {
      *[Symbol.iterator]() {
        for (const start of starts) yield lazyHalves(L.splitAt(text.utf8, start));
      },
    };
  }
  const pairs = [];
  let at = checkText(text, 'breakOnAll').indexOf(target);
  for (; at >= 0; at = text.indexOf(target, at + target.length)) pairs.push(stringHalves(text, at));
  return pairs;
}

/**
 * Returns the text before and after the first `separator`, or `undefined` if there is none. An empty
 * separator matches at the start. The call reads lazy text up to the match.
 *
 * @example
 * splitOnce('a=b=c', '='); // => ['a', 'b=c']
 */
export function splitOnce<T extends AnyText>(
  text: T,
  separator: AnyText,
): Pair<Same<T>> | undefined {
  if (isLazyText(text)) {
    const halves = L.splitOnce(text.utf8, needleBytes(separator));
    return halves && lazyHalves<T>(halves);
  }
  const target = needleText(separator);
  const at = checkText(text, 'splitOnce').indexOf(target);
  if (at < 0) return undefined;
  return [text.slice(0, at) as Same<T>, text.slice(at + target.length) as Same<T>];
}
