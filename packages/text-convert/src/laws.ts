/**
 * fast-check properties for testing conversions. Pass each property to `fc.assert`. This entry needs
 * `fast-check` to be installed.
 *
 * @module
 */
import fc, { type Arbitrary, type IPropertyWithHooks } from 'fast-check';
import type { From, Iso, TryFrom } from './conversion/core.js';

/** Whether two values count as the same. */
export type Equality = (a: unknown, b: unknown) => boolean;

/** Properties, keyed by their descriptions. */
export type Laws = Record<string, IPropertyWithHooks<[unknown]>>;

/**
 * Compares values with their `equals` method if they have one, builders by their output, and anything
 * else by structure.
 */
function defaultEquals(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null)
    return Object.is(a, b);
  if (Object.prototype.toString.call(a) !== Object.prototype.toString.call(b)) return false;
  const { equals, toJSON } = a as { equals?: Equality; toJSON?: () => unknown };
  if (equals) return (equals as (other: unknown) => boolean).call(a, b);
  if (toJSON) return defaultEquals(toJSON.call(a), toJSON.call(b));
  const [left, right] = [a, b].map((each): unknown[] =>
    Symbol.iterator in each ? [...(each as Iterable<unknown>)] : Object.entries(each).sort(),
  ) as [unknown[], unknown[]];
  return left.length === right.length && left.every((item, i) => defaultEquals(item, right[i]));
}

function law<T>(values: Arbitrary<T>, holds: (value: T) => boolean): IPropertyWithHooks<[unknown]> {
  return fc.property<[unknown]>(values, (value) => holds(value as T));
}

/** Returns properties that check that a `From` never throws and always returns the same result. */
export function fromLaws<A, B>(
  { convert }: From<A, B>,
  sources: Arbitrary<A>,
  equals: Equality = defaultEquals,
): Laws {
  return {
    'is total and repeatable': law(sources, (value) => equals(convert(value), convert(value))),
  };
}

/**
 * Returns properties that check that each direction of an `Iso` undoes the other.
 *
 * @example
 * const negate = { convert: (n: number) => -n, convertBack: (n: number) => -n };
 * for (const law of Object.values(isoLaws(negate, fc.double(), fc.double()))) fc.assert(law);
 */
export function isoLaws<A, B>(
  { convert, convertBack }: Iso<A, B>,
  sources: Arbitrary<A>,
  targets: Arbitrary<B>,
  equals: Equality = defaultEquals,
): Laws {
  return {
    'there and back changes nothing': law(sources, (value) =>
      equals(convertBack(convert(value)), value),
    ),
    'back and there changes nothing': law(targets, (value) =>
      equals(convert(convertBack(value)), value),
    ),
  };
}

/**
 * Returns properties that check that a `TryFrom` never throws, and that its errors carry the source
 * value and the target's name.
 */
export function tryFromLaws<A, B>(
  { target, tryConvert }: TryFrom<A, B>,
  sources: Arbitrary<A>,
): Laws {
  return {
    'fails with its source and target': law(sources, (value) => {
      const result = tryConvert(value);
      return result.ok || (Object.is(result.error.source, value) && result.error.target === target);
    }),
  };
}

/**
 * Returns properties that check that `back` recovers every value that `there` converts, so `there` is
 * lossless.
 */
export function roundTripLaws<A, B>(
  there: From<A, B>,
  back: TryFrom<B, A>,
  sources: Arbitrary<A>,
  equals: Equality = defaultEquals,
): Laws {
  return {
    'there and back changes nothing': law(sources, (value) => {
      const result = back.tryConvert(there.convert(value));
      return result.ok && equals(result.value, value);
    }),
  };
}
