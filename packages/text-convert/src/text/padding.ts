// Widths count code points, not terminal columns. A call reads lazy text up to `width` code points.
import * as B from '@bytestring/bytes-core';
import { checkCount, invalidArgument } from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import { isLazyText, LazyText } from '../types/lazy-text.js';
import { checkText } from '../types/text.js';
import type { AnyText, Same } from './common.js';
import { length } from './queries.js';
import { take } from './slicing.js';

/** The maximum number of code points in a chunk of lazy padding. */
const MAX_FILL_CHUNK_LENGTH = 4096;

function lazyFill(fill: string, count: number): L.LazyByteString {
  if (count === 0) return L.empty;
  const chunk = B.utf8(fill.repeat(Math.min(count, MAX_FILL_CHUNK_LENGTH)));
  return L.take(L.cycle(chunk), count * B.utf8(fill).length);
}

/** Pads `text`. `leftShare` is the fraction of the padding that goes on the left, rounded up. */
function pad<T extends AnyText>(
  text: T,
  width: number,
  fill: string,
  leftShare: number,
  caller: string,
): Same<T> {
  if (checkCount(width, caller) === Infinity)
    throw invalidArgument(caller, 'a finite width', width);
  if (length(checkText(fill, caller)) !== 1)
    throw invalidArgument(caller, 'one code point to fill with', fill);
  const missing = Math.max(width - length(take(text, width)), 0);
  const left = Math.ceil(missing * leftShare);
  if (!isLazyText(text))
    return [fill.repeat(left), text, fill.repeat(missing - left)].join('') as Same<T>;
  const utf8 = L.concat([lazyFill(fill, left), text.utf8, lazyFill(fill, missing - left)]);
  return LazyText.ofValid(utf8) as Same<T>;
}

/**
 * Pads `text` on the right with the code point `fill`, to `width` code points. Longer text is not
 * truncated.
 *
 * @example
 * justifyLeft('😻', 3, '.'); // => '😻..'
 */
export function justifyLeft<T extends AnyText>(text: T, width: number, fill: string): Same<T> {
  return pad(text, width, fill, 0, 'justifyLeft');
}

/**
 * Pads `text` on the left with the code point `fill`, to `width` code points. Longer text is not
 * truncated.
 *
 * @example
 * justifyRight('7', 3, '0'); // => '007'
 */
export function justifyRight<T extends AnyText>(text: T, width: number, fill: string): Same<T> {
  return pad(text, width, fill, 1, 'justifyRight');
}

/**
 * Pads `text` on both sides with the code point `fill`, to `width` code points. If the padding is odd,
 * the left side gets one more. Longer text is not truncated.
 *
 * @example
 * center('ab', 5, '*'); // => '**ab*'
 */
export function center<T extends AnyText>(text: T, width: number, fill: string): Same<T> {
  return pad(text, width, fill, 0.5, 'center');
}
