// Converts a group's exact sum and mean to doubles, with a single rounding.
import { ExactSum } from '@bytestring/numeric-read/sum';
import { OVERFLOW_PLACES } from './decimal-terms.js';
import { FINE_PLACES, MILLION } from '../statistics.js';
import type { Limb } from './limbs.js';
import { HUGE_UNIT, sumError } from './remainders.js';

/** An exact total, which is the sum of `ones`, `huge`, `millionths`, `fine` and `limbs`, each in its own unit. */
export interface ExactTotal {
  readonly count: number;
  readonly ones: readonly number[];
  /** Multiples of `HUGE_UNIT`. */
  readonly huge: readonly number[];
  readonly millionths: readonly number[];
  /** In units of 10^-21. */
  readonly fine: number;
  readonly limbs: readonly Limb[];
}

/** The estimate has about 106 bits. This fraction of the terms' total magnitude safely bounds its error. */
const ESTIMATE_ERROR = 2 ** -90;
/** Outside this range, the products of the estimate could overflow or lose bits. */
const [MIN_MAGNITUDE, MAX_MAGNITUDE] = [2 ** -800, 2 ** 990];
const SCALE = 2 ** -64;
const MIN_SCALED_EXPONENT = 255;

const powers = /* @__PURE__ */ new Map<number, readonly [number, number]>();

/** Returns a power of ten as the sum of two doubles. */
function powerOfTen(exponent: number): readonly [high: number, low: number] {
  let power = powers.get(exponent);
  if (power) return power;
  // A negative power is scaled up to an integer of more than 128 bits, and then down again in two steps.
  const shift = exponent < 0 ? 128 + 2 * Math.ceil(-1.7 * exponent) : 0;
  const ten = 10n ** BigInt(Math.abs(exponent));
  const exact = exponent < 0 ? (1n << BigInt(shift)) / ten : ten;
  const high = Number(exact);
  const low = Number.isFinite(high) ? Number(exact - BigInt(high)) : NaN;
  const step = 2 ** (-shift / 2);
  powers.set(exponent, (power = [high * step * step, low * step * step]));
  return power;
}

/** Returns the exact rounding error of `product`, which is `a * b` in floating point, by Dekker's method. */
function productError(a: number, b: number, product: number): number {
  const [aSpread, bSpread] = [a * (2 ** 27 + 1), b * (2 ** 27 + 1)];
  const [aHigh, bHigh] = [aSpread - (aSpread - a), bSpread - (bSpread - b)];
  const [aLow, bLow] = [a - aHigh, b - bHigh];
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** Returns the remainder of a division, where `quotient` is `value / divisor` in floating point. */
function remainderOf(value: number, divisor: number, quotient: number): number {
  const product = quotient * divisor;
  return value - product - productError(quotient, divisor, product);
}

/**
 * Returns the total divided by `divisor` if double-double arithmetic is precise enough to round it
 * correctly, and otherwise NaN.
 */
function estimate({ ones, huge, millionths, fine, limbs }: ExactTotal, divisor: number): number {
  const scale =
    huge.length > 0 ||
    limbs.some(({ exponent }) => exponent >= MIN_SCALED_EXPONENT) ||
    ones.some((term) => Math.abs(term) > MAX_MAGNITUDE * SCALE)
      ? SCALE
      : 1;
  let [high, low, size] = [0, 0, 0];
  const add = (term: number): void => {
    const sum = high + term;
    low += sumError(high, term, sum);
    high = sum;
    size += Math.abs(term);
  };
  for (const term of ones) add(term * scale);
  for (const term of huge) add(term * (HUGE_UNIT * scale));
  const addFraction = (numerator: number, denominator: number): void => {
    const quotient = numerator / denominator;
    add(quotient * scale);
    add((remainderOf(numerator, denominator, quotient) / denominator) * scale);
  };
  for (const term of millionths) addFraction(term, MILLION);
  addFraction(fine, 1e21);
  for (const { digits, exponent } of limbs) {
    const [upper, lower] = powerOfTen(exponent);
    const product = digits * (upper * scale);
    add(product);
    add(productError(digits, upper * scale, product) + digits * (lower * scale));
  }
  const quotient = high / divisor;
  const rest = (remainderOf(high, divisor, quotient) + low) / divisor;
  const error = (size * ESTIMATE_ERROR) / divisor;
  const result = quotient + (rest + error);
  return size > MIN_MAGNITUDE && size < MAX_MAGNITUDE && result === quotient + (rest - error)
    ? result / scale
    : NaN;
}

/** An upgraded sum has a limb below the unit, whose last digits are zeros. */
function inOverflowUnits(digits: number, exponent: number): bigint {
  const places = BigInt(OVERFLOW_PLACES + exponent);
  return places < 0n ? BigInt(digits) / 10n ** -places : BigInt(digits) * 10n ** places;
}

function exactSumOf({ count, ones, huge, millionths, fine, limbs }: ExactTotal): ExactSum {
  const sum = new ExactSum().merge([count, 0, 0, 0, 0n]);
  for (const { digits, exponent } of [...limbs, { digits: fine, exponent: -FINE_PLACES }])
    sum.merge([0, 0, 0, 0, inOverflowUnits(digits, exponent)]);
  for (const term of ones) sum.merge([0, 0, term, 0, 0n]);
  for (const term of huge)
    sum.merge([0, 0, 0, 0, BigInt(term) * BigInt(HUGE_UNIT) * 10n ** BigInt(OVERFLOW_PLACES)]);
  for (const term of millionths) sum.merge([0, term, 0, 0, 0n]);
  return sum;
}

export function rounded(total: ExactTotal, statistic: 'sum' | 'mean'): number {
  const quick = estimate(total, statistic === 'sum' ? 1 : total.count);
  return Number.isNaN(quick) ? exactSumOf(total)[statistic] : quick;
}
