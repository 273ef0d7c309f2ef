// The pieces here share memory with the value they came from.
import { checkByte, checkSize } from '../errors/arguments.js';
import { between, borrow, type BytesLike, ByteString, checkBytes } from '../type/byte-string.js';
import { concat } from './joining.js';
import { BLOCK_SIZE } from '../kernels/contract.js';
import { sharedPositions } from '../kernels/index.js';
import { allocate, copyInto } from '../type/memory.js';
import { findIndices } from './predicates.js';
import { countByte, eachByte, locateIn } from '../search/bytes.js';
import { indexOf } from '../search/index.js';
import {
  allMatches,
  countMatches,
  eachMatch,
  lengthOf,
  type Needle,
  checkNeedle,
} from '../search/needle.js';
import { splitAt } from './slicing.js';
import type { Pair, Predicate } from '../type/signatures.js';

/**
 * `splitOnce` calls this instead of returning a plain `undefined`, because the optimiser leaves out a
 * call that has never run. The pair is then the only possible result of the optimised `splitOnce`, so
 * the engine can avoid allocating it.
 */
const noMatch = (): undefined => undefined;

/** Returns the pieces between separators of `width` bytes at `positions`. */
function piecesAround(
  bytes: ByteString,
  positions: readonly number[],
  width: number,
): ByteString[] {
  if (bytes.length === 0) return [];
  const pieces = new Array<ByteString>(positions.length + 1);
  let from = 0;
  for (let i = 0; i < positions.length; i++) {
    pieces[i] = between(bytes, from, positions[i]!);
    from = positions[i]! + width;
  }
  pieces[positions.length] = between(bytes, from, bytes.length);
  return pieces;
}

/**
 * Returns the pieces between occurrences of `byte`. Empty input has no pieces. There are at most `limit`
 * pieces, and the last holds all the rest. O(n).
 *
 * @example
 * split(utf8('a,,b'), 0x2c); // => [utf8('a'), empty, utf8('b')]
 * split(utf8('a,b,c'), 0x2c, 2); // => [utf8('a'), utf8('b,c')]
 */
export function split(bytes: ByteString, byte: number, limit?: number): ByteString[] {
  const { length } = checkBytes(bytes, 'split');
  checkByte(byte, 'split');
  if (limit !== undefined) return splitUpTo(bytes, byte, checkSize(limit, 1, 'split'));
  if (length === 0) return [];
  if (length > BLOCK_SIZE) return splitLong(bytes, byte);
  const positions = sharedPositions();
  const found = locateIn(bytes, 0, length, byte, positions);
  const { data, start } = bytes;
  const pieces = new Array<ByteString>(found + 1);
  let from = 0;
  for (let i = 0; i < found; i++) {
    const to = positions[i]!;
    pieces[i] = ByteString.over(data, start + from, to - from);
    from = to + 1;
  }
  pieces[found] = ByteString.over(data, start + from, length - from);
  return pieces;
}

function splitLong(bytes: ByteString, byte: number): ByteString[] {
  // Counting first is far cheaper than growing the array.
  const pieces = new Array<ByteString>(countByte(bytes, byte) + 1);
  let pieceCount = 0;
  let from = 0;
  eachByte(bytes, byte, (at) => {
    pieces[pieceCount++] = between(bytes, from, at);
    from = at + 1;
  });
  pieces[pieceCount] = between(bytes, from, bytes.length);
  return pieces;
}

function splitUpTo(bytes: ByteString, separator: Needle, limit: number): ByteString[] {
  const width = lengthOf(separator);
  const positions: number[] = [];
  for (let from = 0; positions.length < limit - 1; from += width) {
    if ((from = indexOf(bytes, separator, from)) < 0) break;
    positions.push(from);
  }
  return piecesAround(bytes, positions, width);
}

/**
 * Like `split`, for a `separator` of any length. An empty separator throws. O(n + m).
 *
 * @example
 * splitOn(utf8('a, b'), utf8(', ')); // => [utf8('a'), utf8('b')]
 */
export function splitOn(bytes: ByteString, separator: Needle, limit?: number): ByteString[] {
  checkBytes(bytes, 'splitOn');
  const needle = checkNeedle(separator, 'splitOn');
  return limit === undefined || needle === undefined
    ? piecesAround(bytes, allMatches(bytes, needle, 'splitOn'), lengthOf(separator))
    : splitUpTo(bytes, needle, checkSize(limit, 1, 'splitOn'));
}

