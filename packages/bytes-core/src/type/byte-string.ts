import { checkCount, invalidArgument, resolveIndex } from '../errors/arguments.js';
import { ByteStringError } from '../errors/byte-string-error.js';
import { describe, PREVIEW_LENGTH } from '../errors/describe.js';
import { findInvalidSequence } from '../kernels/portable/utf8-sequence.js';
import { decodeUtf8, decodeUtf8Lossy } from './decoding.js';
import { INSPECT, UNCLONEABLE } from './opaque.js';
import { compareRanges, latin1Of } from './ranges.js';

const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/ByteString');

/**
 * What a function takes if it only reads bytes: a `ByteString`, a `Uint8Array` or a `Buffer`. Whatever the
 * function keeps or returns of an array is a copy.
 */
export type BytesLike = ByteString | Uint8Array;

/**
 * An immutable sequence of bytes. Slices share memory, so slicing is O(1). Create a byte string with
 * `from`, `utf8`, `latin1`, `ascii`, `hex` or `pack`.
 *
 * @example
 * const line = utf8('naïve');
 * [line.length, line.at(0), String(line.slice(-2))]; // => [6, 0x6e, 've']
 */
export class ByteString implements Iterable<number> {
  // Other copies of this package read `data` and `start`, so their names and meanings are fixed.
  /** @internal */
  declare readonly data: Uint8Array;
  /** @internal */
  declare readonly start: number;
  /** The number of bytes. */
  declare readonly length: number;
  /** @internal */
  declare readonly uncloneable: symbol;

  private constructor(data: Uint8Array, start: number, length: number) {
    this.data = data;
    this.start = start;
    this.length = length;
    this.uncloneable = UNCLONEABLE;
  }

  /** @internal */
  static over(data: Uint8Array, start: number, length: number): ByteString {
    return new ByteString(data, start, length);
  }

  /**
   * Returns the byte at `index`, or `undefined`. A negative index counts from the end.
   *
   * @example
   * utf8('abc').at(-1); // => 0x63
   */
  at(index: number): number | undefined {
    const at = checkCount(index, 'at') < 0 ? index + this.length : index;
    return at >= 0 && at < this.length ? this.data[this.start + at] : undefined;
  }

  /**
   * Returns the bytes from `start` up to `end`. Positions work as in `Array.prototype.slice`. O(1).
   *
   * @example
   * utf8('hello').slice(1, -1); // => utf8('ell')
   */
  slice(start = 0, end: number = this.length): ByteString {
    const from = resolveIndex(start, this.length, 'slice');
    const to = resolveIndex(end, this.length, 'slice');
    return new ByteString(this.data, this.start + from, to > from ? to - from : 0);
  }

  /** Returns whether both hold the same bytes. */
  equals(other: BytesLike): boolean {
    const { data, start, length } = borrow(other, 'equals');
    return (
      length === this.length && compareRanges(this.data, this.start, data, start, length) === 0
    );
  }

  /** Returns a copy, in a buffer of exactly this length. */
  toUint8Array(): Uint8Array<ArrayBuffer> {
    return this.data.slice(this.start, this.start + this.length);
  }

  /**
   * Decodes the bytes as UTF-8, and keeps a byte order mark. Throws `INVALID_ENCODING` if they are not valid.
   * To show arbitrary bytes, use `toStringLossy`.
   */
  toString(): string;
  toString(encoding?: unknown): string {
    // `Buffer`'s `toString` takes an encoding. Ignoring that argument would silently return the wrong
    // text.
    if (encoding !== undefined) throw invalidArgument('toString', 'no argument', encoding);
    const { data, start, length } = this;
    return decodeUtf8(data, start, start + length) ?? throwInvalidUtf8(this, 0);
  }

  /**
   * `String(bytes)` takes half as long with this method as when the engine looks for `toString`.
   * @internal
   */
  [Symbol.toPrimitive](): string {
    return this.toString();
  }

  /** Returns the bytes as base64. */
  toJSON(): string {
    return btoa(latin1Of(viewOf(this)));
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
    throw noIndexing('ByteString');
  }

  [Symbol.iterator](): IterableIterator<number> {
    return viewOf(this).values();
  }

