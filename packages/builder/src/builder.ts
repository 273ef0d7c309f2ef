import type { ByteString } from '@bytestring/bytes-core';
import { BRAND, type Kind } from './instruction.js';
import { chunksOf, DEFAULT_STRATEGY, outputOf } from './running/run.js';

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/**
 * An immutable description of output. Joining builders copies no bytes, and running a builder writes
 * each byte once. Iterating a builder runs it, and yields its chunks on demand.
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

  /** Runs the builder and decodes its output as UTF-8. Throws if that is not valid. */
  toString(...none: []): string {
    return outputOf(this).toString(...none);
  }

  /** Runs the builder and returns its output as base64. */
  toJSON(): string {
    return outputOf(this).toJSON();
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
