// Searches in slices of the shared chunk. The first search for a needle scans the whole chunk and records
// one bit (a mark) for each byte, which is set where the needle may start. Later searches for that needle
// only read the marks.
import type { ByteString } from '../type/byte-string.js';
import { kernelsFor } from '../kernels/index.js';
import type { Target } from '../kernels/contract.js';
import { offsetInChunk, sharedChunk } from '../kernels/shared-chunk.js';
import { Size } from '../kernels/simd/memory-map.js';

/** The target that each scan searched for. */
const targets: Target[] = [];
/**
 * The marks of all the scans. They are copied out of the kernels' memory, because an engine reads a
 * constant array faster.
 */
const marks = /* @__PURE__ */ new Int32Array(Size.SCAN_WORDS);

/**
 * Returns the index of the mark for the first byte of `bytes`, or -1 if no marks are available for
 * them.
 */
export function firstMarkOf(bytes: ByteString, target: Target): number {
  const offset = offsetInChunk(bytes.data, bytes.start, bytes.length);
  if (offset < 0) return -1;
  for (let scan = 0; scan < sharedChunk.scans; scan++)
    if (targets[scan] === target) return scan * 8 * Size.MARKS + offset;
  return addScan(target, offset);
}

/** Scans are never evicted, so a needle that changes with each line wastes only a few scans per chunk. */
function addScan(target: Target, offset: number): number {
  const { scans, length } = sharedChunk;
  const bits = scans < (Size.SCANS as number) && kernelsFor(length).markChunk?.(target);
  if (!bits) return -1;
  marks.set(bits, (scans * Size.MARKS) / 4);
  targets[sharedChunk.scans++] = target;
  return scans * 8 * Size.MARKS + offset;
}

/**
 * Returns the 32 marks that start at `at`. It always reads two words, so that no branch depends on
 * alignment.
 */
const marksFrom = (at: number): number =>
  (marks[at >> 5]! >>> at) | ((marks[(at >> 5) + 1]! << 1) << ~at);

/**
 * Returns the index of the first set mark at or after `at`. If there is none before `end`, the result
 * is at least `end`.
 */
export function nextMark(at: number, end: number): number {
  for (; at < end; at += 32) {
    const bits = marksFrom(at);
    if (bits !== 0) return at + 31 - Math.clz32(bits & (~bits + 1));
  }
  return end;
}

/** Returns the index of the last set mark before `end`. If there is none from `first` on, the result is less. */
export function previousMark(first: number, end: number): number {
  for (let last = end - 1; last >= first; last = (last & ~31) - 1) {
    const bits = marks[last >> 5]! << ~last;
    if (bits !== 0) return last - Math.clz32(bits);
  }
  return -1;
}

/**
 * Looks at the `length` marks that start at `first`. Writes the offset of each set mark to `out`, and
 * returns how many are set.
 */
export function listMarks(first: number, length: number, out: Int32Array): number {
  let found = 0;
  for (let done = 0; done < length; done += 32) {
    let bits = marksFrom(first + done);
    if (length - done < 32) bits &= ~(-1 << (length - done));
    for (let lowest; bits !== 0; bits ^= lowest) {
      lowest = bits & (~bits + 1);
      out[found++] = done + 31 - Math.clz32(lowest);
    }
  }
  return found;
}
