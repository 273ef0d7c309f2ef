// Cuts from the end. All but `unsnoc` leave lazy text unread until the result is read.
import { checkCount } from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import { isLazyText, LazyText } from '../types/lazy-text.js';
import { checkText, isLowSurrogate } from '../types/text.js';
import {
  advance,
  type AnyText,
  checkTest,
  type CodePointPredicate,
  rewritten,
  type Same,
} from './common.js';
import { length } from './queries.js';

/** Yields what precedes some suffix as soon as that is certain, and returns the suffix. */
type Cut = Generator<string, string[]>;

/** The index in UTF-16 units that is `count` code points before `from`, or 0. */
function retreat(text: string, from: number, count: number): number {
  let at = from;
  for (; count > 0 && at > 0; count--) at -= isLowSurrogate(text.charCodeAt(at - 1)) ? 2 : 1;
  return at;
}

function* beforeLast(chunks: Iterable<string>, count: number): Cut {
  // A queue of two stacks: the next text to leave is at the end of `older`.
  let older: string[] = [];
  let newer: string[] = [];
  let excess = -Math.max(count, 0);
  for (const chunk of chunks) {
    newer.push(chunk);
    excess += length(chunk);
    while (excess > 0) {
      if (older.length === 0) [older, newer] = [newer.reverse(), older];
      const oldest = older.pop()!;
      const leaving = oldest.slice(0, advance(oldest, 0, excess));
      if (leaving.length < oldest.length) older.push(oldest.slice(leaving.length));
      excess -= length(leaving);
      yield leaving;
    }
  }
  return older.reverse().concat(newer);
}

function* beforePassing(chunks: Iterable<string>, test: CodePointPredicate): Cut {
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

function suffixOf(cut: Cut): string[] {
  for (;;) {
    const step = cut.next();
    if (step.done) return step.value;
  }
}

/**
 * The last `count` code points. Reading a lazy result makes one pass, and holds about that many.
 *
 * @example
 * takeEnd('ab😻', 2); // => 'b😻'
 */
export function takeEnd<T extends AnyText>(text: T, count: number): Same<T> {
  checkCount(count, 'takeEnd');
  if (isLazyText(text))
    return rewritten(text, (chunks) => (count > 0 ? suffixOf(beforeLast(chunks, count)) : []));
  const whole = checkText(text, 'takeEnd');
  return whole.slice(retreat(whole, whole.length, count)) as Same<T>;
}

/**
 * All but the last `count` code points. A lazy result reads that many ahead.
 *
 * @example
 * dropEnd('ab😻', 1); // => 'ab'
 */
export function dropEnd<T extends AnyText>(text: T, count: number): Same<T> {
  checkCount(count, 'dropEnd');
  if (isLazyText(text)) return rewritten(text, (chunks) => beforeLast(chunks, count));
  const whole = checkText(text, 'dropEnd');
  return whole.slice(0, retreat(whole, whole.length, count)) as Same<T>;
}

/**
 * The longest suffix whose code points pass. Reading a lazy result makes one pass.
 *
 * @example
 * takeWhileEnd('a/b/c.txt', (char) => char !== '/'); // => 'c.txt'
 */
export function takeWhileEnd<T extends AnyText>(text: T, test: CodePointPredicate): Same<T> {
  checkTest(test, 'takeWhileEnd');
  return rewritten(text, (chunks) => suffixOf(beforePassing(chunks, test)));
}

/**
 * What precedes the longest suffix whose code points pass. A lazy result holds the current run of
 * such code points.
 *
 * @example
 * dropWhileEnd('1.500', (char) => char === '0'); // => '1.5'
 */
export function dropWhileEnd<T extends AnyText>(text: T, test: CodePointPredicate): Same<T> {
  checkTest(test, 'dropWhileEnd');
  return rewritten(text, (chunks) => beforePassing(chunks, test));
}

/**
 * All but the last code point, and that code point; or `undefined` when empty. Lazy text is read to
 * its end now.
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
