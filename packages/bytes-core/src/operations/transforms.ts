// Every function here is O(n). If a callback that should return a byte returns something else, the
// function throws.
import { checkByte } from '../errors/arguments.js';
import { borrow, type ByteString, checkBytes, empty, viewOf } from '../type/byte-string.js';
import { copy, pack } from './construction.js';
import { concat, listOf } from './joining.js';
import { allocate } from '../type/memory.js';

/**
 * Applies `fn` to each byte.
 *
 * @example
 * map(hex('00ff'), (byte) => byte ^ 0x0f); // => hex('0ff0')
 */
export function map(bytes: ByteString, fn: (byte: number) => number): ByteString {
  const { data, start, length } = checkBytes(bytes, 'map');
  const result = allocate(length);
  const { data: target, start: to } = result;
  for (let i = 0; i < length; i++) target[to + i] = checkByte(fn(data[start + i]!), 'map');
  return result;
}

/** Replaces each byte by a byte string. */
export function concatMap(bytes: ByteString, fn: (byte: number) => ByteString): ByteString {
  return concat(Array.from(checkBytes(bytes, 'concatMap'), (byte) => fn(byte)));
}

/** Returns the bytes in reverse order. */
export function reverse(bytes: ByteString): ByteString {
  const result = copy(bytes);
  viewOf(result).reverse();
  return result;
}

/** Returns the bytes in ascending order, by counting sort. */
export function sort(bytes: ByteString): ByteString {
  const counts = new Float64Array(256);
  for (const byte of checkBytes(bytes, 'sort')) counts[byte]!++;
  const result = allocate(bytes.length);
  let to = result.start;
  counts.forEach((count, byte) => {
    if (count > 0) result.data.fill(byte, to, (to += count));
  });
  return result;
}

/**
 * Inserts `byte` between adjacent bytes.
 *
 * @example
 * intersperse(utf8('abc'), 0x2d); // => utf8('a-b-c')
 */
export function intersperse(bytes: ByteString, byte: number): ByteString {
  const { data, start, length } = checkBytes(bytes, 'intersperse');
  const result = allocate(Math.max(2 * length - 1, 0));
  viewOf(result).fill(checkByte(byte, 'intersperse'));
  for (let i = 0; i < length; i++) result.data[result.start + 2 * i] = data[start + i]!;
  return result;
}

/**
 * Returns the columns of `rows`. A short row adds nothing to later columns.
 *
 * @example
 * transpose([utf8('ab'), utf8('c')]); // => [utf8('ac'), utf8('b')]
 */
export function transpose(rows: Iterable<ByteString>): ByteString[] {
  const columns: number[][] = [];
  for (const row of listOf(rows, 'transpose')) {
    viewOf(borrow(row, 'transpose')).forEach((byte, i) => (columns[i] ??= []).push(byte));
  }
  return columns.map(pack);
}

/** One step of `mapAccumL` or `mapAccumR`. */
export type Accumulator<T> = (acc: T, byte: number) => readonly [acc: T, byte: number];

/**
 * Maps from the left while carrying an accumulator.
 *
 * @example
 * mapAccumL(hex('0507'), (previous, byte) => [byte, byte - previous], 0); // => [7, hex('0502')]
 */
export function mapAccumL<T>(
  bytes: ByteString,
  step: Accumulator<T>,
  initial: T,
): readonly [T, ByteString] {
  let acc = initial;
  const result = map(bytes, (byte) => {
    const next = step(acc, byte);
    acc = next[0];
    return next[1];
  });
  return [acc, result];
}

/** Maps from the right while carrying an accumulator. */
export function mapAccumR<T>(
  bytes: ByteString,
  step: Accumulator<T>,
  initial: T,
): readonly [T, ByteString] {
  const [acc, backwards] = mapAccumL(reverse(bytes), step, initial);
  return [acc, reverse(backwards)];
}

/**
 * Returns every accumulator of a left fold, `initial` first.
 *
 * @example
 * scanl(hex('0102'), (sum, byte) => sum + byte, 0); // => hex('000103')
 */
export function scanl(
  bytes: ByteString,
  step: (acc: number, byte: number) => number,
  initial: number,
): ByteString {
  const { data, start, length } = checkBytes(bytes, 'scanl');
  const result = allocate(length + 1);
  let acc = (result.data[result.start] = checkByte(initial, 'scanl'));
  for (let i = 0; i < length; i++) {
    acc = result.data[result.start + i + 1] = checkByte(step(acc, data[start + i]!), 'scanl');
  }
  return result;
}

/** Like `scanl`, but starts from the first byte. Empty input has an empty result. */
export function scanl1(bytes: ByteString, step: (acc: number, byte: number) => number): ByteString {
  const first = checkBytes(bytes, 'scanl1').at(0);
  return first === undefined ? empty : scanl(bytes.slice(1), step, first);
}

/** Returns every accumulator of a right fold, `initial` last. */
export function scanr(
  bytes: ByteString,
  step: (byte: number, acc: number) => number,
  initial: number,
): ByteString {
  return reverse(scanl(reverse(bytes), (acc, byte) => step(byte, acc), initial));
}

/** Like `scanr`, but starts from the last byte. Empty input has an empty result. */
export function scanr1(bytes: ByteString, step: (byte: number, acc: number) => number): ByteString {
  return reverse(scanl1(reverse(bytes), (acc, byte) => step(byte, acc)));
}
