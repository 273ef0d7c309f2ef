/**
 * Short byte strings, for many small values that are kept. The functions answer as their strict
 * namesakes do, and take O(n) unless they say otherwise.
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
