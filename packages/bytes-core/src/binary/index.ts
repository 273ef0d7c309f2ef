/**
 * Reads the binary data that `@bytestring/builder` writes.
 *
 * @module
 */
export { Cursor } from './cursor.js';
