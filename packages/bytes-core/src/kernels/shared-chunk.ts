// The lines of a chunk are neighbours in memory that never changes, so work that is done once for the
// chunk serves them all. This is the chunk whose lines are being handed out. Results never depend on it.
import { type ByteString, checkBytes, empty } from '../type/byte-string.js';
import { Size } from './simd/memory-map.js';

/** A shorter chunk would not repay its scans, nor displacing another. */
const SHORTEST = 1024;
/** The last chunk stays alive. One that pins more than this is let go when the program next waits. */
const LARGEST_KEPT = 2_097_152;

export const sharedChunk = {
  data: /* @__PURE__ */ new Uint8Array(0) as Uint8Array,
  start: 0,
  length: 0,
  /** Changes with the chunk. */
  serial: 0,
  /** Reads the chunk a word at a time. */
  view: undefined as DataView | undefined,
  /** Whether the kernels' memory has a copy. */
  isLoaded: false,
  /** How many scans of it have been made. */
  scans: 0,
};

let willLetGo = false;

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
 * Says that many slices of `chunk` are about to be searched, split or looked up, so that one scan of it
 * can serve them all, until the next call. It changes no result. The line readers call it themselves.
 */
export function shareScans(chunk: ByteString): void {
  if (checkBytes(chunk, 'shareScans').length < SHORTEST && chunk.data !== sharedChunk.data) return;
  share(chunk);
  if (willLetGo || chunk.data.buffer.byteLength <= LARGEST_KEPT) return;
  willLetGo = true;
  queueMicrotask(() => {
    willLetGo = false;
    share(empty);
  });
}

/** Where some bytes start in the shared chunk, or a negative number if they are not all in it. */
export function offsetInChunk(data: Uint8Array, start: number, length: number): number {
  const offset = start - sharedChunk.start;
  return data === sharedChunk.data && offset + length <= sharedChunk.length ? offset : -1;
}
