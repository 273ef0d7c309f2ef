/**
 * Internal helpers that the other `@bytestring` packages share. This entry is not part of the public API,
 * and a program must not import it.
 *
 * @module
 */
export { leaf, leafBytes } from './type/lazy-byte-string.js';
