/**
 * Lazy byte strings, which are made of chunks, are computed on demand, and may be infinite. The
 * functions return the same results as the strict functions of the same names, however the bytes are
 * chunked.
 *
 * @module
 */
export { type Bytes, empty, isLazyByteString, LazyByteString } from './type/lazy-byte-string.js';
export {
  at,
  compare,
  drop,
  equals,
  length,
  slice,
  take,
  toStrict,
} from './type/lazy-byte-string.js';
export type { LimitOptions } from './type/chunk-collector.js';

export {
  cache,
  copy,
  foldlChunks,
  foldrChunks,
  fromChunks,
  fromStrict,
  type Sequence,
  toChunks,
  unconsChunk,
  unfoldChunks,
} from './conversions/chunks.js';
export * from './conversions/short.js';
export * from './conversions/streams.js';
export * from './operations/construction.js';

export * from './operations/queries.js';
export * from './operations/slicing.js';
export * from './operations/splitting.js';
export {
  count,
  includes,
  indexOf,
  indexOfAny,
  indices,
  lastIndexOf,
  type Needle,
} from './operations/search.js';

export * from './operations/folds.js';
export * from './operations/transforms.js';
export * from './operations/zips.js';

export * from './operations/digests.js';
