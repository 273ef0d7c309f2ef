import type { Pair } from '@bytestring/bytes-core';
import {
  advance,
  type AnyText,
  checkPredicate,
  type CodePointPredicate,
  rewritten,
  type Same,
} from './common.js';

/** How many code points `reverse` puts in an array at a time. */
const BLOCK_LENGTH = 4096;

/** Keeps only the code points that pass `test`. */
export function filter<T extends AnyText>(text: T, test: CodePointPredicate): Same<T> {
  return rewritten(text, function* (chunks) {
    for (const chunk of chunks)
      yield Array.from(chunk)
        .filter((char) => test(char))
        .join('');
  });
}

/**
 * Returns the code points that pass `test`, and those that do not. Each half makes its own pass.
 *
 * @example
 * partition('a1b2', (char) => char >= 'a'); // => ['ab', '12']
 */
export function partition<T extends AnyText>(text: T, test: CodePointPredicate): Pair<Same<T>> {
  checkPredicate(test, 'partition');
  return [filter(text, test), filter(text, (char) => !test(char))];
}

/**
 * Reverses the code points, so a combining mark moves to another letter. O(n). Reading a lazy result
 * keeps all the text in memory.
 *
 * @example
 * reverse('ab😻'); // => '😻ba'
 */
export function reverse<T extends AnyText>(text: T): Same<T> {
  return rewritten(text, (chunks) => {
    const blocks: string[] = [];
    for (const chunk of chunks) {
      for (let from = 0; from < chunk.length;) {
        const to = advance(chunk, from, BLOCK_LENGTH);
        blocks.push(Array.from(chunk.slice(from, to)).reverse().join(''));
        from = to;
      }
    }
    return blocks.reverse();
  });
}
