import { checkCount, invalidArgument } from '../errors/arguments.js';
import { type ByteString, checkBytes, noIndexing } from '../type/byte-string.js';
import { describe } from '../errors/describe.js';
import { latin1, latin1String } from '../text/literals.js';
import { INSPECT } from '../type/opaque.js';

const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/ShortByteString');

/**
 * A byte string for long-lived values. It is stored in the JavaScript heap and keeps no buffer alive.
 * Slicing makes a copy.
 *
 * @example
 * const seen = new Map([[toShort(utf8('id')).key, 1]]);
 * seen.get(toShort(utf8('id')).key); // => 1
 */
export class ShortByteString implements Iterable<number> {
  /**
   * A string with one character for each byte. Equal bytes have equal keys, so this can be the key of a
   * `Map`.
   */
  declare readonly key: string;

  private constructor(key: string) {
    this.key = key;
  }

  /** @internal */
  static of(key: string): ShortByteString {
    return new ShortByteString(key);
  }

  /** The number of bytes. */
  get length(): number {
    return this.key.length;
  }

  /** Returns the byte at `index`, or `undefined`. A negative index counts from the end. */
  at(index: number): number | undefined {
    return this.key.at(checkCount(index, 'at'))?.charCodeAt(0);
  }

  /** Returns a copy of the bytes from `start` up to `end`. */
  slice(start?: number, end?: number): ShortByteString {
    return toShort(fromShort(this).slice(start, end));
  }

  /** Returns whether both hold the same bytes. */
  equals(other: ShortByteString): boolean {
    return checkShort(other, 'equals').key === this.key;
  }

  /** Returns a copy, in a buffer of exactly this length. */
  toUint8Array(): Uint8Array<ArrayBuffer> {
    return fromShort(this).toUint8Array();
  }

  /** Decodes the bytes as UTF-8, and throws if they are not valid. */
  toString(...none: []): string {
    return fromShort(this).toString(...none);
  }

  /** Returns the bytes as base64. */
  toJSON(): string {
    return btoa(this.key);
  }

  /**
   * `Buffer.from` calls `valueOf` first. Without this method, it would read `this[0]` and so on, and
   * get zeros.
   * @internal
   */
  valueOf(): Uint8Array {
    return this.toUint8Array();
  }

  /**
   * `array.set(bytes)` and the like read `this[0]` and so on, and would get zeros.
   * @internal
   */
  get 0(): never {
    throw noIndexing('ShortByteString');
  }

  [Symbol.iterator](): IterableIterator<number> {
    return fromShort(this)[Symbol.iterator]();
  }

  get [Symbol.toStringTag](): 'ShortByteString' {
    return 'ShortByteString';
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  [INSPECT](): string {
    return `ShortByteString(${this.length}) ${describe(this.key)}`;
  }

  /** `instanceof` also accepts values from another copy of this package. */
  static [Symbol.hasInstance](value: unknown): value is ShortByteString {
    return isShortByteString(value);
  }
}

/** Returns whether `value` is a `ShortByteString`, from any copy of this package. */
export function isShortByteString(value: unknown): value is ShortByteString {
  return (value as ShortByteString | undefined)?.[BRAND] === true;
}

export function checkShort(value: ShortByteString, caller: string): ShortByteString {
  if (isShortByteString(value)) return value;
  throw invalidArgument(caller, 'a ShortByteString (see toShort)', value);
}

/** The empty short byte string. */
export const empty: ShortByteString = /* @__PURE__ */ ShortByteString.of('');

/** Copies `bytes` into the compact form. O(n). */
export function toShort(bytes: ByteString): ShortByteString {
  return ShortByteString.of(latin1String(checkBytes(bytes, 'toShort')));
}

/** Copies `short` into a `ByteString`. O(n). */
export function fromShort(short: ShortByteString): ByteString {
  return latin1(checkShort(short, 'fromShort').key);
}

/**
 * Returns the short byte string that has this `key`. Throws for a character above U+00FF.
 *
 * @example
 * fromKey(toShort(utf8('é')).key); // => toShort(utf8('é'))
 */
export function fromKey(key: string): ShortByteString {
  return toShort(latin1(key));
}

export function strictNeedle(needle: number | ShortByteString): number | ByteString {
  return typeof needle === 'number' ? needle : fromShort(needle);
}
