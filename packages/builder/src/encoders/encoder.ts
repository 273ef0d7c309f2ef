import { ByteStringError } from '@bytestring/bytes-core';
import { describe, invalidArgument } from '@bytestring/bytes-core/extend';

/** Writes a value at `data[at]` and returns the index after it. The caller must ensure that there is room. */
export type Write<T> = (value: T, data: Uint8Array, at: number) => number;

/** Encodes a `T` in at most `bound` bytes. */
export interface BoundedPrim<T> {
  readonly bound: number;
  /** Throws if `value` cannot be encoded. In a composed primitive this does nothing, and `write` checks. */
  readonly check: (value: T) => void;
  /** Writes a value that has passed `check`. The target must have room for `bound` bytes. */
  readonly write: Write<T>;
}

/** Encodes a `T` in exactly `bound` bytes. */
export interface FixedPrim<T> extends BoundedPrim<T> {
  readonly fixed: true;
}

export function bounded<T>(
  bound: number,
  check: (value: T) => void,
  write: Write<T>,
): BoundedPrim<T> {
  return { bound, check, write };
}

export function fixed<T>(bound: number, check: (value: T) => void, write: Write<T>): FixedPrim<T> {
  return { bound, check, write, fixed: true };
}

/** A 64-bit or larger value: a `bigint`, or a safe-integer `number`. */
export type Wide = bigint | number;

function outOfRangeError(value: unknown, type: string, min: Wide, max: Wide): ByteStringError {
  if (typeof value === 'bigint' ? typeof max === 'number' : !Number.isInteger(value)) {
    return invalidArgument(
      type,
      typeof max === 'number' ? 'an integer number' : 'an integer',
      value,
    );
  }
  const unsafe =
    typeof value === 'number' && typeof max === 'bigint' && !Number.isSafeInteger(value);
  const advice = unsafe
    ? 'For a value beyond the safe integers, pass a bigint.'
    : `Its range is ${min} to ${max}.`;
  return new ByteStringError(
    'OUT_OF_RANGE',
    `${describe(value)} does not fit in ${type}. ${advice}`,
  );
}

function rangeCheck(type: string, min: number, max: number): (value: number) => void {
  return (value) => {
    if (!Number.isInteger(value) || value < min || value > max)
      throw outOfRangeError(value, type, min, max);
  };
}

function wideRangeCheck(type: string, min: bigint, max: bigint): (value: Wide) => void {
  return (value) => {
    const fits =
      typeof value === 'bigint'
        ? value >= min && value <= max
        : Number.isSafeInteger(value) && (value >= 0 || min < 0n);
    if (!fits) throw outOfRangeError(value, type, min, max);
  };
}

export const checkInt8 = /* @__PURE__ */ rangeCheck('int8', -0x80, 0x7f);
export const checkInt16 = /* @__PURE__ */ rangeCheck('int16', -0x8000, 0x7fff);
export const checkInt24 = /* @__PURE__ */ rangeCheck('int24', -0x80_0000, 0x7f_ffff);
export const checkInt48 = /* @__PURE__ */ rangeCheck('int48', -0x8000_0000_0000, 0x7fff_ffff_ffff);
export const checkInt32 = /* @__PURE__ */ rangeCheck('int32', -0x8000_0000, 0x7fff_ffff);
export const checkInt = /* @__PURE__ */ rangeCheck(
  'int',
  -0x1f_ffff_ffff_ffff,
  0x1f_ffff_ffff_ffff,
);
export const checkInt64 = /* @__PURE__ */ wideRangeCheck(
  'int64',
  -0x8000_0000_0000_0000n,
  0x7fff_ffff_ffff_ffffn,
);
export const checkWord8 = /* @__PURE__ */ rangeCheck('word8', 0, 0xff);
export const checkWord16 = /* @__PURE__ */ rangeCheck('word16', 0, 0xffff);
export const checkWord24 = /* @__PURE__ */ rangeCheck('word24', 0, 0xff_ffff);
export const checkWord48 = /* @__PURE__ */ rangeCheck('word48', 0, 0xffff_ffff_ffff);
export const checkWord32 = /* @__PURE__ */ rangeCheck('word32', 0, 0xffff_ffff);
export const checkWord = /* @__PURE__ */ rangeCheck('word', 0, 0x1f_ffff_ffff_ffff);
export const checkWord64 = /* @__PURE__ */ wideRangeCheck('word64', 0n, 0xffff_ffff_ffff_ffffn);

export function checkDouble(value: number): void {
  if (typeof value !== 'number') throw invalidArgument('double', 'a number', value);
}

/** Accepts a number that rounds to a nearby float, but throws if a finite number would become Infinity. */
export function checkFloat(value: number): void {
  checkDouble(value);
  if (Number.isFinite(value) && !Number.isFinite(Math.fround(value))) {
    throw new ByteStringError('OUT_OF_RANGE', `${value} does not fit in a 32-bit float.`);
  }
}
