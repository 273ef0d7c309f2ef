import * as B from '@bytestring/bytes-core';
import type { ByteString, Ordering } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { foldBytes, foldText } from './case-folding.js';

const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/CaseInsensitive');

const keyOf = (value: string | ByteString): string =>
  typeof value === 'string' ? foldText(value) : foldBytes(value);

/** By code point, where `<` would put U+10000 before U+FFFF. */
function compareKeys(a: string, b: string): Ordering {
  if (a === b) return 0;
  let at = 0;
  while (a.codePointAt(at) === b.codePointAt(at)) at++;
  return (a.codePointAt(at) ?? -1) < (b.codePointAt(at) ?? -1) ? -1 : 1;
}

/**
 * Text or bytes that compare without regard to case, and keep their spelling. `asCaseInsensitive`
 * makes one, and the other `as…` functions convert its `original`.
 *
 * Text has Unicode's full case folding, for no language in particular and without normalisation.
 * Bytes fold only `A` to `Z`, since their encoding is unknown.
 *
 * @example
 * const street = asCaseInsensitive('Straße');
 * [street.equals('STRASSE'), street.key, asString(street)]; // => [true, 'strasse', 'Straße']
 */
export class CaseInsensitive<T extends string | ByteString = string | ByteString> {
  /** The value as it was spelled. */
  declare readonly original: T;
  /**
   * The folded text, or one character for each folded byte. Two values of one kind are equal just
   * when their keys are, so it suits a `Map`.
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

  /** Whether both are the same but for case. Comparing text with bytes throws. */
  equals(other: T | CaseInsensitive<T>): boolean {
    return this.key === keyBeside(this, other, 'equals');
  }

  /**
   * Orders by folded code points or bytes, with a prefix first. Comparing text with bytes throws.
   *
   * @example
   * const names = ['b', 'C', 'A'].map(asCaseInsensitive);
   * names.sort((a, b) => a.compare(b)).join(); // => 'A,b,C'
   */
  compare(other: T | CaseInsensitive<T>): Ordering {
    return compareKeys(this.key, keyBeside(this, other, 'compare'));
  }

  /** The original. Bytes are read as UTF-8, with U+FFFD for what is invalid. */
  toString(): string {
    return this.original.toString();
  }

  /** As for the original: text as it is, and bytes as base64. */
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

/** What a `CaseInsensitive` holds. Anything else is left as it is. */
export function unwrapped<T>(value: T | CaseInsensitive): T | string | ByteString {
  return isCaseInsensitive(value) ? value.original : value;
}

/** The key of `other`, which must be of the same kind as `one`. */
function keyBeside(
  one: CaseInsensitive,
  other: string | ByteString | CaseInsensitive,
  caller: string,
): string {
  const value = unwrapped(other);
  const isText = typeof one.original === 'string';
  if (isText ? typeof value === 'string' : B.isByteString(value))
    return isCaseInsensitive(other) ? other.key : keyOf(other);
  throw invalidArgument(
    caller,
    isText ? 'a string (see decode)' : 'a ByteString (see utf8)',
    value,
  );
}
