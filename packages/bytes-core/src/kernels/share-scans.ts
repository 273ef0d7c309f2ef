import { type ByteString, checkBytes, empty } from '../type/byte-string.js';
import { sharedChunk } from './shared-chunk.js';
import { Size } from './simd/memory-map.js';

/** A shorter chunk is not worth scanning as a whole, nor worth replacing the current shared chunk. */
const MIN_SHARED_LENGTH = 1024;
/**
 * The last shared chunk stays alive. If its buffer is larger than this, it is released in a microtask,
 * when the program next waits.
 */
const MAX_RETAINED_SIZE = 2_097_152;

let isReleaseQueued = false;

function share({ data, start, length }: ByteString): void {
  const shared = sharedChunk;
  shared.data = data;
  shared.start = start;
  shared.length = Math.min(length, Size.CHUNK);
  shared.serial++;
  shared.view = new DataView(data.buffer, data.byteOffset + start, shared.length);
  shared.isLoaded = false;
  shared.isAscii = undefined;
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
