/**
 * The number readers for lazy byte strings. A number may span chunks.
 *
 * @module
 */
export type { LengthOptions } from './window.js';
export * from './integers.js';
export * from './floats.js';
