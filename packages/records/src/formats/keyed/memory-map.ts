// The layout of the tree of wanted keys in the format's memory. AssemblyScript compiles this file too.
import { FORMAT_AREA, FORMAT_AREA_SIZE, INPUT_SIZE, SLACK } from '../../scan/kernel/memory-map.js';

/** Room for the vectors that a kernel compares the input with. */
export const TOKEN_VECTORS = FORMAT_AREA;
/** A 32-bit word for each byte of the input, for the kernel's own use. */
export const SCRATCH = TOKEN_VECTORS + 128;
/**
 * The root node, for a whole record. The other nodes and the edges follow it, and are identified by
 * address.
 */
export const ROOT = SCRATCH + 4 * INPUT_SIZE + 4 * SLACK;
export const TREE_END = FORMAT_AREA + FORMAT_AREA_SIZE - 64 * SLACK;
/** For each object or array that is open, four 32-bit words. */
export const STACK = TREE_END;
/** The address that means no node or no edge. */
export const NULL_ADDRESS = 0;

// The offsets of the 32-bit words within a node.
/** Which of a row's cells receives the node's value, or `NONE`. */
export const NODE_SLOT = 0;
/** The number of the last line in which the node was found. */
export const NODE_VISIT = 4;
/** The first edge for an element of an array. */
export const NODE_ELEMENTS = 8;
/** The first edge for a key, for each length modulo `BUCKETS`. */
export const NODE_KEYS = 16;
export const BUCKETS = 16;
export const NODE_SIZE = NODE_KEYS + 4 * BUCKETS;

// The offsets within an edge.
export const EDGE_NEXT = 0;
export const EDGE_TARGET = 4;
/** The length of the key, or the index of the element. */
export const EDGE_NUMBER = 8;
export const EDGE_KEY = 16;
