/**
 * Primitives are encoders whose output has a known maximum size, their bound. They can be composed, and
 * the result needs only one check for room in the buffer.
 *
 * @module
 */
export type { BoundedPrim, FixedPrim } from '../encoders/encoder.js';
export * from '../encoders/table.js';
export * from './combinators.js';
export * from './mapping.js';
