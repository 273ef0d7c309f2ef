// These functions have no text argument to take a flavour from, so the lazy one has its own name.
import * as B from '@bytestring/bytes-core';
import { checkCount } from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import { checkFunction } from '../arguments.js';
import { LazyText } from '../types/lazy-text.js';
import type { Text } from '../types/text.js';
import { checkReturned, checkReturnedPair, MAX_BLOCK_LENGTH } from './mapping.js';

/** Lazy chunks start at this many code points, so that a short prefix is cheap, and then double. */
const FIRST_CHUNK_LENGTH = 32;

interface Unfolded<S> {
  readonly text: Text;
  /** Whether `step` returned `undefined`. A state may itself be `undefined`, so it cannot show this. */
  readonly stopped: boolean;
  readonly state: S;
}

function unfoldUpTo<S>(
  limit: number,
  seed: S,
  step: (state: S) => readonly [string, S] | undefined,
  caller: string,
): Unfolded<S> {
  let text = '';
  const block: string[] = [];
  let state = seed;
  let count = 0;
  for (; count < limit; count++) {
    const next = step(state);
    if (next === undefined) break;
    checkReturnedPair(next, '[code point, next state] or undefined', caller);
    if (block.length === MAX_BLOCK_LENGTH) text += block.splice(0).join('');
    block.push(checkReturned(next[0], caller));
    state = next[1];
  }
  return { text: (text + block.join('')) as Text, stopped: count < limit, state };
}

/**
 * Builds strict text from `seed`, one code point at a time, until `step` returns `undefined`. For lazy
 * text, use `unfoldrLazy`.
 *
 * @example
 * unfoldr(3, (n) => (n > 0 ? [`${n}`, n - 1] : undefined)); // => '321'
 */
export function unfoldr<S>(
  seed: S,
  step: (state: S) => readonly [char: string, next: S] | undefined,
): Text {
  checkFunction(step, 'unfoldr');
  return unfoldUpTo(Infinity, seed, step, 'unfoldr').text;
}

/**
 * Like `unfoldr`, but stops after `limit` code points. The second result is the state to continue from,
 * or `undefined` if `step` stopped first.
 *
 * @example
 * unfoldrN(2, 0x1f63a, (n) => [String.fromCodePoint(n), n + 1]); // => ['😺😻', 0x1f63c]
 */
export function unfoldrN<S>(
  limit: number,
  seed: S,
  step: (state: S) => readonly [char: string, next: S] | undefined,
): readonly [Text, S | undefined] {
  checkCount(limit, 'unfoldrN');
  checkFunction(step, 'unfoldrN');
  const { text, stopped, state } = unfoldUpTo(limit, seed, step, 'unfoldrN');
  return [text, stopped ? undefined : state];
}

/**
 * Like `unfoldr`, but builds lazy text, which is endless if `step` never returns `undefined`. It is
 * computed a chunk at a time and again for each pass, so `step` must not mutate the state.
 *
 * @example
 * const digits = unfoldrLazy(8, (n) => [`${n}`, (n + 1) % 10]);
 * String(take(digits, 4)); // => '8901'
 */
export function unfoldrLazy<S>(
  seed: S,
  step: (state: S) => readonly [char: string, next: S] | undefined,
): LazyText {
  checkFunction(step, 'unfoldrLazy');
  const start = { state: seed, stopped: false, limit: FIRST_CHUNK_LENGTH };
  const utf8 = L.unfoldChunks(start, (from) => {
    if (from.stopped) return undefined;
    const { text, stopped, state } = unfoldUpTo(from.limit, from.state, step, 'unfoldrLazy');
    return [B.utf8(text), { state, stopped, limit: Math.min(from.limit * 2, MAX_BLOCK_LENGTH) }];
  });
  return LazyText.ofValid(utf8);
}
