/**
 * Strict byte strings: immutable, with O(1) slices and vectorised search.
 *
 * @module
 */
export {
  type BytesLike,
  ByteString,
  empty,
  isByteString,
  toStringLossy,
} from './type/byte-string.js';
export {
  ByteStringError,
  type ErrorCode,
  type ErrorDetails,
  isByteStringError,
} from './errors/byte-string-error.js';
export type { Ordering, Pair, Predicate, Result } from './type/signatures.js';

export { ascii, hex, latin1, utf8 } from './text/literals.js';
export type { AsciiLiteral, HexLiteral, Latin1Literal } from './text/literal-types.js';
export * from './operations/construction.js';
export { append, concat, cons, join, snoc } from './operations/joining.js';

export * from './operations/access.js';
export * from './operations/comparison.js';
export * from './operations/slicing.js';
export * from './operations/splitting.js';

export * from './search/index.js';
export { Finder } from './search/finder.js';
export type { Needle } from './search/needle.js';
export * from './operations/predicates.js';

export * from './operations/folds.js';
export * from './operations/transforms.js';
export * from './operations/translate.js';
export * from './operations/zips.js';

export * from './text/validation.js';
export { hash } from './operations/hash.js';
export * from './text/show.js';
