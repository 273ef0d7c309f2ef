// Combining several texts position by position. The result is lazy if any of the texts is lazy.
import type { Pair } from '@bytestring/bytes-core';
import { checkFunction } from '../arguments.js';
import { isLazyText, type LazyText, lazyTextOf } from '../types/lazy-text.js';
import { checkText, type Text } from '../types/text.js';
import {
  type AnyText,
  areStrict,
  codePoints,
  inGrowingChunks,
  type Same,
  stringsOf,
} from './common.js';
import { blocksOf, checkReturned } from './mapping.js';

/** Checks a string at once, although it may be read only later. Lazy text is not read. */
function checked(text: AnyText, caller: string): AnyText {
  return isLazyText(text) ? text : checkText(text, caller);
}

/** Checks both texts, and returns whether either is lazy. */
function eitherIsLazy(a: AnyText, b: AnyText, caller: string): boolean {
  return [checked(a, caller), checked(b, caller)].some(isLazyText);
}

function combined<R>(
  a: AnyText,
  b: AnyText,
  fn: (a: string, b: string) => R,
  caller: string,
): Iterable<R> {
  const isLazy = eitherIsLazy(a, b, caller);
  function* results(): Generator<R> {
    const others = codePoints(b);
    for (const char of codePoints(a)) {
      const other = others.next().value;
      if (other === undefined) return;
      yield fn(char, other);
    }
  }
  return isLazy ? { [Symbol.iterator]: results } : [...results()];
}

/**
 * Returns the pairs of code points at the same position, up to the end of the shorter text. The result is
 * an array for two strings, and is computed on demand if either text is lazy.
 *
 * @example
 * zip('a😻c', '12'); // => [['a', '1'], ['😻', '2']]
 */
export function zip(a: string, b: string): Pair<string>[];
export function zip(a: AnyText, b: AnyText): Iterable<Pair<string>>;
export function zip(a: AnyText, b: AnyText): Iterable<Pair<string>> {
  return combined(a, b, (x, y) => [x, y], 'zip');
}

/**
 * Like `zip`, but returns the result of `fn` for each pair. To get text, as from Haskell's `zipWith`, use
 * `packZipWith`.
 *
 * @example
 * zipWith('a😻c', 'a😺', (x, y) => x === y); // => [true, false]
 */
export function zipWith<R>(a: string, b: string, fn: (a: string, b: string) => R): R[];
export function zipWith<R>(a: AnyText, b: AnyText, fn: (a: string, b: string) => R): Iterable<R>;
export function zipWith<R>(a: AnyText, b: AnyText, fn: (a: string, b: string) => R): Iterable<R> {
  checkFunction(fn, 'zipWith');
  return combined(a, b, fn, 'zipWith');
}

/** Yields pairs of blocks with equally many code points. A chunk is read only when it is needed. */
function* alignedBlocks(a: AnyText, b: AnyText): Generator<Pair<string[]>> {
  const others = blocksOf(stringsOf(inGrowingChunks(b)));
  let right: string[] = [];
  for (const block of blocksOf(stringsOf(inGrowingChunks(a)))) {
    for (const left = Array.from(block); left.length > 0;) {
      if (right.length === 0) {
        const next = others.next();
        if (next.done) return;
        right = Array.from(next.value);
      }
      const count = Math.min(left.length, right.length);
      yield [left.splice(0, count), right.splice(0, count)];
    }
  }
}

/**
 * Like `zipWith`, but `fn` must return one code point, and the result is text. It is lazy if either
 * argument is lazy, and may then be endless.
 *
 * @example
 * packZipWith('a😻cd', '..#', (char, mask) => (mask === '#' ? mask : char)); // => 'a😻#'
 */
export function packZipWith<T extends AnyText, U extends AnyText>(
  a: T,
  b: U,
  fn: (a: string, b: string) => string,
): T extends LazyText ? LazyText : Same<U>;
export function packZipWith(a: AnyText, b: AnyText, fn: (a: string, b: string) => string): AnyText {
  checkFunction(fn, 'packZipWith');
  const isLazy = eitherIsLazy(a, b, 'packZipWith');
  function* blocks(): Generator<string> {
    for (const [left, right] of alignedBlocks(a, b))
      yield left.map((char, i) => checkReturned(fn(char, right[i]!), 'packZipWith')).join('');
  }
  return isLazy ? lazyTextOf(blocks) : [...blocks()].join('');
}

function* columnsOf(rows: readonly AnyText[]): Generator<string> {
  for (let unfinished = rows.map(codePoints); ;) {
    const column: string[] = [];
    unfinished = unfinished.filter((row) => {
      const char = row.next().value;
      if (char !== undefined) column.push(char);
      return char !== undefined;
    });
    if (column.length === 0) return;
    yield column.join('');
  }
}

/**
 * Returns the columns of `rows`. A short row adds nothing to later columns. For an array of strings, the
 * result is an array of strict text. For any other array or iterable, the columns are lazy text and are
 * computed on demand. A row may then be endless, but the number of rows must be finite.
 *
 * @example
 * transpose(['a😻c', '12']); // => ['a1', '😻2', 'c']
 */
export function transpose(rows: readonly string[]): Text[];
export function transpose(rows: Iterable<LazyText>): Iterable<LazyText>;
export function transpose(rows: Iterable<AnyText>): Iterable<Text | LazyText>;
export function transpose(rows: Iterable<AnyText>): Iterable<AnyText> {
  const isStrict = areStrict(rows, 'transpose');
  const all = Array.from(rows, (row) => checked(row, 'transpose'));
  if (isStrict) return [...columnsOf(all)];
  return {
    *[Symbol.iterator]() {
      for (const column of columnsOf(all)) yield lazyTextOf(() => [column]);
    },
  };
}
