/**
 * Operations by code point, on strict and lazy text. None splits a surrogate pair.
 *
 * @module
 */
export type { AnyText, CodePointPredicate, Pieces, Same } from './common.js';
export * from './queries.js';
export * from './slicing.js';
export * from './splitting.js';
