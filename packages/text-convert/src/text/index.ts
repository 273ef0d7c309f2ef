/**
 * Operations by code point on strict and lazy text. They never split a surrogate pair.
 *
 * @module
 */
export type { AnyText, CodePointPredicate, Pieces, Same } from './common.js';
export * from './affixes.js';
export * from './breaking.js';
export * from './ends.js';
export * from './folds.js';
export * from './joining.js';
export { toCaseFold, toLower, toUpper } from './letter-case.js';
export * from './maps.js';
export * from './padding.js';
export * from './queries.js';
export * from './scans.js';
export * from './slicing.js';
export * from './splitting.js';
export * from './stripping.js';
export * from './title-case.js';
export * from './transforms.js';
export * from './unfolds.js';
export * from './zips.js';
