import { advance, type AnyText, type CodePointPredicate, rewritten, type Same } from './common.js';

/** How many code points `reverse` puts in an array at a time. */
const BLOCK = 4096;

/** The code points that pass. */
export function filter<T extends AnyText>(text: T, test: CodePointPredicate): Same<T> {
  return rewritten(text, function* (chunks) {
    for (const chunk of chunks)
      yield Array.from(chunk)
        .filter((char) => test(char))
        .join('');
  });
}

/**
 * The code points in reverse order, so a combining mark moves to another letter. O(n). Reading a
 * lazy result holds all the text.
 *
 * @example
 * reverse('ab😻'); // => '😻ba'
 */
export function reverse<T extends AnyText>(text: T): Same<T> {
  return rewritten(text, (chunks) => {
    const blocks: string[] = [];
    for (const chunk of chunks) {
      for (let from = 0; from < chunk.length;) {
        const to = advance(chunk, from, BLOCK);
        blocks.push(Array.from(chunk.slice(from, to)).reverse().join(''));
        from = to;
      }
    }
    return blocks.reverse();
  });
}
