// The internal representation of a builder. The `Builder` class creates instructions, and `Run` executes
// them.
import { invalidArgument } from '@bytestring/bytes-core/extend';

export const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/Builder');

// The kinds of instruction, and what `tool` and `value` hold for each. Other copies of this package read
// these fields, so their meaning must not change.
/** `tool` is a `BoundedPrim`, and `value` has passed its check. */
export const PRIM = 0;
/** `value` is a well-formed string to write as UTF-8. */
export const TEXT = 1;
/** `value` is a `ByteString`, and `tool` is the length up to which it is copied. */
export const BYTES = 2;
/** `value` is an array of builders. */
export const PARTS = 3;
/** `value` is a function that returns an iterator of items, and `tool` maps each item to a builder. */
export const EACH = 4;
/** Ends the current chunk. Neither field is used. */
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
