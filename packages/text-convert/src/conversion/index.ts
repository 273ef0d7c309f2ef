/**
 * Conversions as typed values that compose: total, failing, and lossless both ways.
 *
 * @module
 */
export * from './core.js';
export * from './strings.js';
export * from './numbers.js';
