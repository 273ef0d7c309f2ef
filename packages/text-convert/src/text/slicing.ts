// Slicing from the start. Except for `takeWhile`, these functions read lazy text up to the split point
// when they are called.
import type { Pair } from '@bytestring/bytes-core';
import { checkCount } from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import { isLazyText, type LazyText } from '../types/lazy-text.js';
import { checkText } from '../types/text.js';
import {
  advance,
  type AnyText,
  checkPredicate,
  type CodePointPredicate,
  inGrowingChunks,
  lazyHalves,
  rewritten,
  type Same,
  stringHalves,
} from './common.js';
import { findIndex } from './queries.js';

/** Returns the length in bytes of the first `count` code points, without reading any further. */
function byteLength({ utf8 }: LazyText, count: number): number {
  let size = 0;
  if (count <= 0) return size;
  for (const byte of utf8) {
    if ((byte & 0xc0) === 0x80) continue;
    size += byte < 0x80 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
    if (--count === 0) break;
  }
  return size;
}

/** Returns the first `count` code points, and the rest. O(count). */
export function splitAt<T extends AnyText>(text: T, count: number): Pair<Same<T>> {
  checkCount(count, 'splitAt');
  return isLazyText(text)
    ? lazyHalves<T>(L.splitAt(text.utf8, count === Infinity ? count : byteLength(text, count)))
    : stringHalves<T>(text, advance(checkText(text, 'splitAt'), 0, count));
}

/**
 * Returns the first `count` code points.
 *
 * @example
 * take('😻😻', 1); // => '😻'
 */
export function take<T extends AnyText>(text: T, count: number): Same<T> {
  return splitAt(text, count)[0];
}

/** Returns all but the first `count` code points. */
export function drop<T extends AnyText>(text: T, count: number): Same<T> {
  return splitAt(text, count)[1];
}

/** Returns the longest prefix whose code points pass `test`, and the rest. */
export function span<T extends AnyText>(text: T, test: CodePointPredicate): Pair<Same<T>> {
  const at = findIndex(text, (char) => !test(char));
  return splitAt(text, at < 0 ? Infinity : at);
}

/**
 * Returns the longest prefix whose code points pass `test`. A lazy result may be endless.
 *
 * @example
 * takeWhile('😻😻!', (char) => char === '😻'); // => '😻😻'
 */
export function takeWhile<T extends AnyText>(text: T, test: CodePointPredicate): Same<T> {
  checkPredicate(test, 'takeWhile');
  return rewritten(inGrowingChunks(text), function* (chunks) {
    for (const chunk of chunks) {
      let end = 0;
      for (const char of chunk) {
        if (!test(char)) break;
        end += char.length;
      }
      yield chunk.slice(0, end);
      if (end < chunk.length) return;
    }
  });
}

/**
 * Removes the longest prefix whose code points pass `test`. The call reads lazy text to the end of that
 * prefix.
 *
 * @example
 * dropWhile('007', (char) => char === '0'); // => '7'
 */
export function dropWhile<T extends AnyText>(text: T, test: CodePointPredicate): Same<T> {
  return span(text, checkPredicate(test, 'dropWhile'))[1];
}

/**
 * Returns the first code point and the rest, or `undefined` for empty text. O(1) on lazy text. Each call
 * validates a whole string, so use `for…of` to iterate over a long string.
 *
 * @example
 * uncons('😻ab'); // => ['😻', 'ab']
 */
export function uncons<T extends AnyText>(text: T): readonly [string, Same<T>] | undefined {
  const [first, rest] = splitAt(text, 1);
  const char = first.toString();
  return char === '' ? undefined : [char, rest];
}

/**
 * Splits before the first code point that passes `test`. If none does, the second half is empty.
 *
 * @example
 * breakWhen('ab1c', (char) => char < 'a'); // => ['ab', '1c']
 */
export function breakWhen<T extends AnyText>(text: T, test: CodePointPredicate): Pair<Same<T>> {
  checkPredicate(test, 'breakWhen');
  return span(text, (char) => !test(char));
}
