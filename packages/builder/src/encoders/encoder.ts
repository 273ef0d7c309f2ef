import { ByteStringError } from '@bytestring/bytes-core';
import { describe, invalidArgument } from '@bytestring/bytes-core/extend';

/** Writes at `data[at]`, where there is room, and returns the index after what it wrote. */
export type Write<T> = (value: T, data: Uint8Array, at: number) => number;

/** Encodes a `T` in at most `bound` bytes. */
export interface BoundedPrim<T> {
  readonly bound: number;
  /** Throws if `value` cannot be encoded. A composed primitive leaves that to `write`. */
  readonly check: (value: T) => void;
  /** For a value that has passed `check`, and a target with `bound` bytes of room. */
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

function misfit(value: unknown, type: string, least: Wide, most: Wide): ByteStringError {
  if (typeof value === 'bigint' ? typeof most === 'number' : !Number.isInteger(value)) {
    return invalidArgument(
      type,
      typeof most === 'number' ? 'an integer number' : 'an integer',
      value,
    );
  }
  const unsafe =
    typeof value === 'number' && typeof most === 'bigint' && !Number.isSafeInteger(value);
  const advice = unsafe ? 'Past 2^53, pass a bigint.' : `It holds ${least} to ${most}.`;
  return new ByteStringError(
    'OUT_OF_RANGE',
    `${describe(value)} does not fit in ${type}. ${advice}`,
  );
}

function range(type: string, least: number, most: number): (value: number) => void {
  return (value) => {
    if (!Number.isInteger(value) || value < least || value > most)
      throw misfit(value, type, least, most);
  };
}

function wideRange(type: string, least: bigint, most: bigint): (value: Wide) => void {
  return (value) => {
    const fits =
      typeof value === 'bigint'
        ? value >= least && value <= most
        : Number.isSafeInteger(value) && (value >= 0 || least < 0n);
    if (!fits) throw misfit(value, type, least, most);
  };
}

export const isInt8 = /* @__PURE__ */ range('int8', -0x80, 0x7f);
export const isInt16 = /* @__PURE__ */ range('int16', -0x8000, 0x7fff);
export const isInt24 = /* @__PURE__ */ range('int24', -0x80_0000, 0x7f_ffff);
export const isInt48 = /* @__PURE__ */ range('int48', -0x8000_0000_0000, 0x7fff_ffff_ffff);
export const isInt32 = /* @__PURE__ */ range('int32', -0x8000_0000, 0x7fff_ffff);
export const isInt = /* @__PURE__ */ range('int', -0x1f_ffff_ffff_ffff, 0x1f_ffff_ffff_ffff);
export const isInt64 = /* @__PURE__ */ wideRange(
  'int64',
  -0x8000_0000_0000_0000n,
  0x7fff_ffff_ffff_ffffn,
);
export const isWord8 = /* @__PURE__ */ range('word8', 0, 0xff);
export const isWord16 = /* @__PURE__ */ range('word16', 0, 0xffff);
export const isWord24 = /* @__PURE__ */ range('word24', 0, 0xff_ffff);
export const isWord48 = /* @__PURE__ */ range('word48', 0, 0xffff_ffff_ffff);
export const isWord32 = /* @__PURE__ */ range('word32', 0, 0xffff_ffff);
export const isWord = /* @__PURE__ */ range('word', 0, 0x1f_ffff_ffff_ffff);
export const isWord64 = /* @__PURE__ */ wideRange('word64', 0n, 0xffff_ffff_ffff_ffffn);

export function isDouble(value: number): void {
  if (typeof value !== 'number') throw invalidArgument('double', 'a number', value);
}

/** Rounding to the nearest float is expected. Turning a finite number into Infinity is not. */
export function isFloat(value: number): void {
  isDouble(value);
  if (Number.isFinite(value) && !Number.isFinite(Math.fround(value))) {
    throw new ByteStringError('OUT_OF_RANGE', `${value} does not fit in a 32-bit float.`);
  }
}
