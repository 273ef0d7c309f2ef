/**
 * Helpers for packages that build their own readers on line-io's sources, as `@bytestring/records` does. A
 * program that only reads lines does not need them.
 *
 * @module
 */
export { abortable, throwIfAborted } from './async/abort.js';
export { isRepeatableFile, originOf, withReusedMemory } from './sources/traits.js';
export * from './sources/chunk-reader.js';
