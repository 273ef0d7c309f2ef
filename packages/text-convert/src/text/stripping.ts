import * as L from '@bytestring/bytes-lazy';
import { isLazyText, LazyText } from '../types/lazy-text.js';
import { checkText } from '../types/text.js';
import {
  type AnyText,
  checkPredicate,
  codePoints,
  type CodePointPredicate,
  isWhitespace,
  needleText,
  type Same,
  utf8Of,
} from './common.js';
import { dropWhileEnd } from './ends.js';
import { drop, dropWhile, splitAt } from './slicing.js';

/**
 * Removes the code points that pass `test` from both ends.
 *
 * @example
 * dropAround('--a-b-', (char) => char === '-'); // => 'a-b'
 */
export function dropAround<T extends AnyText>(text: T, test: CodePointPredicate): Same<T> {
  return dropWhileEnd<AnyText>(
    dropWhile(text, checkPredicate(test, 'dropAround')),
    test,
  ) as Same<T>;
}

/** Removes leading Unicode whitespace. */
export function stripStart<T extends AnyText>(text: T): Same<T> {
  return dropWhile(text, isWhitespace);
}

/** Removes trailing Unicode whitespace. */
export function stripEnd<T extends AnyText>(text: T): Same<T> {
  return dropWhileEnd(text, isWhitespace);
}

/**
 * Removes Unicode whitespace from both ends.
 *
 * @example
 * strip('\u00a0voilà\n'); // => 'voilà'
 */
export function strip<T extends AnyText>(text: T): Same<T> {
  return dropAround(text, isWhitespace);
}

/**
 * Returns the text after `prefix`, or `undefined` if `text` does not begin with it.
 *
 * @example
 * stripPrefix('--help', '--'); // => 'help'
 * stripPrefix('help', '--'); // => undefined
 */
export function stripPrefix<T extends AnyText>(text: T, prefix: AnyText): Same<T> | undefined {
  if (isLazyText(text)) {
    const rest = L.stripPrefix(text.utf8, utf8Of(prefix, 'stripPrefix'));
    return rest && (LazyText.ofValid(rest) as Same<T>);
  }
  const [whole, wanted] = [checkText(text, 'stripPrefix'), needleText(prefix)];
  return whole.startsWith(wanted) ? (whole.slice(wanted.length) as Same<T>) : undefined;
}

/**
 * Returns the text before `suffix`, or `undefined` if `text` does not end with it. The call reads lazy
 * text to its end.
 *
 * @example
 * stripSuffix('notes.txt', '.txt'); // => 'notes'
 */
export function stripSuffix<T extends AnyText>(text: T, suffix: AnyText): Same<T> | undefined {
  if (isLazyText(text)) {
    const rest = L.stripSuffix(text.utf8, utf8Of(suffix, 'stripSuffix'));
    return rest && (LazyText.ofValid(rest) as Same<T>);
  }
  const [whole, wanted] = [checkText(text, 'stripSuffix'), needleText(suffix)];
  return whole.endsWith(wanted)
    ? (whole.slice(0, whole.length - wanted.length) as Same<T>)
    : undefined;
}

/**
 * Returns the longest common prefix of two texts and the rest of each, or `undefined` if that prefix is
 * empty. The call reads lazy text up to the first difference.
 *
 * @example
 * commonPrefixes('a😻', 'a😺'); // => ['a', '😻', '😺']
 * commonPrefixes('a', 'b'); // => undefined
 */
export function commonPrefixes<T extends AnyText, U extends AnyText>(
  a: T,
  b: U,
): readonly [prefix: Same<T>, restOfA: Same<T>, restOfB: Same<U>] | undefined {
  const [left, right] = [codePoints(a), codePoints(b)];
  let shared = 0;
  for (;;) {
    const char = left.next().value;
    if (char !== right.next().value || char === undefined) break;
    shared++;
  }
  return shared === 0 ? undefined : [...splitAt(a, shared), drop(b, shared)];
}
