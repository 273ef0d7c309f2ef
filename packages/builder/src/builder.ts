import type { ByteString } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { chunksOf, DEFAULT_STRATEGY, toByteString } from './execution.js';

const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/Builder');
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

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

/**
 * An immutable description of output. Joining builders copies no bytes; running one writes each
 * byte once. Iterating it gives its chunks, on demand.
 *
 * @example
 * toByteString(concat([stringUtf8('x='), intDec(42)])); // => utf8('x=42')
 */
export class Builder implements Iterable<ByteString> {
  /** @internal */
  declare readonly kind: Kind;
  /** @internal */
  declare readonly tool: unknown;
  /** @internal */
  declare readonly value: unknown;

  private constructor(kind: number, tool: unknown, value: unknown) {
    this.kind = kind as Kind;
    this.tool = tool;
    this.value = value;
  }

  /** @internal */
  static of(kind: Kind, tool: unknown, value: unknown): Builder {
    return new Builder(kind, tool, value);
  }

  [Symbol.iterator](): IterableIterator<ByteString> {
    return chunksOf(this, DEFAULT_STRATEGY);
  }

  /** The output as UTF-8, with U+FFFD for what is invalid. */
  toString(...none: []): string {
    return toByteString(this).toString(...none);
  }

  /** The output as base64. */
  toJSON(): string {
    return toByteString(this).toJSON();
  }

  get [Symbol.toStringTag](): 'Builder' {
    return 'Builder';
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  [INSPECT](): string {
    return 'Builder <not run>';
  }

  /** `instanceof` also accepts values from another copy of this package. */
  static [Symbol.hasInstance](value: unknown): value is Builder {
    return isBuilder(value);
  }
}

/** Whether `value` is a `Builder`, from any copy of this package. */
export function isBuilder(value: unknown): value is Builder {
  return (value as Builder | undefined)?.[BRAND] === true;
}

export function checkBuilder(value: Builder, caller: string): Builder {
  if ((value as Builder | undefined)?.[BRAND] === true) return value;
  throw invalidArgument(caller, 'a Builder (see byteString and stringUtf8)', value);
}
