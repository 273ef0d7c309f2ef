import * as B from '@bytestring/bytes-core';
import type { ByteString, Ordering } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { foldBytes, foldText } from './case-folding.js';

const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/CaseInsensitive');

const keyOf = (value: string | ByteString): string =>
  typeof value === 'string' ? foldText(value) : foldBytes(value);

/** Compares by code point. The `<` operator would put U+10000 before U+FFFF. */
function compareKeys(a: string, b: string): Ordering {
  if (a === b) return 0;
  let at = 0;
  while (a.codePointAt(at) === b.codePointAt(at)) at++;
  return (a.codePointAt(at) ?? -1) < (b.codePointAt(at) ?? -1) ? -1 : 1;
}

/**
 * Text or bytes that compare without regard to case, but keep their original spelling. Create one with
 * `asCaseInsensitive`. The other `as…` functions convert its `original`.
 *
 * Text is compared with Unicode's full case folding, without language-specific rules or normalisation.
 * In bytes, only `A` to `Z` are folded, because the encoding is unknown.
 *
 * @example
 * const street = asCaseInsensitive('Straße');
 * [street.equals('STRASSE'), street.key, asString(street)]; // => [true, 'strasse', 'Straße']
 */
export class CaseInsensitive<T extends string | ByteString = string | ByteString> {
  /** The value as it was spelled. */
  declare readonly original: T;
  /**
   * The folded text, or one character for each folded byte. Two texts, or two byte strings, are equal
   * exactly when their keys are equal, so it can be used as a `Map` key.
   */
  declare readonly key: string;

  private constructor(original: T) {
    this.original = original;
    this.key = keyOf(original);
  }

  /** @internal */
  static of<T extends string | ByteString>(original: T): CaseInsensitive<T> {
    return new CaseInsensitive(original);
  }

  /** Returns whether both are equal, ignoring case. Comparing text with bytes throws. */
  equals(other: T | CaseInsensitive<T>): boolean {
    return this.key === comparableKey(this, other, 'equals');
  }

  /**
   * Compares the folded code points or bytes. A prefix sorts first. Comparing text with bytes throws.
   *
   * @example
   * const names = ['b', 'C', 'A'].map(asCaseInsensitive);
   * names.sort((a, b) => a.compare(b)).join(); // => 'A,b,C'
   */
  compare(other: T | CaseInsensitive<T>): Ordering {
    return compareKeys(this.key, comparableKey(this, other, 'compare'));
  }

  /** Returns the original as a string. Bytes are decoded as UTF-8, with U+FFFD for invalid sequences. */
  toString(): string {
    return this.original.toString();
  }

  /** Serialises the original: text unchanged, and bytes as base64. */
  toJSON(): string {
    return typeof this.original === 'string' ? this.original : this.original.toJSON();
  }

  get [Symbol.toStringTag](): 'CaseInsensitive' {
    return 'CaseInsensitive';
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** `instanceof` also accepts values from another copy of this package. */
  static [Symbol.hasInstance](value: unknown): value is CaseInsensitive {
    return isCaseInsensitive(value);
  }
}

/** Whether `value` is a `CaseInsensitive`, from any copy of this package. */
export function isCaseInsensitive(value: unknown): value is CaseInsensitive {
  return (value as CaseInsensitive | undefined)?.[BRAND] === true;
}

/** Returns the `original` of a `CaseInsensitive`, and any other value unchanged. */
export function unwrapped<T>(value: T | CaseInsensitive): T | string | ByteString {
  return isCaseInsensitive(value) ? value.original : value;
}

/** Returns the key of `other`. Throws unless `self` and `other` are both text or both bytes. */
function comparableKey(
  self: CaseInsensitive,
  other: string | ByteString | CaseInsensitive,
  caller: string,
): string {
  const value = unwrapped(other);
  const isText = typeof self.original === 'string';
  if (isText ? typeof value === 'string' : B.isByteString(value))
    return isCaseInsensitive(other) ? other.key : keyOf(other);
  throw invalidArgument(
    caller,
    isText ? 'a string (see decode)' : 'a ByteString (see utf8)',
    value,
  );
}
