// Scores a decoding by its cost in bits: the less it looks like real words, the higher the cost. The
// trigrams of `chardet` need sentences, but a table may have only names, so this score uses single
// characters and their neighbours.
import type { Charset } from '../encodings/charset.js';
import type { CodeRange } from './candidates.js';

/** The costs of single characters. */
const ASCII_COST = 5;
const SYMBOL_COST = 7;
const FOREIGN_LETTER_COST = 13;
const RARE_CHAR_COST = 20;
/** The extra costs of a character in an unusual position. */
const ACCENT_COST = 3;
const CAPITAL_COST = 1;
const MISPLACED_COST = 9;

const COMMON_SYMBOLS = '\xa0€£¥¢§©®™°±²³µ·×¼½¾«»‘’‚“”„–—…•¡¿ªº´№،؛؟';
/** Symbols that may also appear between two letters. */
const JOINERS = '\xa0’´·–—…';
/** A prefix is not expected at the end of a word, and a suffix is not expected at the start. */
const PREFIXES = '£¥§±¡¿„‚¼½¾';
const SUFFIXES = '¹²³®™ªº¼½¾';

interface Traits {
  readonly isLetter: boolean;
  readonly isLatin: boolean;
  readonly isUpper: boolean;
  readonly isLower: boolean;
}

const traitsCache = new Map<string, Traits>();

/** Only characters of single-byte encodings are looked up, so the cache stays small. */
function traitsOf(char = ' '): Traits {
  let traits = traitsCache.get(char);
  if (!traits) {
    const isLetter = /[\p{L}\p{M}]/u.test(char) && !COMMON_SYMBOLS.includes(char);
    traits = {
      isLetter,
      isLatin: isLetter && char < '\u0370',
      isUpper: isLetter && /\p{Lu}/u.test(char),
      isLower: isLetter && /\p{Ll}/u.test(char) && char !== 'ß',
    };
    traitsCache.set(char, traits);
  }
  return traits;
}

/** Returns the extra cost of the character at `at` given its neighbours, in any language. */
function contextCost(text: string, at: number): number {
  const char = text[at]!;
  const [before, current, after] = [traitsOf(text[at - 1]), traitsOf(char), traitsOf(text[at + 1])];
  const followsNonAscii = text.charCodeAt(at - 1) > 0x7f;
  if (char < '\x80' && !followsNonAscii) return 0;
  if (!current.isLetter) {
    if (char < '\x80' || JOINERS.includes(char)) return 0;
    const isMisplaced = before.isLetter
      ? after.isLetter || PREFIXES.includes(char)
      : after.isLetter && SUFFIXES.includes(char);
    if (isMisplaced) return MISPLACED_COST;
    return followsNonAscii && !before.isLetter ? ACCENT_COST : 0;
  }
  const mixesScripts = before.isLetter && before.isLatin !== current.isLatin;
  const cost = mixesScripts || (before.isLower && current.isUpper) ? MISPLACED_COST : 0;
  if (char < '\x80') return cost;
  // Latin words have an accent here and there, but seldom several in a row.
  const accents = !current.isLatin ? 0 : followsNonAscii && before.isLatin ? 2 : 1;
  const isLowerAfterCapitals = current.isLower && before.isUpper && traitsOf(text[at - 2]).isUpper;
  return (
    cost +
    accents * ACCENT_COST +
    (current.isUpper ? CAPITAL_COST : 0) +
    (isLowerAfterCapitals ? MISPLACED_COST : 0)
  );
}

/**
 * Returns the cost of a character in a language. Letter frequencies fall about evenly on a logarithmic
 * scale, down to a thirtieth of the most common letter's.
 */
function letterCost(char: string, alphabet: string): number {
  const rank = alphabet.indexOf(alphabet.includes(char) ? char : char.toLowerCase());
  if (rank >= 0) return Math.log2(1 + 0.28 * alphabet.length) + (4.9 * rank) / alphabet.length;
  if (COMMON_SYMBOLS.includes(char)) return SYMBOL_COST;
  return traitsOf(char).isLetter ? FOREIGN_LETTER_COST : RARE_CHAR_COST;
}

/** Returns the cost of text from a single-byte encoding, in the language that fits it best. */
export function costByAlphabet(text: string, alphabets: readonly string[]): number {
  const counts = new Map<string, number>();
  let bits = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at]!;
    bits += contextCost(text, at);
    if (char < '\x80') bits += ASCII_COST;
    else counts.set(char, (counts.get(char) ?? 0) + 1);
  }
  const costIn = (alphabet: string): number =>
    [...counts].reduce((sum, [char, count]) => sum + count * letterCost(char, alphabet), 0);
  return bits + Math.min(...alphabets.map(costIn));
}

/**
 * Returns the cost of text from a multi-byte encoding. Such encodings group the common characters in
 * ranges.
 */
export function costByCodeRange(
  text: string,
  encoding: Charset,
  codeRanges: readonly CodeRange[],
): number {
  const costs = new Map<string, number>();
  const costOf = (char: string): number => {
    const code = [...(encoding.tryEncode(char) ?? [])].reduce((high, low) => 256 * high + low, 0);
    // In a range whose second bytes start at 0xA1, a lower second byte belongs to a vendor's extension.
    const range = codeRanges.find(
      ([first, last]) =>
        code >= first && code <= last && (first % 256 < 0xa1 || code % 256 >= 0xa1),
    );
    return range ? Math.log2(range[2] / range[3]) : RARE_CHAR_COST;
  };
  let bits = 0;
  for (const char of text) {
    if (!costs.has(char)) costs.set(char, char < '\x80' ? ASCII_COST : costOf(char));
    bits += costs.get(char)!;
  }
  // An accented letter and the letter after it often form a valid two-byte code. The result is a single
  // non-ASCII character next to Latin letters, which is penalised.
  const isolatedChars = text.match(
    /(?<=[a-z])[^\0-\x7f](?![^\0-\x7f])|(?<![^\0-\x7f])[^\0-\x7f](?=[a-z])/gi,
  );
  return bits + MISPLACED_COST * (isolatedChars?.length ?? 0);
}
