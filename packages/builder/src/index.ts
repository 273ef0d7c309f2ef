/**
 * Produces binary and text output. The immutable `Builder` and the mutable `ByteWriter` offer the same
 * set of encoders.
 *
 * @module
 */
export { Builder, isBuilder } from './builder.js';
export { ByteWriter } from './byte-writer.js';
export type { ByteWriterOptions, Reservation } from './running/chunk-writer.js';
export * from './builders/combinators.js';

export type { Wide } from './encoders/encoder.js';
export * from './builders/scalars.js';
export * from './builders/strings.js';
export {
  type FloatFormat,
  fixed,
  generic,
  scientific,
  standard,
  standardDefaultPrecision,
} from './encoders/float-text.js';

export {
  type BufferWriter,
  runBuilder,
  safeStrategy,
  toByteString,
  toLazyByteString,
  toLazyByteStringWith,
  toReadableStream,
  untrimmedStrategy,
} from './running/execution.js';
export type { AllocationStrategy } from './running/run.js';
export { defaultChunkSize, smallChunkSize } from './running/sink.js';
export * from './running/put.js';
