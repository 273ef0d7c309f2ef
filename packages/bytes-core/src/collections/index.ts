/**
 * A map and a set keyed by the content of byte strings.
 *
 * @module
 */
export { ByteMap, type KeyOptions } from './byte-map.js';
export { ByteSet } from './byte-set.js';
