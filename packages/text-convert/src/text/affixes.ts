// Listing the prefixes and suffixes of a text.
import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { isLazyText, LazyText } from '../types/lazy-text.js';
import { checkText } from '../types/text.js';
import { type AnyText, codePoints, type Pieces } from './common.js';

/** Yields the position of each code point, and then of the end. `sizeOf` measures a code point. */
function* boundaries(text: AnyText, sizeOf: (char: string) => number): Generator<number> {
  let at = 0;
  yield at;
  for (const char of codePoints(text)) yield (at += sizeOf(char));
}

function slicesOf(text: string, slice: (at: number) => string): string[] {
  return Array.from(
    boundaries(text, (char) => char.length),
    slice,
  );
}

/**
 * Returns every prefix, shortest first, so there is always at least one. Lazy text may be endless.
 *
 * @example
 * inits('a😻'); // => ['', 'a', 'a😻']
 */
export function inits<T extends AnyText>(text: T): Pieces<T>;
export function inits(text: AnyText): Iterable<AnyText> {
  if (!isLazyText(text)) return slicesOf(checkText(text, 'inits'), (at) => text.slice(0, at));
  return {
    *[Symbol.iterator]() {
      for (const at of boundaries(text, (char) => B.utf8(char).length))
        yield LazyText.ofValid(L.take(text.utf8, at));
    },
  };
}

/**
 * Returns every suffix, longest first, so there is always at least one. Lazy text may be endless.
 *
 * @example
 * tails('a😻'); // => ['a😻', '😻', '']
 */
export function tails<T extends AnyText>(text: T): Pieces<T>;
export function tails(text: AnyText): Iterable<AnyText> {
  if (!isLazyText(text)) return slicesOf(checkText(text, 'tails'), (at) => text.slice(at));
  return {
    *[Symbol.iterator]() {
      for (const suffix of L.tails(text.utf8)) {
        const startsMidCodePoint = ((L.head(suffix) ?? 0) & 0xc0) === 0x80;
        if (!startsMidCodePoint) yield LazyText.ofValid(suffix);
      }
    },
  };
}
