/**
 * Functions on `ByteString` that use one-character strings in place of bytes. A character above U+00FF
 * is always an error.
 *
 * @module
 */
export {
  append,
  ByteString,
  chunksOf,
  compare,
  concat,
  copy,
  drop,
  dropEnd,
  empty,
  group,
  init,
  inits,
  isAscii,
  isByteString,
  isEmpty,
  isValidUtf8,
  length,
  reverse,
  slice,
  sort,
  splitAt,
  tail,
  tails,
  take,
  takeEnd,
  translate,
  transpose,
} from '@bytestring/bytes-core';
export type { Char, CharAccumulator, CharPredicate, CharStep, CharUnfolder } from './chars.js';
export type { LinesOptions } from './lines-options.js';
export {
  isAlpha,
  isAlphaNum,
  isControl,
  isDigit,
  isHexDigit,
  isLower,
  isPrint,
  isPunctuation,
  isSpace,
  isUpper,
} from './classes.js';
export * from './strict/packing.js';
export * from './strict/characters.js';
export * from './strict/search.js';
export * from './strict/text.js';
