// The wanted keys, as a kernel finds them in the format's memory. AssemblyScript compiles this file too.
import { FORMAT_AREA, FORMAT_AREA_SIZE, INPUT_SIZE, SLACK } from '../../core/kernel/memory-map.js';

/** Room for the vectors that a kernel compares the input with. */
export const TOKEN_VECTORS = FORMAT_AREA;
/** A 32-bit word for each byte of the input, for the kernel's own use. */
export const SCRATCH = TOKEN_VECTORS + 128;
/** The node of a whole record. Other nodes and the edges follow, and are known by their addresses. */
export const ROOT = SCRATCH + 4 * INPUT_SIZE + 4 * SLACK;
export const TREE_END = FORMAT_AREA + FORMAT_AREA_SIZE - 64 * SLACK;
/** For each object or array that is open, four 32-bit words. */
export const STACK = TREE_END;
/** In place of a node or an edge. */
export const NOWHERE = 0;

// Within a node, 32-bit words.
/** Which of a row's cells its value goes to, or `NONE`. */
export const NODE_SLOT = 0;
/** The number of the last line in which it was found. */
export const NODE_VISIT = 4;
/** The first edge for an element of an array. */
export const NODE_ELEMENTS = 8;
/** The first edge for a key, for each length modulo `BUCKETS`. */
export const NODE_KEYS = 16;
export const BUCKETS = 16;
export const NODE_SIZE = NODE_KEYS + 4 * BUCKETS;

// Within an edge.
export const EDGE_NEXT = 0;
export const EDGE_TARGET = 4;
/** The length of the key, or the index of the element. */
export const EDGE_NUMBER = 8;
export const EDGE_KEY = 16;
