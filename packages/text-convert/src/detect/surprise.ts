// How unlike real words a decoding is, in bits. The trigrams of `chardet` need sentences, but a table
// has only names, so this goes by single characters and their neighbours.
import type { Charset } from '../encodings/charset.js';
import type { Zone } from './candidates.js';

/** The costs of single characters. */
const ASCII = 5;
const SYMBOL = 7;
const FOREIGN_LETTER = 13;
const RARITY = 20;
/** What is added for a character in an odd place. */
const ACCENT = 3;
const CAPITAL = 1;
const MISPLACED = 9;

const USUAL_SYMBOLS = '\xa0€£¥¢§©®™°±²³µ·×¼½¾«»‘’‚“”„–—…•¡¿ªº´№،؛؟';
/** These also stand between two letters. */
const JOINERS = '\xa0’´·–—…';
/** These do not end a word, and those do not start one. */
const PREFIXES = '£¥§±¡¿„‚¼½¾';
const SUFFIXES = '¹²³®™ªº¼½¾';

interface Traits {
  readonly isLetter: boolean;
  readonly isLatin: boolean;
  readonly isUpper: boolean;
  readonly isLower: boolean;
}

const known = new Map<string, Traits>();

/** Only the characters of single-byte encodings come here, so few are ever kept. */
function traitsOf(char = ' '): Traits {
  let traits = known.get(char);
  if (!traits) {
    const isLetter = /[\p{L}\p{M}]/u.test(char) && !USUAL_SYMBOLS.includes(char);
    traits = {
      isLetter,
      isLatin: isLetter && char < '\u0370',
      isUpper: isLetter && /\p{Lu}/u.test(char),
      isLower: isLetter && /\p{Ll}/u.test(char) && char !== 'ß',
    };
    known.set(char, traits);
  }
  return traits;
}

/** What the neighbours of the character at `at` add, whatever the language. */
function placeCost(text: string, at: number): number {
  const char = text[at]!;
  const [before, own, after] = [traitsOf(text[at - 1]), traitsOf(char), traitsOf(text[at + 1])];
  const followsHigh = text.charCodeAt(at - 1) > 0x7f;
  if (char < '\x80' && !followsHigh) return 0;
  if (!own.isLetter) {
    if (char < '\x80' || JOINERS.includes(char)) return 0;
    const isMisplaced = before.isLetter
      ? after.isLetter || PREFIXES.includes(char)
      : after.isLetter && SUFFIXES.includes(char);
    if (isMisplaced) return MISPLACED;
    return followsHigh && !before.isLetter ? ACCENT : 0;
  }
  const isMixed = before.isLetter && before.isLatin !== own.isLatin;
  const cost = isMixed || (before.isLower && own.isUpper) ? MISPLACED : 0;
  if (char < '\x80') return cost;
  // Latin words have an accent here and there, but seldom several in a row.
  const accents = !own.isLatin ? 0 : followsHigh && before.isLatin ? 2 : 1;
  const isShrinking = own.isLower && before.isUpper && traitsOf(text[at - 2]).isUpper;
  return cost + accents * ACCENT + (own.isUpper ? CAPITAL : 0) + (isShrinking ? MISPLACED : 0);
}

/** Letter frequencies fall about evenly on a logarithmic scale, to a thirtieth of the first. */
function letterCost(char: string, alphabet: string): number {
  const rank = alphabet.indexOf(alphabet.includes(char) ? char : char.toLowerCase());
  if (rank >= 0) return Math.log2(1 + 0.28 * alphabet.length) + (4.9 * rank) / alphabet.length;
  if (USUAL_SYMBOLS.includes(char)) return SYMBOL;
  return traitsOf(char).isLetter ? FOREIGN_LETTER : RARITY;
}

/** For a single-byte encoding, in the language that fits best. */
export function surpriseByAlphabet(text: string, alphabets: readonly string[]): number {
  const counts = new Map<string, number>();
  let bits = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at]!;
    bits += placeCost(text, at);
    if (char < '\x80') bits += ASCII;
    else counts.set(char, (counts.get(char) ?? 0) + 1);
  }
  const costIn = (alphabet: string): number =>
    [...counts].reduce((sum, [char, count]) => sum + count * letterCost(char, alphabet), 0);
  return bits + Math.min(...alphabets.map(costIn));
}

/** For a multi-byte encoding, whose standard puts the everyday characters together. */
export function surpriseByZone(text: string, encoding: Charset, zones: readonly Zone[]): number {
  const costs = new Map<string, number>();
  const costOf = (char: string): number => {
    const code = [...(encoding.tryEncode(char) ?? [])].reduce((high, low) => 256 * high + low, 0);
    // A second byte below that of the zone's first code belongs to a vendor's extension.
    const zone = zones.find(
      ([first, last]) =>
        code >= first && code <= last && (first % 256 < 0xa1 || code % 256 >= 0xa1),
    );
    return zone ? Math.log2(zone[2] / zone[3]) : RARITY;
  };
  let bits = 0;
  for (const char of text) {
    if (!costs.has(char)) costs.set(char, char < '\x80' ? ASCII : costOf(char));
    bits += costs.get(char)!;
  }
  // An accent and the letter after it often make a valid code, but leave it alone among Latin letters.
  const strays = text.match(
    /(?<=[a-z])[^\0-\x7f](?![^\0-\x7f])|(?<![^\0-\x7f])[^\0-\x7f](?=[a-z])/gi,
  );
  return bits + MISPLACED * (strays?.length ?? 0);
}
