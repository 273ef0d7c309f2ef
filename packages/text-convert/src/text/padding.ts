// Widths count code points, not a terminal's columns. Lazy text is read up to `width` at the call.
import * as B from '@bytestring/bytes-core';
import { checkCount, invalidArgument } from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import { isLazyText, LazyText } from '../types/lazy-text.js';
import { checkText } from '../types/text.js';
import type { AnyText, Same } from './common.js';
import { length } from './queries.js';
import { take } from './slicing.js';

/** The most code points in a chunk of lazy padding. */
const FILL_CHUNK = 4096;

function lazyFill(fill: string, count: number): L.LazyByteString {
  if (count === 0) return L.empty;
  const chunk = B.utf8(fill.repeat(Math.min(count, FILL_CHUNK)));
  return L.take(L.cycle(chunk), count * B.utf8(fill).length);
}

/** Pads `text`, with the share `onLeft` of the fill, rounded up, before it. */
function pad<T extends AnyText>(
  text: T,
  width: number,
  fill: string,
  onLeft: number,
  caller: string,
): Same<T> {
  if (checkCount(width, caller) === Infinity)
    throw invalidArgument(caller, 'a finite width', width);
  if (length(checkText(fill, caller)) !== 1)
    throw invalidArgument(caller, 'one code point to fill with', fill);
  const missing = Math.max(width - length(take(text, width)), 0);
  const left = Math.ceil(missing * onLeft);
  if (!isLazyText(text))
    return [fill.repeat(left), text, fill.repeat(missing - left)].join('') as Same<T>;
  const utf8 = L.concat([lazyFill(fill, left), text.utf8, lazyFill(fill, missing - left)]);
  return LazyText.ofValid(utf8) as Same<T>;
}

/**
 * `text`, then the code point `fill` until there are `width` code points. Longer text is not cut.
 *
 * @example
 * justifyLeft('😻', 3, '.'); // => '😻..'
 */
export function justifyLeft<T extends AnyText>(text: T, width: number, fill: string): Same<T> {
  return pad(text, width, fill, 0, 'justifyLeft');
}

/**
 * `text`, after enough of the code point `fill` to make `width` code points. Longer text is not cut.
 *
 * @example
 * justifyRight('7', 3, '0'); // => '007'
 */
export function justifyRight<T extends AnyText>(text: T, width: number, fill: string): Same<T> {
  return pad(text, width, fill, 1, 'justifyRight');
}

/**
 * `text`, amid enough of the code point `fill` to make `width` code points. An odd one goes on the
 * left. Longer text is not cut.
 *
 * @example
 * center('ab', 5, '*'); // => '**ab*'
 */
export function center<T extends AnyText>(text: T, width: number, fill: string): Same<T> {
  return pad(text, width, fill, 0.5, 'center');
}
