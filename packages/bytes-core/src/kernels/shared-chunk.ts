// The shared chunk is the chunk whose lines are currently being passed to the program. Those lines are
// adjacent in immutable memory, so work that is done once for the chunk can be reused for every line.
// This is only an optimisation: results never depend on it.
import { type ByteString, checkBytes, empty } from '../type/byte-string.js';
import { Size } from './simd/memory-map.js';

/** A shorter chunk is not worth scanning as a whole, nor worth replacing the current shared chunk. */
const MIN_SHARED_LENGTH = 1024;
/**
 * The last shared chunk stays alive. If its buffer is larger than this, it is released in a microtask,
 * when the program next waits.
 */
const MAX_RETAINED_SIZE = 2_097_152;

export const sharedChunk = {
  data: /* @__PURE__ */ new Uint8Array(0) as Uint8Array,
  start: 0,
  length: 0,
  /** Incremented each time that the shared chunk changes. */
  serial: 0,
  /** A view for reading the chunk a word at a time. */
  view: undefined as DataView | undefined,
  /** Whether the chunk has been copied into the kernels' memory. */
  isLoaded: false,
  /** How many scans of this chunk have been made. */
  scans: 0,
};

let isReleaseQueued = false;

function share({ data, start, length }: ByteString): void {
  const shared = sharedChunk;
  shared.data = data;
  shared.start = start;
  shared.length = Math.min(length, Size.CHUNK);
  shared.serial++;
  shared.view = new DataView(data.buffer, data.byteOffset + start, shared.length);
  shared.isLoaded = false;
  shared.scans = 0;
}

/**
 * Hints that many slices of `chunk` are about to be searched, split or looked up, so that one scan of
 * the chunk can be reused for all of them. The hint lasts until the next call, and never changes a
 * result. The line readers call this function themselves.
 */
export function shareScans(chunk: ByteString): void {
  if (checkBytes(chunk, 'shareScans').length < MIN_SHARED_LENGTH && chunk.data !== sharedChunk.data)
    return;
  share(chunk);
  if (isReleaseQueued || chunk.data.buffer.byteLength <= MAX_RETAINED_SIZE) return;
  isReleaseQueued = true;
  queueMicrotask(() => {
    isReleaseQueued = false;
    share(empty);
  });
}

/**
 * Returns the offset of a range in the shared chunk, or a negative number if the range is not entirely
 * inside the chunk.
 */
export function offsetInChunk(data: Uint8Array, start: number, length: number): number {
  const offset = start - sharedChunk.start;
  return data === sharedChunk.data && offset + length <= sharedChunk.length ? offset : -1;
}
