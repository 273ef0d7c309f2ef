// The first stages of building the index. A segment of input becomes bit arrays with one bit for each byte,
// and a prefix XOR of the quotes masks out the quoted text. Each stage is a separate loop, because a small
// loop keeps its variables in registers.
import { CR, LF, SPACE, TAB } from '../../../scan/ascii';
import { byteAt, isBlank, isLineEnd, matches, vectorAt } from '../../../scan/kernel/assembly/block';
import { INPUT, NONE } from '../../../scan/kernel/memory-map';
import { CR_BITS, DELIMITER_BITS, LF_BITS, QUOTE_BITS, TOKEN_VECTORS } from '../memory-map';
import { delimiter, escape, quote, trims } from './settings';

// State carried over from the last byte of the previous segment, in bit 0. `inQuotes` has all bits set or
// none.
let inQuotes: u64 = 0;
let afterBreak: u64 = 0;
let afterCloser: u64 = 0;
let afterGap: u64 = 0;

/** Must be called where a row starts. */
export function startMarking(): void {
  inQuotes = afterCloser = 0;
  afterBreak = afterGap = 1;
  // An engine rebuilds a constant vector at each use, but keeps a loaded vector in a register.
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

/** Returns the position of the first escape, or `end`. */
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

/** In each run of spaces and tabs, keeps only the first as a delimiter, and none at the start of a row. */
export function mergeWhitespace(size: i32): void {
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

/**
 * Returns whether there is only padding between `position` and the edge of its field, in the given
 * direction.
 */
function paddedToEdge(position: i32, direction: i32, first: i32): bool {
  for (; trims && position >= first; position += direction) {
    const byte = byteAt(position);
    if (byte === delimiter || isLineEnd(byte)) return true;
    if (!isBlank(byte)) return false;
  }
  return trims;
}

/**
 * Marks the quoted bytes of the 64-bit words from `word` on, as long as each quote opens a field, closes it
 * or is doubled. Returns the first word that has any other quote.
 */
function hideRegular(word: i32, size: i32): i32 {
  let open = inQuotes;
  let closed = afterCloser;
  let endedAtBreak = afterBreak;
  for (; word < size; word += 8) {
    const quotes = load<u64>(word, QUOTE_BITS);
    const breaks = breaksAt(word);
    const inside = prefixXor(quotes) ^ open;
    const openers = quotes & inside;
    const closers = quotes ^ openers;
    const afterClosers = (closers << 1) | closed;
    const misplaced = openers & ~((breaks << 1) | endedAtBreak | afterClosers);
    if ((misplaced | (afterClosers & ~(breaks | quotes))) !== 0) break;
    store<u64>(word, inside, QUOTE_BITS);
    open = u64(i64(inside) >> 63);
    closed = closers >> 63;
    endedAtBreak = breaks >> 63;
  }
  inQuotes = open;
  afterCloser = closed;
  afterBreak = endedAtBreak;
  return word;
}

/**
 * Marks the quoted bytes of one word, which starts at `at`. A quote opens only at the start of a field or
 * as the second of a doubled pair, and any other opening quote is text. Returns the position of unexpected
 * text after a closing quote, or `NONE`.
 */
function hideIrregular(word: i32, at: i32, first: i32): i32 {
  const breaks = breaksAt(word);
  let quotes = load<u64>(word, QUOTE_BITS);
  let mayOpen = (breaks << 1) | afterBreak | afterCloser;
  let inside: u64;
  let misplaced: u64;
  do {
    inside = prefixXor(quotes) ^ inQuotes;
    misplaced = quotes & inside & ~(mayOpen | ((quotes & ~inside) << 1));
    const lowest = misplaced & -misplaced;
    if (misplaced !== 0 && paddedToEdge(at + i32(ctz(misplaced)) - 1, -1, first)) mayOpen |= lowest;
    else quotes ^= lowest;
  } while (misplaced !== 0);

  const closers = quotes & ~inside;
  let unexpected = ((closers << 1) | afterCloser) & ~(breaks | quotes);
  while (unexpected !== 0 && paddedToEdge(at + i32(ctz(unexpected)), 1, first))
    unexpected &= unexpected - 1;
  store<u64>(word, inside, QUOTE_BITS);
  inQuotes = u64(i64(inside) >> 63);
  afterCloser = closers >> 63;
  afterBreak = breaks >> 63;
  return unexpected === 0 ? NONE : at + i32(ctz(unexpected));
}

/** Returns whether quotes affect the segment. If they do not, `QUOTE_BITS` is left empty. */
export function hasQuotes(size: i32): bool {
  if (quote === NONE) memory.fill(QUOTE_BITS, 0, size);
  let any = inQuotes | afterCloser;
  for (let word = 0; word < size && any === 0; word += 8) any = load<u64>(word, QUOTE_BITS);
  if (any === 0) afterBreak = breaksAt(size - 8) >> 63;
  return any !== 0;
}

/**
 * Turns `QUOTE_BITS` into a mask of the bytes inside quotes, for the segment from `at` to `end`. `first` is
 * where the first indexed row starts. Returns the position of the first text after a closing quote, or
 * `end`.
 */
export function hideQuoted(at: i32, end: i32, size: i32, first: i32): i32 {
  for (let word = hideRegular(0, size); word < size; word = hideRegular(word + 8, size)) {
    const unexpected = hideIrregular(word, at + (word << 3), first);
    if (unexpected !== NONE) return min(unexpected, end);
  }
  return end;
}