  get [Symbol.toStringTag](): 'ByteString' {
    return 'ByteString';
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  [INSPECT](): string {
    return `ByteString(${this.length}) ${preview(this)}`;
  }

  /** `instanceof` also accepts values from another copy of this package. */
  static [Symbol.hasInstance](value: unknown): value is ByteString {
    return isByteString(value);
  }
}

/**
 * Returns whether `value` is a `ByteString`, from any copy of this package.
 *
 * @example
 * isByteString(new Uint8Array(1)); // => false
 */
export function isByteString(value: unknown): value is ByteString {
  return (value as ByteString | undefined)?.[BRAND] === true;
}

/** Returns the error for `value[0]` on a value that has a `length`, but is not an array. */
export function noIndexing(type: string): ByteStringError {
  const message = `A ${type} cannot be indexed with brackets. Use at(index), or pass toUint8Array() to other code.`;
  return new ByteStringError('INVALID_ARGUMENT', message);
}

/** Returns `value` if it is a `ByteString`, and throws otherwise. */
export function checkBytes(value: ByteString, caller: string): ByteString {
  // This does not call `isByteString`, whose property load sees values of every type and so becomes slow.
  if ((value as ByteString | undefined)?.[BRAND] === true) return value;
  throw invalidArgument(caller, 'a ByteString (see utf8 and from)', value);
}

/** Returns whether `value` is a `Uint8Array` or a `Buffer`, from any realm. */
export function isUint8Array(value: unknown): value is Uint8Array {
  return (
    value instanceof Uint8Array || (ArrayBuffer.isView(value) && describe(value) === 'Uint8Array')
  );
}

/**
 * Returns `value` as a byte string, without a copy. The owner of an array can change it, so neither the
 * result nor a slice of it may reach a program.
 */
export function borrow(value: BytesLike, caller: string): ByteString {
  if ((value as ByteString | undefined)?.[BRAND] === true) return value as ByteString;
  return ByteString.over(checkArray(value, caller), 0, value.length);
}

function checkArray(value: unknown, caller: string): Uint8Array {
  if (isUint8Array(value)) return value;
  throw invalidArgument(caller, 'a ByteString or a Uint8Array (for text, see utf8)', value);
}

/**
 * Decodes the bytes as UTF-8, with U+FFFD for each invalid sequence. Use it to show bytes that may not be text.
 *
 * @example
 * toStringLossy(hex('61ff')); // => 'a\ufffd'
 */
export function toStringLossy(bytes: BytesLike): string {
  const { data, start, length } = borrow(bytes, 'toStringLossy');
  return decodeUtf8Lossy(data, start, start + length);
}

/** Returns the offset of the first sequence that is not valid UTF-8, or -1. */
export function findInvalidUtf8(bytes: ByteString): number {
  const { data, start, length } = bytes;
  const at = findInvalidSequence(data, start, start + length);
  return at < 0 ? -1 : at - start;
}

/** Throws the error for bytes that are not UTF-8. `origin` is their offset in the input. */
export function throwInvalidUtf8(bytes: ByteString, origin: number): never {
  const at = findInvalidUtf8(bytes);
  const offset = origin + at;
  const message = `The bytes are not valid UTF-8: found ${preview(bytes.slice(at, at + 4))} at offset ${offset}. Use toStringLossy to show them, or toUint8Array to pass them on.`;
  throw new ByteStringError('INVALID_ENCODING', message, { offset });
}

/** Formats the start of `bytes` for an error message. The result is quoted, escaped and shortened. */
export function preview(bytes: ByteString): string {
  return describe(latin1Of(viewOf(bytes).subarray(0, PREVIEW_LENGTH + 1)));
}

export function viewOf({ data, start, length }: ByteString): Uint8Array {
  return data.subarray(start, start + length);
}

/** Returns the bytes from `from` up to `to`, without a bounds check. */
export function between(bytes: ByteString, from: number, to: number): ByteString {
  return ByteString.over(bytes.data, bytes.start + from, to - from);
}

/**
 * Returns a byte string that shares memory with `view`. The backing array is always a plain
 * `Uint8Array`, because its `slice` copies, whereas a `Buffer`'s does not.
 */
export function wrapView(view: ArrayBufferView): ByteString {
  const data = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  return ByteString.over(data, 0, data.length);
}

/** The empty byte string. */
export const empty: ByteString = /* @__PURE__ */ (() => wrapView(new Uint8Array(0)))();
