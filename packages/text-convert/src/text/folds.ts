// These functions read lazy text to its end. Those that work from the right keep all of it in memory.
import { checkFunction } from '../arguments.js';
import { type AnyText, stringsOf } from './common.js';
import { checkReturned } from './mapping.js';
import { reverse } from './transforms.js';

/**
 * Combines the code points from the left, starting with `initial`. Lazy text is read in constant memory.
 *
 * @example
 * foldl('a😻', (acc, char) => `(${acc}${char})`, ''); // => '((a)😻)'
 */
export function foldl<A>(text: AnyText, step: (acc: A, char: string) => A, initial: A): A {
  checkFunction(step, 'foldl');
  let acc = initial;
  for (const chunk of stringsOf(text)) for (const char of chunk) acc = step(acc, char);
  return acc;
}

/**
 * Combines the code points from the right, starting with `initial`. It keeps all of a lazy text in
 * memory.
 *
 * @example
 * foldr('a😻', (char, acc) => `(${char}${acc})`, ''); // => '(a(😻))'
 */
export function foldr<A>(text: AnyText, step: (char: string, acc: A) => A, initial: A): A {
  checkFunction(step, 'foldr');
  return foldl(reverse(text), (acc, char) => step(char, acc), initial);
}

function foldFromFirst(
  text: AnyText,
  step: (acc: string, char: string) => string,
  caller: string,
): string | undefined {
  return foldl<string | undefined>(
    text,
    (acc, char) => (acc === undefined ? char : checkReturned(step(acc, char), caller)),
    undefined,
  );
}

/**
 * Like `foldl`, but starts from the first code point, and `step` must return one code point. Returns
 * `undefined` for empty text.
 *
 * @example
 * foldl1('--😻a', (acc, char) => (acc === '-' ? char : acc)); // => '😻'
 */
export function foldl1(
  text: AnyText,
  step: (acc: string, char: string) => string,
): string | undefined {
  checkFunction(step, 'foldl1');
  return foldFromFirst(text, step, 'foldl1');
}

/**
 * Like `foldr`, but starts from the last code point, and `step` must return one code point. Returns
 * `undefined` for empty text.
 *
 * @example
 * foldr1('a😻--', (char, acc) => (acc === '-' ? char : acc)); // => '😻'
 */
export function foldr1(
  text: AnyText,
  step: (char: string, acc: string) => string,
): string | undefined {
  checkFunction(step, 'foldr1');
  return foldFromFirst(reverse(text), (acc, char) => step(char, acc), 'foldr1');
}

/** Compares by code point. The `<` operator would put U+10000 before U+FFFF. */
const isBefore = (a: string, b: string): boolean => a.codePointAt(0)! < b.codePointAt(0)!;

/**
 * Returns the code point with the largest number, or `undefined` for empty text.
 *
 * @example
 * maximum('a😻\uffff'); // => '😻'
 */
export function maximum(text: AnyText): string | undefined {
  return foldl1(text, (max, char) => (isBefore(max, char) ? char : max));
}

/**
 * Returns the code point with the smallest number, or `undefined` for empty text.
 *
 * @example
 * minimum('bZa'); // => 'Z'
 */
export function minimum(text: AnyText): string | undefined {
  return foldl1(text, (min, char) => (isBefore(char, min) ? char : min));
}
