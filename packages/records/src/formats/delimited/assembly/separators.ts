// Builds the index from the bit arrays: a list of the positions of the delimiters and row ends.
import { NONE } from '../../../scan/kernel/memory-map';
import {
  CR_BITS,
  DELIMITER_BITS,
  INDEX_SPAN,
  LF_BITS,
  QUOTE_BITS,
  ROW_MARKS,
  SEPARATORS,
  SEGMENT_SIZE,
} from '../memory-map';
import {
  findEscape,
  hasQuotes,
  hideQuoted,
  markBytes,
  markTabs,
  mergeWhitespace,
  startMarking,
} from './marks';
import { delimiter, escape } from './settings';

/** The size in bytes of a separator, and of a row's mark. The index is addressed in bytes. */
export const SEPARATOR = 4;
export const MARK = 8;

// Once the stages of `marks.ts` are done, the bit arrays are reused for these.
const SEPARATOR_BITS = DELIMITER_BITS;
const LINE_END_BITS = LF_BITS;
const ROW_END_BITS = CR_BITS;

/** Whether the indexed rows may have a quote. */
export let sawQuotes = false;
let afterCr: u64 = 0;
let lastSeparator = 0;
let lineCount = 0;
let marksEnd = 0;

/**
 * Combines the bit arrays into separators, line ends and row ends. Only the first `length` bytes of the
 * segment count. A CRLF ends its line at the CR.
 */
function combine(size: i32, length: i32): void {
  let carried = afterCr;
  for (let word = 0; word < size; word += 8, length -= 64) {
    const cr = load<u64>(word, CR_BITS);
    const outside = ~load<u64>(word, QUOTE_BITS);
    let lineEnds = cr | (load<u64>(word, LF_BITS) & ~((cr << 1) | carried));
    if (length < 64) lineEnds &= (u64(1) << u64(length)) - 1;
    store<u64>(word, (load<u64>(word, DELIMITER_BITS) | lineEnds) & outside, SEPARATOR_BITS);
    store<u64>(word, lineEnds, LINE_END_BITS);
    store<u64>(word, lineEnds & outside, ROW_END_BITS);
    carried = cr >> 63;
  }
  afterCr = carried;
}

/** For each row end, saves which separator it is and how many line ends there are up to it. */
function listRows(size: i32): void {
  let separator = lastSeparator;
  let lines = lineCount;
  let mark = marksEnd;
  for (let word = 0; word < size; word += 8) {
    const separators = load<u64>(word, SEPARATOR_BITS);
    const lineEnds = load<u64>(word, LINE_END_BITS);
    let ends = load<u64>(word, ROW_END_BITS);
    let to = mark;
    mark += i32(popcnt(ends)) * MARK;
    // A word without a row end stores an unused entry, which is cheaper than a mispredicted branch.
    do {
      const upToEnd = ends ^ (ends - 1);
      store<i32>(to, separator + i32(popcnt(separators & upToEnd)) * SEPARATOR, ROW_MARKS);
      store<i32>(to, lines + i32(popcnt(lineEnds & upToEnd)), ROW_MARKS + 4);
      ends &= ends - 1;
      to += MARK;
    } while (ends !== 0);
    separator += i32(popcnt(separators)) * SEPARATOR;
    lines += i32(popcnt(lineEnds));
  }
  lineCount = lines;
  marksEnd = mark;
}

function listSeparators(at: i32, size: i32): void {
  let last = lastSeparator;
  for (let word = 0; word < size; word += 8, at += 64) {
    let bits = load<u64>(word, SEPARATOR_BITS);
    let to = last;
    last += i32(popcnt(bits)) * SEPARATOR;
    // Storing ten entries at a time, some of them unused, also avoids mispredicted branches.
    do {
      store<i32>(to, at + i32(ctz(bits)), SEPARATORS + 4);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), SEPARATORS + 8);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), SEPARATORS + 12);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), SEPARATORS + 16);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), SEPARATORS + 20);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), SEPARATORS + 24);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), SEPARATORS + 28);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), SEPARATORS + 32);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), SEPARATORS + 36);
      store<i32>(to, at + i32(ctz((bits &= bits - 1))), SEPARATORS + 40);
      bits &= bits - 1;
      to += 10 * SEPARATOR;
    } while (bits !== 0);
  }
  lastSeparator = last;
}

/** Returns how many bytes of a bit array cover `length` bytes of input, rounded up to whole words. */
function sizeOf(length: i32): i32 {
  return ((length + 63) >> 6) << 3;
}

/**
 * Indexes some of the rows from `first`, which must be the start of a row, up to `end`. Returns the end of
 * their marks. It stops before a row with an escape, or with text after a closing quote. The first entry of
 * `SEPARATORS` is left unused.
 */
export function indexRows(first: i32, end: i32): i32 {
  startMarking();
  sawQuotes = false;
  afterCr = 0;
  lastSeparator = lineCount = marksEnd = 0;

  for (
    let at = first;
    at < end && (at - first < INDEX_SPAN || marksEnd === 0);
    at += SEGMENT_SIZE
  ) {
    let stop = min(at + SEGMENT_SIZE, end);
    if (escape !== NONE) stop = findEscape(at, stop);
    if (stop === at) break;
    let size = sizeOf(stop - at);
    markBytes(at, size);
    if (delimiter === NONE) markTabs(at, size);
    if (hasQuotes(size)) {
      sawQuotes = true;
      stop = hideQuoted(at, stop, size, first);
      size = sizeOf(stop - at);
    }
    if (delimiter === NONE) mergeWhitespace(size);
    combine(size, stop - at);
    listRows(size);
    listSeparators(at, size);
    if (stop < at + SEGMENT_SIZE) break;
  }
  return marksEnd;
}
