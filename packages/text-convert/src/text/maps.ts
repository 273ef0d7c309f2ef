import { invalidArgument } from '@bytestring/bytes-core/extend';
import { checkFunction } from '../arguments.js';
import { isLazyText } from '../types/lazy-text.js';
import { isText } from '../types/text.js';
import { type AnyText, rewritten, type Same } from './common.js';
import { foldl } from './folds.js';
import { blocksOf, checkCodePoint, checkReturned, checkReturnedPair, mapped } from './mapping.js';
import { reverse } from './transforms.js';

/**
 * Applies `fn` to each code point. It throws if `fn` returns anything but one code point, so use
 * `concatMap` where the length may change, as it does with `toUpperCase`. A lazy result may be endless.
 *
 * @example
 * map('a😻', (char) => (char === '😻' ? '?' : char)); // => 'a?'
 */
export function map<T extends AnyText>(text: T, fn: (char: string) => string): Same<T> {
  checkFunction(fn, 'map');
  return mapped(
    text,
    () => (char) => checkReturned(fn(char), 'map', ' (for other lengths, see concatMap)'),
  );
}

/**
 * Replaces each code point with the text that `fn` returns. The result has the flavour of `text`, and a
 * lazy result may be endless.
 *
 * @example
 * concatMap('a<😻', (char) => (char === '<' ? '&lt;' : char)); // => 'a&lt;😻'
 */
export function concatMap<T extends AnyText>(text: T, fn: (char: string) => AnyText): Same<T> {
  checkFunction(fn, 'concatMap');
  return rewritten(text, function* (chunks) {
    for (const block of blocksOf(chunks)) {
      const strings: string[] = [];
      for (const char of block) {
        const piece = fn(char);
        if (isText(piece)) {
          strings.push(piece);
        } else if (isLazyText(piece)) {
          yield strings.splice(0).join('');
          yield* piece.chunks();
        } else {
          throw invalidArgument('concatMap', 'the callback to return well-formed text', piece);
        }
      }
      yield strings.join('');
    }
  });
}

/**
 * Inserts the code point `separator` between adjacent code points. A lazy result may be endless.
 *
 * @example
 * intersperse('a😻b', '.'); // => 'a.😻.b'
 */
export function intersperse<T extends AnyText>(text: T, separator: string): Same<T> {
  checkCodePoint(separator, 'intersperse');
  return mapped(text, () => {
    let position = 0;
    return (char) => (position++ === 0 ? char : separator + char);
  });
}

function accumulated<T extends AnyText, A>(
  text: T,
  step: (acc: A, char: string) => readonly [A, string],
  initial: A,
  caller: string,
): readonly [A, Same<T>] {
  const checkedStep: typeof step = (acc, char) => {
    const next = step(acc, char);
    checkReturnedPair(next, '[accumulator, code point]', caller);
    checkReturned(next[1], caller);
    return next;
  };
  let last = initial;
  const result = mapped(text, () => {
    let acc = initial;
    return (char) => {
      const next = checkedStep(acc, char);
      last = acc = next[0];
      return next[1];
    };
  });
  // Lazy text has not been read yet, so its final accumulator needs a separate pass.
  if (isLazyText(text)) last = foldl(text, (acc, char) => checkedStep(acc, char)[0], initial);
  return [last, result];
}

/**
 * Maps the code points from the left while carrying an accumulator. Returns the final accumulator and
 * the new text. The call reads lazy text to its end, and each pass over a lazy result calls `step` again,
 * so `step` must not mutate the accumulator.
 *
 * @example
 * mapAccumL('a?b?', (n, char) => (char === '?' ? [n + 1, `${n}`] : [n, char]), 1); // => [3, 'a1b2']
 */
export function mapAccumL<T extends AnyText, A>(
  text: T,
  step: (acc: A, char: string) => readonly [acc: A, char: string],
  initial: A,
): readonly [A, Same<T>] {
  checkFunction(step, 'mapAccumL');
  return accumulated(text, step, initial, 'mapAccumL');
}

/**
 * Like `mapAccumL`, but from the right. It keeps all of a lazy text in memory while it reads it.
 *
 * @example
 * mapAccumR('123456', (n, char) => [n + 1, n < 2 ? char : '*'], 0); // => [6, '****56']
 */
export function mapAccumR<T extends AnyText, A>(
  text: T,
  step: (acc: A, char: string) => readonly [acc: A, char: string],
  initial: A,
): readonly [A, Same<T>] {
  checkFunction(step, 'mapAccumR');
  const [acc, backwards] = accumulated<AnyText, A>(reverse(text), step, initial, 'mapAccumR');
  return [acc, reverse(backwards) as Same<T>];
}
