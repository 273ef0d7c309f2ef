/**
 * Output, with two faces over one set of encoders: the immutable `Builder`, and the mutable
 * `ByteWriter`.
 *
 * @module
 */
export { Builder, isBuilder } from './builder.js';
export { ByteWriter, type ByteWriterOptions, type Reservation } from './byte-writer.js';
export * from './combinators.js';

export type { Wide } from './encoders/encoder.js';
export * from './lifted.js';
export * from './leaves.js';
export {
  type FloatFormat,
  fixed,
  generic,
  scientific,
  standard,
  standardDefaultPrecision,
} from './encoders/float-text.js';

export {
  type AllocationStrategy,
  type BufferWriter,
  runBuilder,
  safeStrategy,
  toByteString,
  toLazyByteString,
  toLazyByteStringWith,
  toReadableStream,
  untrimmedStrategy,
} from './execution.js';
export { defaultChunkSize, smallChunkSize } from './sink.js';
export * from './put.js';
