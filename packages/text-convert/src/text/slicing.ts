import type { Pair } from '@bytestring/bytes-core';
import { checkCount } from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import { isLazyText, LazyText, lazyTextOf } from '../types/lazy-text.js';
import { checkText, isHighSurrogate } from '../types/text.js';
import {
  type AnyText,
  chunksOf,
  type CodePointPredicate,
  isWhitespace,
  type Same,
} from './common.js';
import { findIndex } from './queries.js';

/** How many bytes the first `count` code points take. It reads no further. */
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

/** The first `count` code points, and the rest. O(count). */
export function splitAt<T extends AnyText>(text: T, count: number): Pair<Same<T>> {
  checkCount(count, 'splitAt');
  if (isLazyText(text)) {
    const [before, after] = L.splitAt(
      text.utf8,
      count === Infinity ? count : byteLength(text, count),
    );
    return [LazyText.ofValid(before) as Same<T>, LazyText.ofValid(after) as Same<T>];
  }
  const whole = checkText(text, 'splitAt');
  let at = 0;
  for (; count > 0 && at < whole.length; count--)
    at += isHighSurrogate(whole.charCodeAt(at)) ? 2 : 1;
  return [whole.slice(0, at) as Same<T>, whole.slice(at) as Same<T>];
}

/**
 * The first `count` code points.
 *
 * @example
 * take('😻😻', 1); // => '😻'
 */
export function take<T extends AnyText>(text: T, count: number): Same<T> {
  return splitAt(text, count)[0];
}

/** All but the first `count` code points. */
export function drop<T extends AnyText>(text: T, count: number): Same<T> {
  return splitAt(text, count)[1];
}

/** The longest prefix whose code points pass, and the rest. */
export function span<T extends AnyText>(text: T, test: CodePointPredicate): Pair<Same<T>> {
  const at = findIndex(text, (char) => !test(char));
  return splitAt(text, at < 0 ? Infinity : at);
}

/** Text of the flavour of `text`, from what `rewrite` makes of its chunks. */
function rewritten<T extends AnyText>(
  text: T,
  rewrite: (chunks: Iterable<string>) => Iterable<string>,
): Same<T> {
  const pieces = (): Iterable<string> => rewrite(chunksOf(text));
  return (isLazyText(text) ? lazyTextOf(pieces) : [...pieces()].join('')) as Same<T>;
}

/** The code points that pass. */
export function filter<T extends AnyText>(text: T, test: CodePointPredicate): Same<T> {
  return rewritten(text, function* (chunks) {
    for (const chunk of chunks)
      yield Array.from(chunk)
        .filter((char) => test(char))
        .join('');
  });
}

/** Without leading Unicode whitespace. */
export function stripStart<T extends AnyText>(text: T): Same<T> {
  return span(text, isWhitespace)[1];
}

/** Without trailing Unicode whitespace. */
export function stripEnd<T extends AnyText>(text: T): Same<T> {
  return rewritten(text, function* (chunks) {
    let held = '';
    for (const chunk of chunks) {
      let end = chunk.length;
      while (end > 0 && isWhitespace(chunk[end - 1]!)) end--;
      if (end > 0) yield held + chunk.slice(0, end);
      held = (end > 0 ? '' : held) + chunk.slice(end);
    }
  });
}

/**
 * Without Unicode whitespace at either end.
 *
 * @example
 * strip('\u00a0voilà\n'); // => 'voilà'
 */
export function strip<T extends AnyText>(text: T): Same<T> {
  return stripEnd<AnyText>(stripStart(text)) as Same<T>;
}
