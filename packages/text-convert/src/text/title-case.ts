import { type AnyText, isWhitespace, rewritten, type Same } from './common.js';
import { CASE_IGNORABLE, CASED } from './letter-case.js';
import { blocksOf } from './mapping.js';

/** Ǆ, Ǉ, Ǌ and Ǳ are each followed in Unicode by their title case, and then by their lower case. */
const DIGRAPH = /[\u01c4-\u01cc\u01f1-\u01f3]/;
/** Georgian has capitals, but does not use them to begin a word. */
const GEORGIAN_MKHEDRULI = /[\u10d0-\u10ff]/;
const EXTENDED_GREEK = /[\u1f80-\u1fff]/;
const YPOGEGRAMMENI = '\u0345';

const LETTER = /\p{L}/u;

/** Returns Unicode's full title case of a character. JavaScript has only upper and lower case. */
function titleCaseOf(letter: string): string {
  const upper = letter.toUpperCase();
  if (letter < '\x80') return upper;
  if (DIGRAPH.test(letter)) return String.fromCharCode(upper.charCodeAt(0) + 1);
  if (GEORGIAN_MKHEDRULI.test(letter)) return letter;
  if (EXTENDED_GREEK.test(letter) && letter.normalize('NFD').endsWith(YPOGEGRAMMENI)) {
    // Upper case ends with a capital iota, where title case keeps the subscript. Unicode composes the
    // result only if all of it fits in one code point.
    const decomposed = upper.slice(0, -1) + YPOGEGRAMMENI;
    const composed = decomposed.normalize('NFC');
    return composed.length === 1 ? composed : decomposed;
  }
  // Where upper case has several letters, as for ß and ligatures, only the first capital remains.
  return upper.replace(
    /(\p{Lu})(.+)/u,
    (_, first: string, rest: string) => first + rest.toLowerCase(),
  );
}

/**
 * Converts the blocks of one text, in order. A sigma is final if a cased character comes before it and
 * none after it, not counting case-ignorable characters. Its form may therefore depend on a later block.
 */
function* titleCased(blocks: Iterable<string>): Generator<string> {
  // Whether the current word has had its first letter.
  let afterLetter = false;
  let afterCased = false;
  // The converted text after a sigma whose form is not known yet.
  let afterSigma: string | undefined;
  for (const block of blocks) {
    const output: string[] = [];
    for (const char of block) {
      const converted = afterLetter ? char.toLowerCase() : titleCaseOf(char);
      if (CASE_IGNORABLE.test(char)) {
        if (afterSigma === undefined) output.push(converted);
        else afterSigma += converted;
      } else {
        const isCased = CASED.test(char);
        if (afterSigma !== undefined) output.push(isCased ? 'σ' : 'ς', afterSigma);
        afterSigma = char === 'Σ' && afterLetter && afterCased ? '' : undefined;
        if (afterSigma === undefined) output.push(converted);
        afterCased = isCased;
      }
      afterLetter = afterLetter ? !isWhitespace(char) : LETTER.test(char);
    }
    yield output.join('');
  }
  if (afterSigma !== undefined) yield `ς${afterSigma}`;
}

/**
 * Converts each word to title case as far as its first letter, and to lower case after that. Words are
 * separated by Unicode whitespace alone, so a hyphen or an apostrophe does not start one.
 *
 * It uses Unicode's full case mappings without language-specific rules, so the result may be longer, and
 * a `Σ` that ends a word becomes `ς`. A lazy result may be endless. It reads ahead only after a `Σ`, to
 * the next code point that is not case-ignorable.
 *
 * @example
 * toTitle("it's (nearly) MID-DAY"); // => "It's (Nearly) Mid-day"
 * toTitle('ǆungla ﬂower ΟΔΟΣ'); // => 'ǅungla Flower Οδος'
 */
export function toTitle<T extends AnyText>(text: T): Same<T> {
  return rewritten(text, (chunks) => titleCased(blocksOf(chunks)));
}
