/**
 * Rendering and parsing as values, and constants that are checked before they are used.
 *
 * @module
 */
export * from './core.js';
export * from './defaults.js';
export * from './enumeration.js';