/** Returns the pieces between the bytes that satisfy the predicate. Empty input has no pieces. O(n). */
export function splitWith(bytes: ByteString, isSeparator: Predicate): ByteString[] {
  return piecesAround(bytes, findIndices(bytes, isSeparator), 1);
}

/**
 * Returns the parts before and after the first `separator`, or `undefined` if there is none. O(n + m).
 *
 * @example
 * splitOnce(utf8('a=b=c'), 0x3d); // => [utf8('a'), utf8('b=c')]
 */
export function splitOnce(bytes: ByteString, separator: Needle): Pair<ByteString> | undefined {
  const at = indexOf(checkBytes(bytes, 'splitOnce'), separator);
  if (at < 0) return noMatch();
  const { data, start, length } = bytes;
  const after = at + lengthOf(separator);
  return [ByteString.over(data, start, at), ByteString.over(data, start + after, length - after)];
}

/**
 * Splits before the first `needle`. Without a match, the second half is empty. O(n + m).
 *
 * @example
 * breakOn(utf8('key=value'), utf8('=')); // => [utf8('key'), utf8('=value')]
 */
export function breakOn(bytes: ByteString, needle: Needle): Pair<ByteString> {
  const start = indexOf(checkBytes(bytes, 'breakOn'), needle);
  return splitAt(bytes, start < 0 ? bytes.length : start);
}

/**
 * Splits the input into pieces of `size` bytes. The last piece may be shorter.
 *
 * @example
 * chunksOf(utf8('abcde'), 2); // => [utf8('ab'), utf8('cd'), utf8('e')]
 */
export function chunksOf(bytes: ByteString, size: number): ByteString[] {
  const { length } = checkBytes(bytes, 'chunksOf');
  checkSize(size, 1, 'chunksOf');
  const pieces: ByteString[] = [];
  for (let from = 0; from < length; from += size) {
    pieces.push(between(bytes, from, Math.min(from + size, length)));
  }
  return pieces;
}

/**
 * Returns the runs of equal bytes. O(n).
 *
 * @example
 * group(utf8('aab')); // => [utf8('aa'), utf8('b')]
 */
export function group(bytes: ByteString): ByteString[] {
  return groupBy(bytes, (first, byte) => first === byte);
}

/**
 * Splits the input into runs. A run continues while `belongs` returns true for its first byte and the
 * next byte. O(n).
 */
export function groupBy(
  bytes: ByteString,
  belongs: (first: number, byte: number) => boolean,
): ByteString[] {
  const { data, start, length } = checkBytes(bytes, 'groupBy');
  const runs: ByteString[] = [];
  for (let from = 0, to = 1; from < length; from = to++) {
    while (to < length && belongs(data[start + from]!, data[start + to]!)) to++;
    runs.push(between(bytes, from, to));
  }
  return runs;
}

/**
 * Replaces the first `needle`, if there is one. O(n + m).
 *
 * @example
 * replace(utf8('a-b-c'), utf8('-'), utf8('+')); // => utf8('a+b-c')
 */
export function replace(bytes: ByteString, needle: Needle, replacement: BytesLike): ByteString {
  borrow(replacement, 'replace');
  const halves = splitOnce(bytes, needle);
  return halves ? concat([halves[0], replacement, halves[1]]) : bytes;
}

/**
 * Replaces every `needle`, from the left and without overlaps. An empty needle throws. Takes time
 * linear in the lengths of the input and the result.
 *
 * @example
 * replaceAll(utf8('a\r\nb\r\n'), utf8('\r\n'), utf8('\n')); // => utf8('a\nb\n')
 */
export function replaceAll(bytes: ByteString, needle: Needle, replacement: BytesLike): ByteString {
  checkBytes(bytes, 'replaceAll');
  const substitute = borrow(replacement, 'replaceAll');
  const checked = checkNeedle(needle, 'replaceAll');
  const matches = countMatches(bytes, checked, 'replaceAll');
  if (matches === 0) return bytes;

  const width = lengthOf(needle);
  const result = allocate(bytes.length + matches * (replacement.length - width));
  let from = 0;
  let to = result.start;
  eachMatch(bytes, checked, 'replaceAll', (at) => {
    to = copyInto(substitute, result.data, copyInto(between(bytes, from, at), result.data, to));
    from = at + width;
  });
  copyInto(between(bytes, from, bytes.length), result.data, to);
  return result;
}
