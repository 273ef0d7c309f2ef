// Searches for single bytes. Positions are relative to the byte string.
import { type ByteString, checkBytes } from '../type/byte-string.js';
import { type ByteTable, tableHas, tableOf } from '../kernels/byte-table.js';
import { BLOCK } from '../kernels/contract.js';
import { kernelsFor, sharedPositions } from '../kernels/index.js';
import { portable } from '../kernels/portable/kernels.js';
import { probeOfByte } from '../kernels/probe.js';
import { native, NATIVE_THRESHOLD } from '../type/native.js';
import { firstMarkOf, listMarks, nextMark } from './marks.js';

/** `Buffer.indexOf` reports positions as 32-bit integers, so it gets a gibibyte at a time. */
const NATIVE_WINDOW = 0x4000_0000;

/** A search starts with a small block and doubles it, so a near match costs little. */
export const FIRST_BLOCK = 256;

/** A byte, or a set of bytes. */
type Wanted = number | ByteTable;

/** Up to this length, reading the marks is quicker than a call into a kernel. */
export const LONGEST_LISTED = 1024;

/** Up to this length, a loop counts faster than the kernel. See the `thresholds` benchmark. */
const COUNT_THRESHOLD = 256;

export function locateIn(
  bytes: ByteString,
  from: number,
  to: number,
  wanted: Wanted,
  out: Int32Array,
): number {
  const { data, start } = bytes;
  const target = typeof wanted === 'number' ? probeOfByte(wanted) : wanted;
  const first = bytes.length <= LONGEST_LISTED ? firstMarkOf(bytes, target) : -1;
  return first >= 0
    ? listMarks(first + from, to - from, out)
    : kernelsFor(to - from).locate(data, start + from, start + to, target, out);
}

function firstInBlocks(bytes: ByteString, target: Wanted, from: number): number {
  const positions = sharedPositions();
  for (let size = FIRST_BLOCK; from < bytes.length; size = Math.min(size * 2, BLOCK)) {
    const to = Math.min(from + size, bytes.length);
    if (locateIn(bytes, from, to, target, positions) > 0) return from + positions[0]!;
    from = to;
  }
  return -1;
}

function firstFarByte(bytes: ByteString, byte: number, from: number): number {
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
  const near = Math.min(from + NATIVE_THRESHOLD, length);
  for (let i = from; i < near; i++) if (data[start + i] === byte) return i;
  return near < length ? firstFarByte(bytes, byte, near) : -1;
}

export function firstOfSet(bytes: ByteString, set: ByteTable, from: number): number {
  const { data, start, length } = bytes;
  const near = Math.min(from + NATIVE_THRESHOLD, length);
  for (let i = from; i < near; i++) if (tableHas(set, data[start + i]!)) return i;
  return firstInBlocks(bytes, set, near);
}

/** The last position below `to`. */
export function lastByte(bytes: ByteString, byte: number, to: number): number {
  const { data, start } = bytes;
  const near = Math.max(to - FIRST_BLOCK, 0);
  while (to > near) if (data[start + --to] === byte) return to;

  for (let size = FIRST_BLOCK; to > 0; size = Math.min(size * 2, BLOCK)) {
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
  const first = length <= LONGEST_LISTED ? firstMarkOf(bytes, probeOfByte(byte)) : -1;
  if (first >= 0) return listMarks(first, length, sharedPositions());
  if (length <= COUNT_THRESHOLD) return portable.count(data, start, start + length, byte);
  let total = 0;
  for (let from = 0; from < length; from += BLOCK) {
    const size = Math.min(BLOCK, length - from);
    total += kernelsFor(size).count(data, start + from, start + from + size, byte);
  }
  return total;
}

/**
 * Finds every occurrence of some bytes, a block at a time, for parsers that walk many delimiters.
 * Each locator owns its results, so they survive calls into other code.
 *
 * @example
 * const commas = new Locator(utf8(','));
 * const found = commas.locate(utf8('a,b,c'), 0);
 * [...commas.positions.subarray(0, found)]; // => [1, 3]
 */
export class Locator {
  /** The positions that the last `locate` found, relative to its `from`. */
  positions: Int32Array = new Int32Array(0);
  /** Where the last `locate` stopped, and the next should start. */
  end = 0;
  private readonly target: Wanted;

  constructor(set: ByteString) {
    this.target = checkBytes(set, 'Locator').length === 1 ? set.at(0)! : tableOf(set);
  }

  /** Scans one block of `bytes` from `from`, and returns the number of positions found. */
  locate(bytes: ByteString, from: number): number {
    const size = Math.min(BLOCK, bytes.length - from);
    if (size > this.positions.length) this.positions = new Int32Array(Math.min(BLOCK, size * 2));
    this.end = from + size;
    return locateIn(bytes, from, this.end, this.target, this.positions);
  }
}

/** Calls `visit`, which must not search, with each position of `byte`. */
export function eachByte(bytes: ByteString, byte: number, visit: (at: number) => void): void {
  const positions = sharedPositions();
  for (let from = 0; from < bytes.length; from += BLOCK) {
    const found = locateIn(bytes, from, Math.min(from + BLOCK, bytes.length), byte, positions);
    for (let i = 0; i < found; i++) visit(from + positions[i]!);
  }
}
