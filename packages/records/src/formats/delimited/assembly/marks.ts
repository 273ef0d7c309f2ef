// The first stages of the index. A stretch of input becomes arrays with a bit for each byte, and a
// prefix XOR of the quotes hides what they hold. Each stage is a loop of its own, because a small
// loop keeps its variables in registers.
import { CR, LF, SPACE, TAB } from '../../../core/ascii';
import { byteAt, isBlank, isLineEnd, matches, vectorAt } from '../../../core/kernel/assembly/block';
import { INPUT, NONE } from '../../../core/kernel/memory-map';
import { CR_BITS, DELIMITER_BITS, LF_BITS, QUOTE_BITS, TOKEN_VECTORS } from '../memory-map';
import { delimiter, escape, quote, trims } from './settings';

// What the last byte of the stretch before was, as bit 0; `inQuotes` has every bit or none.
let inQuotes: u64 = 0;
let afterBreak: u64 = 0;
let afterCloser: u64 = 0;
let afterGap: u64 = 0;

/** Must be called where a row starts. */
export function startMarking(): void {
  inQuotes = afterCloser = 0;
  afterBreak = afterGap = 1;
  // An engine makes a constant vector anew at each use, but keeps one that is loaded.
  v128.store(0, i8x16.splat(i8(delimiter === NONE ? SPACE : delimiter)), TOKEN_VECTORS);
  v128.store(16, i8x16.splat(i8(quote)), TOKEN_VECTORS);
  v128.store(32, i8x16.splat(i8(LF)), TOKEN_VECTORS);
  v128.store(48, i8x16.splat(i8(CR)), TOKEN_VECTORS);
}

/** Fills the first `size` bytes of the bit arrays, from the input at `at`. */
export function markBytes(at: i32, size: i32): void {
  const delimiters = v128.load(0, TOKEN_VECTORS);
  const quotes = v128.load(16, TOKEN_VECTORS);
  const lfs = v128.load(32, TOKEN_VECTORS);
  const crs = v128.load(48, TOKEN_VECTORS);
  for (let to = 0; to < size; to += 4, at += 32) {
    const a = v128.load(at, INPUT);
    const b = v128.load(at, INPUT + 16);
    store<u16>(to, matches(a, delimiters), DELIMITER_BITS);
    store<u16>(to, matches(b, delimiters), DELIMITER_BITS + 2);
    store<u16>(to, matches(a, quotes), QUOTE_BITS);
    store<u16>(to, matches(b, quotes), QUOTE_BITS + 2);
    store<u16>(to, matches(a, lfs), LF_BITS);
    store<u16>(to, matches(b, lfs), LF_BITS + 2);
    store<u16>(to, matches(a, crs), CR_BITS);
    store<u16>(to, matches(b, crs), CR_BITS + 2);
  }
}

export function markTabs(at: i32, size: i32): void {
  for (let to = 0; to < size; to += 2, at += 16) {
    const tabs = matches(vectorAt(at), i8x16.splat(i8(TAB)));
    store<u16>(to, load<u16>(to, DELIMITER_BITS) | tabs, DELIMITER_BITS);
  }
}

/** The position of the first escape, or `end`. */
export function findEscape(at: i32, end: i32): i32 {
  for (; at < end; at += 16) {
    const found = matches(vectorAt(at), i8x16.splat(i8(escape)));
    if (found !== 0) return min(at + ctz(found), end);
  }
  return end;
}

function breaksAt(word: i32): u64 {
  return load<u64>(word, DELIMITER_BITS) | load<u64>(word, LF_BITS) | load<u64>(word, CR_BITS);
}

/** Of each run of blanks, only the first is a delimiter, and none at the start of a row. */
export function mergeBlanks(size: i32): void {
  for (let word = 0; word < size; word += 8) {
    const breaks = breaksAt(word);
    const firsts = load<u64>(word, DELIMITER_BITS) & ~((breaks << 1) | afterGap);
    store<u64>(word, firsts, DELIMITER_BITS);
    afterGap = breaks >> 63;
  }
}

