/**
 * Strict byte strings: immutable, with O(1) slices and vectorised search.
 *
 * @module
 */
export { ByteString, empty, isByteString } from './byte-string.js';
export { ByteStringError, type ErrorCode, type ErrorDetails, isByteStringError } from './errors.js';
export type { Ordering, Pair, Predicate, Result } from './types.js';

export { ascii, hex, latin1, utf8 } from './literals.js';
export type { AsciiLiteral, HexLiteral, Latin1Literal } from './literal-types.js';
export * from './construction.js';
export { append, concat, cons, join, snoc } from './joining.js';

export * from './access.js';
export * from './comparison.js';
export * from './slicing.js';
export * from './splitting.js';

export * from './search/index.js';
export { Finder } from './search/finder.js';
export type { Needle } from './search/needle.js';
export * from './predicates.js';

export * from './folds.js';
export * from './transforms.js';
export * from './zips.js';

export * from './validation.js';
export { hash } from './hash.js';
export * from './show.js';
