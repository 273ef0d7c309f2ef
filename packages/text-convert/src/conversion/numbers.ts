import { ByteStringError, type Result } from '@bytestring/bytes-core';
import { checkChoice, describe, invalidArgument } from '@bytestring/bytes-core/extend';
import { type From, from, type Iso, iso, type TryFrom, tryFrom, unsafeInto } from './core.js';

/** For each sized integer type, the other types that can hold all its values. */
interface Wider {
  int8: 'int16' | 'int32' | 'int64';
  int16: 'int32' | 'int64';
  int32: 'int64';
  int64: never;
  word8: 'word16' | 'word32' | 'word64' | 'int16' | 'int32' | 'int64';
  word16: 'word32' | 'word64' | 'int32' | 'int64';
  word32: 'word64' | 'int64';
  word64: never;
}

/** For each sized integer type, the type with the same width and the opposite signedness. */
interface Counterpart {
  int8: 'word8';
  int16: 'word16';
  int32: 'word32';
  int64: 'word64';
  word8: 'int8';
  word16: 'int16';
  word32: 'int32';
  word64: 'int64';
}

/** The name of a sized integer. */
export type SizedName = keyof Wider;

/** An integer that is known to be in range: a `bigint` at 64 bits, and a `number` below. */
export type Sized<Name extends SizedName> = (Name extends 'int64' | 'word64' ? bigint : number) & {
  readonly __sized: Name;
};

const NAMES: readonly SizedName[] = [
  'int8',
  'int16',
  'int32',
  'int64',
  'word8',
  'word16',
  'word32',
  'word64',
];

function errorResult(
  code: 'INVALID_ARGUMENT' | 'TOO_LARGE' | 'TOO_SMALL',
  message: string,
): Result<never, ByteStringError> {
  return { ok: false, error: new ByteStringError(code, message) };
}

/**
 * Checks that `value` is an integer in range. A `number` beyond the safe integers is rejected, because
 * it may already have been rounded.
 */
function checkRange(
  value: number | bigint,
  min: bigint,
  max: bigint,
): Result<bigint, ByteStringError> {
  if (typeof value !== 'bigint' && !Number.isSafeInteger(value))
    return errorResult('INVALID_ARGUMENT', `${describe(value)} is not a safe integer.`);
  if (value < min) return errorResult('TOO_SMALL', `The minimum is ${min}.`);
  return value > max
    ? errorResult('TOO_LARGE', `The maximum is ${max}.`)
    : { ok: true, value: BigInt(value) };
}

const widthOf = (name: SizedName, caller: string): number =>
  Number(checkChoice(name, NAMES, caller).replace(/\D+/, ''));

const isSigned = (name: SizedName): boolean => name.startsWith('int');

const asNumber = (result: Result<bigint, ByteStringError>): Result<number, ByteStringError> =>
  result.ok ? { ok: true, value: Number(result.value) } : result;

/**
 * Returns a conversion from any integer to the named sized type. It fails if the value does not fit.
 *
 * @example
 * [tryInto(255n, toSized('word8')), tryInto(256, toSized('word8')).ok]; // => [{ ok: true, value: 255 }, false]
 */
export function toSized<Name extends SizedName>(name: Name): TryFrom<number | bigint, Sized<Name>> {
  const bits = BigInt(widthOf(name, 'toSized'));
  const min = isSigned(name) ? -(1n << (bits - 1n)) : 0n;
  return tryFrom(name, (value) => {
    const result = checkRange(value, min, min + (1n << bits) - 1n);
    return (bits === 64n ? result : asNumber(result)) as Result<Sized<Name>, unknown>;
  });
}

/** Returns a conversion from a sized integer to a wider type. Any other pair of types does not compile. */
export function widen<Name extends SizedName, To extends Wider[Name]>(
  name: Name,
  to: To,
): From<Sized<Name>, Sized<To>> {
  checkChoice(name, NAMES, 'widen');
  const conversion = toSized(to);
  return from((value) => unsafeInto(value, conversion));
}

/**
 * Returns a conversion between the signed and unsigned types of one width, in either order, that keeps
 * the bits (in two's complement). Unlike `widen`, it may change the value. Any other pair of types does
 * not compile, and a value outside the range of its type throws.
 *
 * @example
 * into(unsafeInto(-1, toSized('int8')), reinterpret('int8', 'word8')); // => 255
 */
export function reinterpret<Name extends SizedName, To extends Counterpart[Name]>(
  name: Name,
  to: To,
): Iso<Sized<Name>, Sized<To>> {
  const bits = widthOf(name, 'reinterpret');
  if (widthOf(to, 'reinterpret') !== bits || isSigned(to) === isSigned(name))
    throw invalidArgument('reinterpret', `the other ${bits}-bit integer`, to);
  return iso(sameBits(name, to, bits), sameBits(to, name, bits));
}

function sameBits<Name extends SizedName, To extends SizedName>(
  name: Name,
  to: To,
  bits: number,
): (value: Sized<Name>) => Sized<To> {
  const source = toSized(name);
  const signed = isSigned(to);
  return (value) => {
    const checked = BigInt(unsafeInto(value, source));
    const result = signed ? BigInt.asIntN(bits, checked) : BigInt.asUintN(bits, checked);
    return (bits === 64 ? result : Number(result)) as Sized<To>;
  };
}

const MAX_SAFE = 9_007_199_254_740_991n;

/** Converts any sized integer to a `bigint`. */
export const sizedToBigInt: From<Sized<SizedName>, bigint> = /* @__PURE__ */ from(BigInt);

/** Converts a sized integer of up to 32 bits to a plain `number`. */
export const sizedToNumber: From<
  Sized<Exclude<SizedName, 'int64' | 'word64'>>,
  number
> = /* @__PURE__ */ from((value: number) => value);

/** Converts a `number` to a `bigint`. Fails unless it is a safe integer. */
export const numberToBigInt: TryFrom<number, bigint> = /* @__PURE__ */ tryFrom('bigint', (value) =>
  checkRange(value, -MAX_SAFE, MAX_SAFE),
);

/** Converts a `bigint` to a `number`. Fails unless it is a safe integer. */
export const bigIntToNumber: TryFrom<bigint, number> = /* @__PURE__ */ tryFrom('number', (value) =>
  asNumber(checkRange(value, -MAX_SAFE, MAX_SAFE)),
);
