// Searches in slices of the shared chunk. The first for a needle marks where it may start in the whole
// chunk, with a bit for each byte, and the others only read those bits.
import type { ByteString } from '../type/byte-string.js';
import { kernelsFor } from '../kernels/index.js';
import type { Target } from '../kernels/contract.js';
import { offsetInChunk, sharedChunk } from '../kernels/shared-chunk.js';
import { Size } from '../kernels/simd/memory-map.js';

/** What each scan was for. */
const targets: Target[] = [];
/** Not a view of the kernels' memory, since an engine reads a constant array faster. */
const marks = /* @__PURE__ */ new Int32Array(Size.SCAN_WORDS);

/** The index of the mark of the first byte, or -1 if there are no marks for these bytes. */
export function firstMarkOf(bytes: ByteString, target: Target): number {
  const offset = offsetInChunk(bytes.data, bytes.start, bytes.length);
  if (offset < 0) return -1;
  for (let scan = 0; scan < sharedChunk.scans; scan++)
    if (targets[scan] === target) return scan * 8 * Size.MARKS + offset;
  return addScan(target, offset);
}

/** No scan makes way for another, so a needle that changes with each line wastes only a few. */
function addScan(target: Target, offset: number): number {
  const { scans, length } = sharedChunk;
  const bits = scans < (Size.SCANS as number) && kernelsFor(length).markChunk?.(target);
  if (!bits) return -1;
  marks.set(bits, (scans * Size.MARKS) / 4);
  targets[sharedChunk.scans++] = target;
  return scans * 8 * Size.MARKS + offset;
}

/** The 32 marks from `at` on. They come from two words, so that no branch depends on where `at` lies. */
const marksFrom = (at: number): number =>
  (marks[at >> 5]! >>> at) | ((marks[(at >> 5) + 1]! << 1) << ~at);

/** The index of the first set mark from `at` on; or at least `end`, if none comes before that. */
export function nextMark(at: number, end: number): number {
  for (; at < end; at += 32) {
    const bits = marksFrom(at);
    if (bits !== 0) return at + 31 - Math.clz32(bits & (~bits + 1));
  }
  return end;
}

/** Writes where each set mark is among the `length` from `first` on, and returns how many there are. */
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
