import { type ByteString, isByteString } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { at, equals } from './queries.js';
import { slice } from './slicing.js';
import { inspected, toStrict } from './strict.js';
import { walk } from './steps.js';

const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/LazyByteString');
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The longest string that V8 can make. */
const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** A forced value that is not empty: its first chunk, and what follows. */
export interface Cell {
  readonly chunk: ByteString;
  readonly right: LazyByteString;
}

/** Says what a value is, given the first step of another. */
export type Resume = (cell: Cell | undefined) => LazyByteString;

/** A byte string of either flavour. */
export type Bytes = ByteString | LazyByteString;

/**
 * A persistent sequence of strict chunks, computed on demand and possibly infinite.
 *
 * Steps are not remembered: holding a value retains nothing that was read through it, and a second
 * pass computes again, so callbacks should be pure. `cache` remembers on request.
 */
export class LazyByteString implements Iterable<number> {
  // A value has one of four shapes. Other copies of this package read them, so they are fixed.
  //
  //   chunk, right    a non-empty chunk, then `right`
  //   left, right     `left`, then `right`
  //   left, resume    whatever `resume` makes of the first step of `left`
  //   none            empty
  /** @internal */
  declare chunk: ByteString | undefined;
  /** @internal */
  declare left: LazyByteString | undefined;
  /** @internal */
  declare right: LazyByteString | undefined;
  /** @internal */
  declare resume: Resume | undefined;
  /**
   * The length, where it is known without forcing anything.
   * @internal
   */
  declare size: number | undefined;

  private constructor(
    chunk: ByteString | undefined,
    left: LazyByteString | undefined,
    right: LazyByteString | undefined,
    resume: ((cell: never) => LazyByteString) | undefined,
    size: number | undefined,
  ) {
    this.chunk = chunk;
    this.left = left;
    this.right = right;
    this.resume = resume as Resume | undefined;
    this.size = size;
  }

  /** @internal */
  static of(
    chunk: ByteString | undefined,
    left: LazyByteString | undefined,
    right: LazyByteString | undefined,
    resume: Resume | undefined,
    size: number | undefined,
  ): LazyByteString {
    return new LazyByteString(chunk, left, right, resume, size);
  }

  /** The byte at `index`, or `undefined`. A negative index counts from the end. */
  at(index: number): number | undefined {
    return at(this, index);
  }

  /** The bytes from `start` up to `end`. A negative position reads to the end. */
  slice(start?: number, end?: number): LazyByteString {
    return slice(this, start, end);
  }

  /** Whether both hold the same bytes, however they are chunked. */
  equals(other: Bytes): boolean {
    return equals(this, other);
  }

  /** A copy of all the bytes. */
  toUint8Array(): Uint8Array<ArrayBuffer> {
    return toStrict(this).toUint8Array();
  }

  /** All the bytes as UTF-8, with U+FFFD for what is invalid. Throws past 512 MiB. */
  toString(...none: []): string {
    return toStrict(this, { limit: MAX_STRING_LENGTH }).toString(...none);
  }

  /** All the bytes as base64. Throws past 384 MiB. */
  toJSON(): string {
    return toStrict(this, { limit: (MAX_STRING_LENGTH / 4) * 3 }).toJSON();
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (const chunk of walk(this)) yield* chunk;
  }

  get [Symbol.toStringTag](): 'LazyByteString' {
    return 'LazyByteString';
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  [INSPECT](): string {
    return inspected(this);
  }

  /** `instanceof` also accepts values from another copy of this package. */
  static [Symbol.hasInstance](value: unknown): value is LazyByteString {
    return isLazyByteString(value);
  }
}

/** The lazy byte string of no bytes. */
export const empty: LazyByteString = /* @__PURE__ */ LazyByteString.of(
  undefined,
  undefined,
  undefined,
  undefined,
  0,
);

/** Whether `value` is a `LazyByteString`, from any copy of this package. */
export function isLazyByteString(value: unknown): value is LazyByteString {
  return (value as LazyByteString | undefined)?.[BRAND] === true;
}

export function checkLazy(value: LazyByteString, caller: string): LazyByteString {
  if ((value as LazyByteString | undefined)?.[BRAND] === true) return value;
  throw invalidArgument(caller, 'a LazyByteString (see fromStrict)', value);
}

/** Either flavour as a lazy value. */
export function lazyOf(value: Bytes, caller: string): LazyByteString {
  if (!isByteString(value)) return checkLazy(value, caller);
  return value.length === 0
    ? empty
    : LazyByteString.of(value, undefined, empty, undefined, value.length);
}
