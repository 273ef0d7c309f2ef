// What a builder is made of. The class makes these, and a run reads them.
import { invalidArgument } from '@bytestring/bytes-core/extend';

export const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/Builder');

// What a builder's `tool` and `value` hold. Other copies of this package read them, so they are fixed.
/** A `BoundedPrim`, and a value that has passed its check. */
export const PRIM = 0;
/** Nothing, and a well-formed string to write as UTF-8. */
export const TEXT = 1;
/** A threshold, and a `ByteString`. */
export const BYTES = 2;
/** Nothing, and an array of builders. */
export const PARTS = 3;
/** A function from an item to a builder, and a function that gives an iterator of items. */
export const EACH = 4;
/** Nothing, and nothing. */
export const FLUSH = 5;

export type Kind =
  typeof PRIM | typeof TEXT | typeof BYTES | typeof PARTS | typeof EACH | typeof FLUSH;

export interface Instruction {
  readonly kind: Kind;
  readonly tool: unknown;
  readonly value: unknown;
  readonly [BRAND]: true;
}

export function checkBuilder<T extends Instruction>(value: T, caller: string): T {
  if ((value as T | undefined)?.[BRAND] === true) return value;
  throw invalidArgument(caller, 'a Builder (see byteString and stringUtf8)', value);
}