/** Each bit becomes the parity of itself and the bits below it. */
function prefixXor(bits: u64): u64 {
  bits ^= bits << 1;
  bits ^= bits << 2;
  bits ^= bits << 4;
  bits ^= bits << 8;
  bits ^= bits << 16;
  return bits ^ (bits << 32);
}

/** Whether only padding lies between `position` and the edge of its field, in one direction. */
function paddedToEdge(position: i32, direction: i32, first: i32): bool {
  for (; trims && position >= first; position += direction) {
    const byte = byteAt(position);
    if (byte === delimiter || isLineEnd(byte)) return true;
    if (!isBlank(byte)) return false;
  }
  return trims;
}

/** Settles the words from `word` on while their quotes are regular, and gives the first that is not. */
function hideRegular(word: i32, size: i32): i32 {
  let open = inQuotes;
  let closed = afterCloser;
  let broken = afterBreak;
  for (; word < size; word += 8) {
    const quotes = load<u64>(word, QUOTE_BITS);
    const breaks = breaksAt(word);
    const inside = prefixXor(quotes) ^ open;
    const openers = quotes & inside;
    const closers = quotes ^ openers;
    const afterClosers = (closers << 1) | closed;
    const strays = openers & ~((breaks << 1) | broken | afterClosers);
    if ((strays | (afterClosers & ~(breaks | quotes))) !== 0) break;
    store<u64>(word, inside, QUOTE_BITS);
    open = u64(i64(inside) >> 63);
    closed = closers >> 63;
    broken = breaks >> 63;
  }
  inQuotes = open;
  afterCloser = closed;
  afterBreak = broken;
  return word;
}

/**
 * Settles one word, which starts at `at`. A quote opens only at the start of a field or as the second
 * of a pair, and any other is text. It gives the position of text after a closing quote, or `NONE`.
 */
function hideIrregular(word: i32, at: i32, first: i32): i32 {
  const breaks = breaksAt(word);
  let quotes = load<u64>(word, QUOTE_BITS);
  let mayOpen = (breaks << 1) | afterBreak | afterCloser;
  let inside: u64;
  let strays: u64;
  do {
    inside = prefixXor(quotes) ^ inQuotes;
    strays = quotes & inside & ~(mayOpen | ((quotes & ~inside) << 1));
    const lowest = strays & -strays;
    if (strays !== 0 && paddedToEdge(at + i32(ctz(strays)) - 1, -1, first)) mayOpen |= lowest;
    else quotes ^= lowest;
  } while (strays !== 0);

  const closers = quotes & ~inside;
  let trouble = ((closers << 1) | afterCloser) & ~(breaks | quotes);
  while (trouble !== 0 && paddedToEdge(at + i32(ctz(trouble)), 1, first)) trouble &= trouble - 1;
  store<u64>(word, inside, QUOTE_BITS);
  inQuotes = u64(i64(inside) >> 63);
  afterCloser = closers >> 63;
  afterBreak = breaks >> 63;
  return trouble === 0 ? NONE : at + i32(ctz(trouble));
}

/** Whether quotes play any part in the stretch. If not, `QUOTE_BITS` is left empty. */
export function hasQuotes(size: i32): bool {
  if (quote === NONE) memory.fill(QUOTE_BITS, 0, size);
  let any = inQuotes | afterCloser;
  for (let word = 0; word < size && any === 0; word += 8) any = load<u64>(word, QUOTE_BITS);
  if (any === 0) afterBreak = breaksAt(size - 8) >> 63;
  return any !== 0;
}

/**
 * Turns `QUOTE_BITS` into the bytes that are inside quotes, for the stretch from `at` up to `end` of
 * the rows from `first`. It gives the position of the first text after a closing quote, or `end`.
 */
export function hideQuoted(at: i32, end: i32, size: i32, first: i32): i32 {
  for (let word = hideRegular(0, size); word < size; word = hideRegular(word + 8, size)) {
    const trouble = hideIrregular(word, at + (word << 3), first);
    if (trouble !== NONE) return min(trouble, end);
  }
  return end;
}
