// Rounds a decimal to a double by the method of Eisel and Lemire ("Number Parsing at a Gigabyte per
// Second", 2021).
import { MAX_POWER, powerAt, MIN_POWER } from './powers';

/** log2(10), in units of 2^-16. */
const LOG2_OF_TEN = 217_706;
const EXPONENT_BIAS = 1023;
const MAX_BIASED_EXPONENT = 2046;

/** Returns the upper 64 bits of the 128-bit product. */
function multiplyHigh(a: u64, b: u64): u64 {
  const aLow = u64(u32(a));
  const bLow = u64(u32(b));
  const first = (a >> 32) * bLow + ((aLow * bLow) >> 32);
  const second = aLow * (b >> 32) + u64(u32(first));
  return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
}

/**
 * Returns the double nearest to `digits` times 10^`exponent`. Returns NaN if the value is out of range,
 * subnormal, within a factor of two of the largest double, or too close to a tie to round with
 * certainty. `table` must have been filled by `fillPowers`.
 */
export function roundDecimal(digits: u64, exponent: i32, table: i32): f64 {
  if (digits === 0) return 0;
  if (u32(exponent - MIN_POWER) > u32(MAX_POWER - MIN_POWER)) return NaN;
  const power = powerAt(table, exponent);
  const zeros = clz(digits);
  const normalized = digits << zeros;

  // The true product is less than two units above `high`, which matters only next to a tie.
  const high = multiplyHigh(normalized, load<u64>(power));
  const topBit = high >> 63;
  const half = u64(1) << (9 + topBit);
  let dropped = high & (2 * half - 1);
  if (dropped - (half - 1) < 2) {
    const extra = multiplyHigh(normalized, load<u64>(power, 8));
    const low = normalized * load<u64>(power) + extra;
    dropped += u64(low < extra);
    if (dropped === half ? low === 0 : dropped < half && low >= u64.MAX_VALUE - 1) return NaN;
  }

  const biased = ((LOG2_OF_TEN * exponent) >> 16) + 63 + EXPONENT_BIAS + i32(topBit) - i32(zeros);
  if (u32(biased - 1) >= u32(MAX_BIASED_EXPONENT - 1)) return NaN;
  // The significand's leading bit, and any carry from rounding, add to the exponent.
  const significand = (high >> (10 + topBit)) + u64(dropped >= half);
  return reinterpret<f64>((u64(biased - 1) << 52) + significand);
}
