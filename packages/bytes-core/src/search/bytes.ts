// Searches for single bytes. Positions are relative to the byte string.
import { type ByteString, checkBytes } from '../type/byte-string.js';
import { type ByteTable, tableHas, tableOf } from '../kernels/byte-table.js';
import { BLOCK_SIZE } from '../kernels/contract.js';
import { kernelsFor, sharedPositions } from '../kernels/index.js';
import { portable } from '../kernels/portable/kernels.js';
import { probeOfByte } from '../kernels/probe.js';
import { native, NATIVE_THRESHOLD } from '../type/native.js';
import { firstMarkOf, listMarks, nextMark, previousMark } from './marks.js';

/** `Buffer.indexOf` reports positions as 32-bit integers, so it is called on at most 1 GiB at a time. */
const NATIVE_WINDOW = 0x4000_0000;

/** A search starts with a small block and doubles the size, so a match near the start is cheap to find. */
export const INITIAL_BLOCK_SIZE = 256;

/** A byte, or a set of bytes. */
type ByteOrSet = number | ByteTable;

/** Up to this length, reading the shared chunk's marks (see marks.ts) is faster than calling a kernel. */
export const MAX_MARKED_SEARCH_LENGTH = 1024;

/** Up to this length, a loop counts faster than the kernel. See the `thresholds` benchmark. */
const COUNT_THRESHOLD = 112;

export function locateIn(
  bytes: ByteString,
  from: number,
  to: number,
  wanted: ByteOrSet,
  out: Int32Array,
): number {
  const { data, start } = bytes;
  const target = typeof wanted === 'number' ? probeOfByte(wanted) : wanted;
  const first = bytes.length <= MAX_MARKED_SEARCH_LENGTH ? firstMarkOf(bytes, target) : -1;
  return first >= 0
    ? listMarks(first + from, to - from, out)
    : kernelsFor(to - from).locate(data, start + from, start + to, target, out);
}

function firstInBlocks(bytes: ByteString, target: ByteOrSet, from: number): number {
  const positions = sharedPositions();
  for (let size = INITIAL_BLOCK_SIZE; from < bytes.length; size = Math.min(size * 2, BLOCK_SIZE)) {
    const to = Math.min(from + size, bytes.length);
    if (locateIn(bytes, from, to, target, positions) > 0) return from + positions[0]!;
    from = to;
  }
  return -1;
}

export function firstFarByte(bytes: ByteString, byte: number, from: number): number {
  if (!native) return firstInBlocks(bytes, byte, from);
  const { data, start, length } = bytes;
  for (; from < length; from += NATIVE_WINDOW) {
    const window = data.subarray(start + from, start + Math.min(from + NATIVE_WINDOW, length));
    const at = (native.Buffer.prototype as Uint8Array).indexOf.call(window, byte);
    if (at >= 0) return from + at;
  }
  return -1;
}

export function firstByte(bytes: ByteString, byte: number, from: number): number {
  const first = firstMarkOf(bytes, probeOfByte(byte));
  if (first < 0) return firstUnmarkedByte(bytes, byte, from);
  const at = nextMark(first + from, first + bytes.length) - first;
  return at < bytes.length ? at : -1;
}

function firstUnmarkedByte(bytes: ByteString, byte: number, from: number): number {
  const { data, start, length } = bytes;
  const loopEnd = Math.min(from + NATIVE_THRESHOLD, length);
  for (let i = from; i < loopEnd; i++) if (data[start + i] === byte) return i;
  return loopEnd < length ? firstFarByte(bytes, byte, loopEnd) : -1;
}

export function firstOfSet(bytes: ByteString, set: ByteTable, from: number): number {
  const { data, start, length } = bytes;
  const loopEnd = Math.min(from + NATIVE_THRESHOLD, length);
  for (let i = from; i < loopEnd; i++) if (tableHas(set, data[start + i]!)) return i;
  return firstInBlocks(bytes, set, loopEnd);
}

/** Returns the last position of `byte` below `to`, or -1. */
export function lastByte(bytes: ByteString, byte: number, to: number): number {
  const first = firstMarkOf(bytes, probeOfByte(byte));
  if (first >= 0) return Math.max(previousMark(first, first + to) - first, -1);

  const { data, start } = bytes;
  const loopEnd = to > NATIVE_THRESHOLD ? to - NATIVE_THRESHOLD / 4 : 0;
  while (to > loopEnd) if (data[start + --to] === byte) return to;
  if (!native) return lastInBlocks(bytes, byte, to);
  for (; to > 0; to -= NATIVE_WINDOW) {
    const from = Math.max(to - NATIVE_WINDOW, 0);
    const window = data.subarray(start + from, start + to);
    const at = (native.Buffer.prototype as Uint8Array).lastIndexOf.call(window, byte);
    if (at >= 0) return from + at;
  }
  return -1;
}

function lastInBlocks(bytes: ByteString, byte: number, to: number): number {
  for (let size = INITIAL_BLOCK_SIZE; to > 0; size = Math.min(size * 2, BLOCK_SIZE)) {
    const from = Math.max(to - size, 0);
    const positions = sharedPositions();
    const found = locateIn(bytes, from, to, byte, positions);
    if (found > 0) return from + positions[found - 1]!;
    to = from;
  }
  return -1;
}

export function countByte(bytes: ByteString, byte: number): number {
  const { data, start, length } = bytes;
  const first = length <= MAX_MARKED_SEARCH_LENGTH ? firstMarkOf(bytes, probeOfByte(byte)) : -1;
  if (first >= 0) return listMarks(first, length, sharedPositions());
  if (length <= COUNT_THRESHOLD) return portable.count(data, start, start + length, byte);
  let total = 0;
  for (let from = 0; from < length; from += BLOCK_SIZE) {
    const size = Math.min(BLOCK_SIZE, length - from);
    total += kernelsFor(size).count(data, start + from, start + from + size, byte);
  }
  return total;
}

/**
 * Finds every occurrence of any byte in a set, a block at a time, for parsers that visit many
 * delimiters. Each locator has its own array of results, so other searches do not overwrite them.
 *
 * @example
 * const commas = new Locator(utf8(','));
 * const found = commas.locate(utf8('a,b,c'), 0);
 * [...commas.positions.subarray(0, found)]; // => [1, 3]
 */
export class Locator {
  /** The positions that the last `locate` found, relative to its `from`. */
  positions: Int32Array = new Int32Array(0);
  /** The position at which the last `locate` stopped, and at which the next one should start. */
  end = 0;
  private readonly target: ByteOrSet;

  constructor(set: ByteString) {
    this.target = checkBytes(set, 'Locator').length === 1 ? set.at(0)! : tableOf(set);
  }

  /** Scans one block of `bytes` from `from`, and returns the number of positions found. */
  locate(bytes: ByteString, from: number): number {
    const size = Math.min(BLOCK_SIZE, bytes.length - from);
    if (size > this.positions.length)
      this.positions = new Int32Array(Math.min(BLOCK_SIZE, size * 2));
    this.end = from + size;
    return locateIn(bytes, from, this.end, this.target, this.positions);
  }
}

/**
 * Calls `visit` with each position of `byte`. `visit` must not search, because that would overwrite the
 * shared array of positions.
 */
export function eachByte(bytes: ByteString, byte: number, visit: (at: number) => void): void {
  const positions = sharedPositions();
  for (let from = 0; from < bytes.length; from += BLOCK_SIZE) {
    const found = locateIn(bytes, from, Math.min(from + BLOCK_SIZE, bytes.length), byte, positions);
    for (let i = 0; i < found; i++) visit(from + positions[i]!);
  }
}
