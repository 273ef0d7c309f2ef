// Times that are written as a count of seconds, or of a smaller unit, since 1970.
import { type ByteString, toStringLossy } from '@bytestring/bytes-core';
import { decimalOf } from '../decimals.js';
import { plainNumber } from '../numerals.js';

/** For each format, the power of ten that turns a count into milliseconds. */
export const UNIX_FORMATS: ReadonlyMap<string | undefined, number> = /* @__PURE__ */ new Map([
  ['unix', 3],
  ['unix-ms', 0],
  ['unix-us', -3],
  ['unix-ns', -6],
]);

/** The years 0 and 10000. A count outside them is most likely in another unit. */
const [EARLIEST, END] = [-62_167_219_200_000, 253_402_300_800_000];

export const withinYears = (time: number): number =>
  time >= EARLIEST && time < END ? time + 0 : NaN;

/** Returns whole milliseconds, rounded down. It returns NaN for a count that a double may have rounded. */
export function fromCount(count: number, power: number): number {
  if (Math.abs(count) > Number.MAX_SAFE_INTEGER) return NaN;
  if (power < 0) return withinYears(Math.floor(count / 10 ** -power));
  const unit = 10 ** power;
  // Rounding to microseconds first removes the floating-point error of the multiplication.
  return withinYears(
    Number.isInteger(count) ? count * unit : Math.floor(Math.round(count * unit * 1000) / 1000),
  );
}

/** Like `fromCount`, but exact for a count of any length. */
export function readCount(field: ByteString, power: number): number {
  const count = plainNumber(field, '.');
  if (!(Math.abs(count) > Number.MAX_SAFE_INTEGER)) return fromCount(count, power);
  const { sign, digits, exponent } = decimalOf(toStringLossy(field));
  const length = exponent + power;
  const whole = Number(`0.${digits.slice(0, length)}e${length}`);
  return withinYears(sign > 0 ? whole : -whole - Number(digits.length > length));
}

/**
 * Returns the power of a count whose unit is not stated, or NaN. From 1973 to 5138, a time has 9 to 11 digits
 * in seconds, and three more in each smaller unit. `yyyyMMddHHmm`, with or without seconds, has as many as
 * milliseconds, and is refused.
 */
export function powerOf(count: number): number {
  if (!(count >= 1e11)) return count >= 1e8 ? 3 : NaN;
  if (count >= 1e14) return count < 1e17 ? -3 : count < 1e20 ? -6 : NaN;
  const isCompact =
    (count < 1e12 || count >= 1e13) &&
    /^(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d[0-2]\d[0-5]\d([0-5]\d)?$/.test(String(count));
  return isCompact ? NaN : 0;
}
