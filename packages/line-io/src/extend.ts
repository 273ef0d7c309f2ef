/**
 * Internal helpers that the other `@bytestring` packages share. This entry is not part of the public API,
 * and a program must not import it.
 *
 * @module
 */
export { abortable, throwIfAborted } from './async/abort.js';
export {
  headOf,
  isRepeatableFile,
  originOf,
  REQUIRES_END,
  requiresEnd,
  withReusedMemory,
} from './sources/traits.js';
export * from './sources/chunk-reader.js';
export { compressionOf } from './compression/formats.js';
