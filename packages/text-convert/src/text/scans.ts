// Every accumulator of a scan is a code point of the result.
import { checkFunction } from '../arguments.js';
import { type AnyText, rewritten, type Same } from './common.js';
import { checkCodePoint, checkReturned, mappedBlocks } from './mapping.js';
import { reverse } from './transforms.js';

/** Without `initial`, the first code point is the first accumulator. */
function scanFromLeft<T extends AnyText>(
  text: T,
  step: (acc: string, char: string) => string,
  initial: string | undefined,
  caller: string,
): Same<T> {
  return rewritten(text, function* (chunks) {
    let acc = initial;
    const next = (char: string): string =>
      (acc = acc === undefined ? char : checkReturned(step(acc, char), caller));
    if (initial !== undefined) yield initial;
    yield* mappedBlocks(chunks, next);
  });
}

function scanFromRight<T extends AnyText>(
  text: T,
  step: (char: string, acc: string) => string,
  initial: string | undefined,
  caller: string,
): Same<T> {
  const flipped = (acc: string, char: string): string => step(char, acc);
  return reverse(scanFromLeft<AnyText>(reverse(text), flipped, initial, caller)) as Same<T>;
}

/**
 * Returns every accumulator of a left fold, `initial` first. Each must be one code point. A lazy result
 * may be endless.
 *
 * @example
 * scanl('.a..😻.', (acc, char) => (char === '.' ? acc : char), '?'); // => '??aaa😻😻'
 */
export function scanl<T extends AnyText>(
  text: T,
  step: (acc: string, char: string) => string,
  initial: string,
): Same<T> {
  checkFunction(step, 'scanl');
  return scanFromLeft(text, step, checkCodePoint(initial, 'scanl'), 'scanl');
}

/**
 * Like `scanl`, but starts from the first code point. Empty text has an empty result.
 *
 * @example
 * scanl1('a..😻.', (acc, char) => (char === '.' ? acc : char)); // => 'aaa😻😻'
 */
export function scanl1<T extends AnyText>(
  text: T,
  step: (acc: string, char: string) => string,
): Same<T> {
  checkFunction(step, 'scanl1');
  return scanFromLeft(text, step, undefined, 'scanl1');
}

/**
 * Returns every accumulator of a right fold, `initial` last. Each must be one code point. Reading a lazy
 * result keeps all the text in memory.
 *
 * @example
 * scanr('.a..😻.', (char, acc) => (char === '.' ? acc : char), '?'); // => 'aa😻😻😻??'
 */
export function scanr<T extends AnyText>(
  text: T,
  step: (char: string, acc: string) => string,
  initial: string,
): Same<T> {
  checkFunction(step, 'scanr');
  return scanFromRight(text, step, checkCodePoint(initial, 'scanr'), 'scanr');
}

/**
 * Like `scanr`, but starts from the last code point. Empty text has an empty result.
 *
 * @example
 * scanr1('.a..😻', (char, acc) => (char === '.' ? acc : char)); // => 'aa😻😻😻'
 */
export function scanr1<T extends AnyText>(
  text: T,
  step: (char: string, acc: string) => string,
): Same<T> {
  checkFunction(step, 'scanr1');
  return scanFromRight(text, step, undefined, 'scanr1');
}
