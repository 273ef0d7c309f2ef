/**
 * Lazy byte strings: chunked, computed on demand, and possibly infinite. The functions answer as
 * their strict namesakes do, however the bytes are chunked.
 *
 * @module
 */
export { type Bytes, empty, isLazyByteString, LazyByteString } from './lazy-byte-string.js';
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
} from './chunks.js';
export { fromShort, type LimitOptions, toShort, toStrict } from './strict.js';
export * from './streams.js';
export * from './construction.js';

export * from './queries.js';
export * from './slicing.js';
export * from './splitting.js';
export {
  count,
  includes,
  indexOf,
  indexOfAny,
  indices,
  lastIndexOf,
  type Needle,
} from './search.js';

export * from './folds.js';
export * from './transforms.js';
export * from './zips.js';

export * from './digests.js';
