// Slicing from the end. Except for `unsnoc`, these functions do not read lazy text until the result is
// read.
import { checkCount } from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import { isLazyText, LazyText } from '../types/lazy-text.js';
import { checkText } from '../types/text.js';
import {
  advance,
  type AnyText,
  checkPredicate,
  type CodePointPredicate,
  retreat,
  rewritten,
  type Same,
} from './common.js';
import { length } from './queries.js';

/**
 * Yields the text before a suffix as soon as that text is known not to be in the suffix, and returns the
 * suffix.
 */
type SuffixSplitter = Generator<string, string[]>;

function* splitOffLast(chunks: Iterable<string>, count: number): SuffixSplitter {
  // A queue made of two stacks. The oldest text is at the end of `older`.
  let older: string[] = [];
  let newer: string[] = [];
  let excess = -Math.max(count, 0);
  for (const chunk of chunks) {
    newer.push(chunk);
    excess += length(chunk);
    while (excess > 0) {
      if (older.length === 0) [older, newer] = [newer.reverse(), older];
      const oldest = older.pop()!;
      const released = oldest.slice(0, advance(oldest, 0, excess));
      if (released.length < oldest.length) older.push(oldest.slice(released.length));
      excess -= length(released);
      yield released;
    }
  }
  return older.reverse().concat(newer);
}

function* splitOffMatching(chunks: Iterable<string>, test: CodePointPredicate): SuffixSplitter {
  let run: string[] = [];
  for (const chunk of chunks) {
    let end = chunk.length;
    while (end > 0) {
      const start = retreat(chunk, end, 1);
      if (!test(chunk.slice(start, end))) break;
      end = start;
    }
    if (end > 0) {
      yield* run;
      yield chunk.slice(0, end);
      run = [];
    }
    run.push(chunk.slice(end));
  }
  return run;
}

function suffixOf(splitter: SuffixSplitter): string[] {
  for (;;) {
    const step = splitter.next();
    if (step.done) return step.value;
  }
}

/**
 * Returns the last `count` code points. Reading a lazy result makes one pass over the text, and keeps
 * about `count` code points in memory.
 *
 * @example
 * takeEnd('ab😻', 2); // => 'b😻'
 */
export function takeEnd<T extends AnyText>(text: T, count: number): Same<T> {
  checkCount(count, 'takeEnd');
  if (isLazyText(text))
    return rewritten(text, (chunks) => (count > 0 ? suffixOf(splitOffLast(chunks, count)) : []));
  const whole = checkText(text, 'takeEnd');
  return whole.slice(retreat(whole, whole.length, count)) as Same<T>;
}

/**
 * Returns all but the last `count` code points. A lazy result reads `count` code points ahead.
 *
 * @example
 * dropEnd('ab😻', 1); // => 'ab'
 */
export function dropEnd<T extends AnyText>(text: T, count: number): Same<T> {
  checkCount(count, 'dropEnd');
  if (isLazyText(text)) return rewritten(text, (chunks) => splitOffLast(chunks, count));
  const whole = checkText(text, 'dropEnd');
  return whole.slice(0, retreat(whole, whole.length, count)) as Same<T>;
}

/**
 * Returns the longest suffix whose code points pass `test`. Reading a lazy result makes one pass over
 * the text.
 *
 * @example
 * takeWhileEnd('a/b/c.txt', (char) => char !== '/'); // => 'c.txt'
 */
export function takeWhileEnd<T extends AnyText>(text: T, test: CodePointPredicate): Same<T> {
  checkPredicate(test, 'takeWhileEnd');
  return rewritten(text, (chunks) => suffixOf(splitOffMatching(chunks, test)));
}

/**
 * Removes the longest suffix whose code points pass `test`. A lazy result keeps the current run of such
 * code points in memory.
 *
 * @example
 * dropWhileEnd('1.500', (char) => char === '0'); // => '1.5'
 */
export function dropWhileEnd<T extends AnyText>(text: T, test: CodePointPredicate): Same<T> {
  checkPredicate(test, 'dropWhileEnd');
  return rewritten(text, (chunks) => splitOffMatching(chunks, test));
}

/**
 * Returns the text without its last code point, and that code point. Returns `undefined` for empty text.
 * The call reads lazy text to its end.
 *
 * @example
 * unsnoc('ab😻'); // => ['ab', '😻']
 */
export function unsnoc<T extends AnyText>(text: T): readonly [Same<T>, string] | undefined {
  if (!isLazyText(text)) {
    const char: string = takeEnd(checkText(text, 'unsnoc'), 1);
    return char === '' ? undefined : [text.slice(0, -char.length) as Same<T>, char];
  }
  const tail = L.cache(L.takeEnd(text.utf8, 4));
  const start = L.findLastIndex(tail, (byte) => (byte & 0xc0) !== 0x80);
  if (start < 0) return undefined;
  const char = L.toStrict(L.drop(tail, start));
  return [LazyText.ofValid(L.dropEnd(text.utf8, char.length)) as Same<T>, char.toString()];
}

/** Returns the last code point, or `undefined` for empty text. The call reads lazy text to its end. */
export function last(text: AnyText): string | undefined {
  return unsnoc(text)?.[1];
}
