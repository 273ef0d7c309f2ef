/**
 * Primitives: encoders with a known bound, which compose and then run with one check for room.
 *
 * @module
 */
export type { BoundedPrim, FixedPrim } from '../encoders/encoder.js';
export * from '../encoders/table.js';
export * from './combinators.js';
export * from './mapping.js';
