/**
 * Codecs, which are values that render and parse a type, and constants that are checked before they are
 * used.
 *
 * @module
 */
export * from './core.js';
export * from './defaults.js';
export * from './enumeration.js';
