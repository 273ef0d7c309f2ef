// What the functions that take a callback have in common: checks of its results, and a pass in blocks.
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { isHighSurrogate, isLowSurrogate } from '../types/text.js';
import { advance, type AnyText, rewritten, type Same } from './common.js';

/** The maximum number of code points that are put in an array at a time. */
export const MAX_BLOCK_LENGTH = 4096;

function isCodePoint(value: unknown): value is string {
  if (typeof value !== 'string') return false;
  const first = value.charCodeAt(0);
  return isHighSurrogate(first)
    ? value.length === 2 && isLowSurrogate(value.charCodeAt(1))
    : value.length === 1 && !isLowSurrogate(first);
}

/** Returns `value` if it is a string of one Unicode scalar value, and throws otherwise. */
export function checkCodePoint(value: unknown, caller: string): string {
  if (isCodePoint(value)) return value;
  throw invalidArgument(caller, 'a string of one code point that is not a surrogate', value);
}

/** Like `checkCodePoint`, for a value that a callback returned. `advice` may say what to use instead. */
export function checkReturned(value: unknown, caller: string, advice = ''): string {
  if (isCodePoint(value)) return value;
  throw invalidArgument(
    caller,
    `the callback to return a string of one code point that is not a surrogate${advice}`,
    value,
  );
}

/** Throws unless a callback returned an array of two values. `shape` describes them. */
export function checkReturnedPair(value: unknown, shape: string, caller: string): void {
  if (!Array.isArray(value) || value.length !== 2)
    throw invalidArgument(caller, `the callback to return ${shape}`, value);
}

/** Splits each chunk into blocks of at most `MAX_BLOCK_LENGTH` code points. */
export function* blocksOf(chunks: Iterable<string>): Generator<string> {
  for (const chunk of chunks) {
    for (let from = 0; from < chunk.length;) {
      const to = advance(chunk, from, MAX_BLOCK_LENGTH);
      yield chunk.slice(from, to);
      from = to;
    }
  }
}

/** Applies `replace` to each code point in order, and yields the results a block at a time. */
export function* mappedBlocks(
  chunks: Iterable<string>,
  replace: (char: string) => string,
): Generator<string> {
  for (const block of blocksOf(chunks)) yield Array.from(block, replace).join('');
}

/**
 * Replaces each code point with a well-formed string. `startPass` is called for each pass over the text,
 * so the function that it returns may keep state.
 */
export function mapped<T extends AnyText>(
  text: T,
  startPass: () => (char: string) => string,
): Same<T> {
  return rewritten(text, function* (chunks) {
    yield* mappedBlocks(chunks, startPass());
  });
}
