// The index: where the delimiters and row ends are, found 64 bytes at a time. Each kind of byte
// becomes a mask with a bit for each position, and a prefix XOR of the quotes hides what they hold.
import { INDEX_SPAN, ROW_MARKS, SEPARATORS } from '../src/kernel/memory-map';
import { byteAt, isBlank, isLineEnd, matches, vectorAt } from './block';
import { CR, delimiter, escape, LF, NONE, quote, SPACE, TAB, trims } from './settings';

const STEP = 64;
const ALL: u64 = ~u64(0);

function maskOf(a: v128, b: v128, c: v128, d: v128, wanted: v128): u64 {
  const low = u32(matches(a, wanted) | (matches(b, wanted) << 16));
  const high = u32(matches(c, wanted) | (matches(d, wanted) << 16));
  return u64(low) | (u64(high) << 32);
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

function lowestBit(bits: u64): u64 {
  return bits & -bits;
}

/** Whether only padding lies between `position` and the edge of its field, in one direction. */
function paddedToEdge(position: i32, direction: i32, first: i32): bool {
  for (; position >= first; position += direction) {
    const byte = byteAt(position);
    if (byte === delimiter || isLineEnd(byte)) return true;
    if (!isBlank(byte)) return false;
  }
  return true;
}

/** Stores the position of the lowest bit as separator `index`, and gives the other bits. */
function saveSeparator(index: i32, step: i32, bits: u64): u64 {
  store<i32>(index << 2, step + i32(ctz(bits)), SEPARATORS);
  return bits & (bits - 1);
}

/** Stores the counts up to the lowest bit of `ends` as row `index`, and gives the other bits. */
function saveMark(
  index: i32,
  ends: u64,
  separators: u64,
  separatorsBefore: i32,
  lineEnds: u64,
  linesBefore: i32,
): u64 {
  const upToEnd = ends ^ (ends - 1);
  store<i32>(index << 3, separatorsBefore + i32(popcnt(separators & upToEnd)), ROW_MARKS);
  store<i32>(index << 3, linesBefore + i32(popcnt(lineEnds & upToEnd)), ROW_MARKS + 4);
  return ends & (ends - 1);
}

/**
 * Indexes some of the rows from `first`, where one starts, up to `end`, and counts them. It stops
 * before a row with an escape, or with text after a closing quote. Separator 0 is left free.
 */
export function indexRows(first: i32, end: i32): i32 {
  const byBlanks = delimiter === NONE;
  const delimiterBytes = i8x16.splat(i8(byBlanks ? SPACE : delimiter));
  const quoteBytes = i8x16.splat(i8(quote));
  const quoting = quote === NONE ? u64(0) : ALL;
  const escaping = escape !== NONE;

  // What the last byte of the step before was, as bit 0; `inQuotes` has every bit or none.
  let inQuotes: u64 = 0;
  let afterBreak: u64 = 1;
  let afterCloser: u64 = 0;
  let afterCr: u64 = 0;
  let separatorCount = 0;
  let lineCount = 0;
  let rowCount = 0;

  for (let step = first; step < end; step += STEP) {
    const a = vectorAt(step);
    const b = vectorAt(step + 16);
    const c = vectorAt(step + 32);
    const d = vectorAt(step + 48);
    const lf = maskOf(a, b, c, d, i8x16.splat(i8(LF)));
    const cr = maskOf(a, b, c, d, i8x16.splat(i8(CR)));
    let quotes = maskOf(a, b, c, d, quoteBytes) & quoting;
    let delimiters = maskOf(a, b, c, d, delimiterBytes);
    if (byBlanks) delimiters |= maskOf(a, b, c, d, i8x16.splat(i8(TAB)));
    const breaks = delimiters | lf | cr;
    const fieldStarts = (breaks << 1) | afterBreak;
    if (byBlanks) delimiters &= ~fieldStarts;

    // A quote opens only at the start of a field, or as the second of a pair. Any other is text.
    let inside: u64;
    let closers: u64;
    for (let mayOpen = fieldStarts | afterCloser; ;) {
      inside = prefixXor(quotes) ^ inQuotes;
      closers = quotes & ~inside;
      const stray = quotes & inside & ~(mayOpen | (closers << 1));
      if (stray === 0) break;
      if (trims && paddedToEdge(step + i32(ctz(stray)) - 1, -1, first)) mayOpen |= lowestBit(stray);
      else quotes ^= lowestBit(stray);
    }

    let trouble = ((closers << 1) | afterCloser) & ~(breaks | quotes);
    while (trouble !== 0 && trims && paddedToEdge(step + i32(ctz(trouble)), 1, first))
      trouble &= trouble - 1;
    if (escaping) trouble |= maskOf(a, b, c, d, i8x16.splat(i8(escape)));
    if (end - step < STEP) trouble |= u64(1) << u64(end - step);

    const lineEnds = (cr | (lf & ~((cr << 1) | afterCr))) & (lowestBit(trouble) - 1);
    const rowEnds = lineEnds & ~inside;
    const separators = (delimiters & ~inside) | rowEnds;

    // Storing a fixed number, some of them junk, is cheaper than a loop's missed branch.
    const newSeparators = i32(popcnt(separators));
    let bits = separators;
    let index = separatorCount + 1;
    do {
      bits = saveSeparator(index, step, bits);
      bits = saveSeparator(index + 1, step, bits);
      bits = saveSeparator(index + 2, step, bits);
      bits = saveSeparator(index + 3, step, bits);
      bits = saveSeparator(index + 4, step, bits);
      bits = saveSeparator(index + 5, step, bits);
      bits = saveSeparator(index + 6, step, bits);
      bits = saveSeparator(index + 7, step, bits);
      bits = saveSeparator(index + 8, step, bits);
      bits = saveSeparator(index + 9, step, bits);
      index += 10;
    } while (bits !== 0);

    bits = saveMark(rowCount, rowEnds, separators, separatorCount, lineEnds, lineCount);
    for (index = rowCount + 1; bits !== 0; index += 4) {
      bits = saveMark(index, bits, separators, separatorCount, lineEnds, lineCount);
      bits = saveMark(index + 1, bits, separators, separatorCount, lineEnds, lineCount);
      bits = saveMark(index + 2, bits, separators, separatorCount, lineEnds, lineCount);
      bits = saveMark(index + 3, bits, separators, separatorCount, lineEnds, lineCount);
    }

    separatorCount += newSeparators;
    lineCount += i32(popcnt(lineEnds));
    rowCount += i32(popcnt(rowEnds));
    if (trouble !== 0 || (step - first >= INDEX_SPAN && rowCount > 0)) break;
    inQuotes = u64(i64(inside) >> 63);
    afterBreak = breaks >> 63;
    afterCloser = closers >> 63;
    afterCr = cr >> 63;
  }
  return rowCount;
}
