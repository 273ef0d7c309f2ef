// The shared chunk is the chunk whose lines are currently being passed to the program. Those lines are
// adjacent in immutable memory, so work that is done once for the chunk can be reused for every line.
// This is only an optimisation: results never depend on it.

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
  /** Whether the chunk is all ASCII, once that has been tested. */
  isAscii: undefined as boolean | undefined,
  /** How many scans of this chunk have been made. */
  scans: 0,
};

/**
 * Returns the offset of a range in the shared chunk, or a negative number if the range is not entirely
 * inside the chunk.
 */
export function offsetInChunk(data: Uint8Array, start: number, length: number): number {
  const offset = start - sharedChunk.start;
  return data === sharedChunk.data && offset + length <= sharedChunk.length ? offset : -1;
}
