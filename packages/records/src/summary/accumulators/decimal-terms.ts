// A double that is the nearest to a decimal of up to 15 digits stands for that decimal, which is what a file
// had. This module finds that decimal, for a value that is not a small number of millionths.
import { EXACT_DIGITS } from '../../columns/decimals.js';
import { FINE_PLACES } from '../statistics.js';
import { type Limb, LIMB_DIGITS } from './limbs.js';

/** An `ExactSum` counts its overflow in units of 10^-1075. */
export const OVERFLOW_PLACES = 1075;

/** Every power of ten up to this one is exact as a double. */
export const POWERS_OF_TEN = /* @__PURE__ */ Array.from({ length: 23 }, (_, power) =>
  Number(`1e${power}`),
);

/** Returns how many places give `value` 15 digits. The result is at most `FINE_PLACES`, and may be negative. */
export function placesOf(value: number): number {
  const size = Math.abs(value);
  const places = EXACT_DIGITS - 1 - Math.floor(Math.log10(size));
  // The logarithm of a number just below a power of ten may have been rounded up.
  const isShort = size * (POWERS_OF_TEN[places] ?? 1) < 1e14;
  return Math.min(places + Number(isShort), FINE_PLACES);
}

/** Returns the decimal as two limbs, or `undefined` if `value` needs more than 15 digits. */
export function asLimbs(value: number): Limb[] | undefined {
  const text = value.toExponential(EXACT_DIGITS - 1);
  if (Number(text) !== value) return undefined;
  const [digits, first] = text.replace('.', '').split('e').map(Number) as [number, number];
  const last = first - (EXACT_DIGITS - 1);
  const exponent = LIMB_DIGITS * Math.floor(last / LIMB_DIGITS);
  const unit = POWERS_OF_TEN[exponent + LIMB_DIGITS - last]!;
  const lower = digits % unit;
  return [
    { digits: lower * POWERS_OF_TEN[last - exponent]!, exponent },
    { digits: (digits - lower) / unit, exponent: exponent + LIMB_DIGITS },
  ];
}
