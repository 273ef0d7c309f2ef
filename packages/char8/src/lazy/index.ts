/**
 * Functions on `LazyByteString` that use one-character strings in place of bytes.
 *
 * @module
 */
export {
  append,
  cache,
  chunksOf,
  compare,
  compareLength,
  concat,
  copy,
  cycle,
  drop,
  dropEnd,
  empty,
  fromChunks,
  fromStrict,
  group,
  init,
  inits,
  isAscii,
  isEmpty,
  isLazyByteString,
  isValidUtf8,
  LazyByteString,
  length,
  reverse,
  slice,
  splitAt,
  tail,
  tails,
  take,
  takeEnd,
  toChunks,
  toStrict,
  translate,
  transpose,
} from '@bytestring/bytes-lazy';
export type { Char, CharAccumulator, CharPredicate, CharStep, CharUnfolder } from '../chars.js';
export type { LinesOptions } from '../lines-options.js';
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
} from '../classes.js';
export * from './characters.js';
export * from './search.js';
export * from './text.js';
