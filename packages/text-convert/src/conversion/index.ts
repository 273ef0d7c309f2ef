/**
 * Conversions as typed values that can be composed: `From` always succeeds, `TryFrom` may fail, and
 * `Iso` is lossless in both directions.
 *
 * @module
 */
export * from './core.js';
export * from './strings.js';
export * from './numbers.js';
