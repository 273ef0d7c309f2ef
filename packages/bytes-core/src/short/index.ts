/**
 * Short byte strings, for keeping many small values. The functions return the same results as the
 * strict functions of the same names, and take O(n) time unless they say otherwise.
 *
 * @module
 */
export {
  empty,
  fromKey,
  fromShort,
  isShortByteString,
  ShortByteString,
  toShort,
} from './short-byte-string.js';
export * from './building.js';
export * from './slicing.js';
export * from './queries.js';
