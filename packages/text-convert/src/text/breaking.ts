// Cuts at a needle. A well-formed needle matches only whole code points, in UTF-16 and in UTF-8.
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
 * Splits before the first `needle`. Without a match, the second half is empty; with an empty needle,
 * the first is. Lazy text is not read until a half is.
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
 * Splits after the last `needle`. Without a match, the first half is empty; with an empty needle,
 * the second is. O(n + m). Lazy text is read to its end now.
 *
 * @example
 * breakOnEnd('a::b::c', '::'); // => ['a::b::', 'c']
 */
export function breakOnEnd<T extends AnyText>(text: T, needle: AnyText): Pair<Same<T>> {
  const wanted = needleBytes(needle);
  const endOf = (start: number): number => (start < 0 ? 0 : start + wanted.length);
  if (isLazyText(text))
    return lazyHalves<T>(L.splitAt(text.utf8, endOf(L.lastIndexOf(text.utf8, wanted))));
  // A string's own `lastIndexOf` takes O(n × m).
  const bytes = B.utf8(checkText(text, 'breakOnEnd'));
  const after = B.drop(bytes, endOf(B.lastIndexOf(bytes, wanted))).toString();
  return stringHalves<T>(text, text.length - after.length);
}

/**
 * The whole text split before each `needle` in turn, without overlaps: an array for strict text, and
 * on demand for lazy text. An empty needle throws.
 *
 * @example
 * breakOnAll('a/b/c', '/'); // => [['a', '/b/c'], ['a/b', '/c']]
 */
export function breakOnAll<T extends AnyText>(
  text: T,
  needle: AnyText,
): T extends LazyText ? Iterable<Pair<LazyText>> : Pair<Text>[];
export function breakOnAll(text: AnyText, needle: AnyText): Iterable<Pair<AnyText>> {
  const wanted = separatorText(needle);
  if (isLazyText(text)) {
    const starts = L.indices(text.utf8, B.utf8(wanted));
    return {
      *[Symbol.iterator]() {
        for (const start of starts) yield lazyHalves(L.splitAt(text.utf8, start));
      },
    };
  }
  const pairs = [];
  let at = checkText(text, 'breakOnAll').indexOf(wanted);
  for (; at >= 0; at = text.indexOf(wanted, at + wanted.length)) pairs.push(stringHalves(text, at));
  return pairs;
}

/**
 * What precedes and what follows the first `separator`, or `undefined` without one. An empty
 * separator matches at the start. Lazy text is read up to the match now.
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
  const wanted = needleText(separator);
  const at = checkText(text, 'splitOnce').indexOf(wanted);
  if (at < 0) return undefined;
  return [text.slice(0, at) as Same<T>, text.slice(at + wanted.length) as Same<T>];
}
