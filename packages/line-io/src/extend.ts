/**
 * Internal helpers that the other `@bytestring` packages share. This entry is not part of the public API,
 * and a program must not import it.
 *
 * @module
 */
export { abortable, throwIfAborted } from './async/abort.js';
export {
  compressedCounterOf,
  extractTraits,
  headOf,
  lineMapOf,
  originOf,
  requiresEnd,
  streamTraitsOf,
  withReusedMemory,
} from './sources/traits.js';
export { isRepeatable } from './sources/source.js';
export * from './sources/chunk-reader.js';
export { compressionOf } from './compression/formats.js';
