// Unicode's full case mappings, without language-specific rules. A result may be longer than its text.
import { foldText } from '../types/case-folding.js';
import { type AnyText, retreat, rewritten, type Same } from './common.js';

export const CASED = /\p{Cased}/u;
export const CASE_IGNORABLE = /\p{Case_Ignorable}/u;

function eachChunk<T extends AnyText>(text: T, convert: (chunk: string) => string): Same<T> {
  return rewritten(text, function* (chunks) {
    for (const chunk of chunks) yield convert(chunk);
  });
}

/**
 * Converts to upper case. A lazy result may be endless.
 *
 * @example
 * toUpper('Straße'); // => 'STRASSE'
 */
export function toUpper<T extends AnyText>(text: T): Same<T> {
  return eachChunk(text, (chunk) => chunk.toUpperCase());
}

/**
 * Folds the case, so that texts that differ only in case become equal. A lazy result may be endless.
 *
 * @example
 * toCaseFold('Straße') === toCaseFold('STRASSE'); // => true
 */
export function toCaseFold<T extends AnyText>(text: T): Same<T> {
  return eachChunk(text, foldText);
}

/** Returns the last code point that is not case-ignorable and its index, if there is one. */
function lastSignificant(text: string): readonly [string, number] | undefined {
  for (let end = text.length, start; end > 0; end = start) {
    const char = text.slice((start = retreat(text, end, 1)), end);
    if (!CASE_IGNORABLE.test(char)) return [char, start];
  }
  return undefined;
}

/** Converts part of a text. The flags tell whether its nearest significant neighbours are cased. */
function lowerBetween(afterCased: boolean, part: string, beforeCased: boolean): string {
  return `${afterCased ? 'a' : ' '}${part}${beforeCased ? 'a' : ' '}`.toLowerCase().slice(1, -1);
}

/** A sigma is final if a cased character comes before it and none after it, which may be in a later chunk. */
function* lowerCased(chunks: Iterable<string>): Generator<string> {
  let afterCased = false;
  // A sigma whose form is not known yet, and the case-ignorable characters after it.
  let held = '';
  for (const chunk of chunks) {
    const [last, at] = lastSignificant(chunk) ?? [];
    if (last === undefined) {
      if (held === '') yield chunk.toLowerCase();
      else held += chunk;
      continue;
    }
    const cut = last === 'Σ' ? at! : chunk.length;
    const ready = held + chunk.slice(0, cut);
    yield lowerBetween(afterCased, ready, last === 'Σ');
    const [before] = lastSignificant(ready) ?? [];
    if (before !== undefined) afterCased = CASED.test(before);
    held = chunk.slice(cut);
  }
  yield lowerBetween(afterCased, held, false);
}

/**
 * Converts to lower case, where a `Σ` that ends a word becomes `ς`. A lazy result may be endless. It reads
 * ahead only after a `Σ`, to the next code point that is not case-ignorable.
 *
 * @example
 * toLower('ΟΔΟΣ 1'); // => 'οδος 1'
 */
export function toLower<T extends AnyText>(text: T): Same<T> {
  return rewritten(text, lowerCased);
}
