// Rounds a decimal of up to 24 digits to a double, using arithmetic on pairs of doubles (about 106
// bits). If the result is too close to a rounding boundary to be certain, it returns NaN instead.

/** The powers of ten that a double holds exactly. */
export const EXACT_POWERS = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, n) =>
  Number(`1e${n}`),
);

/** Up to this exponent, no part of a product overflows or becomes subnormal. */
const MAX_EXPONENT = 270;
/** A safe bound on the relative error of the arithmetic, which is below 2^-100. */
const ERROR_MARGIN = 2 ** -90;

/** For each power of ten, the nearest double and its rounding error. Entries are filled on demand. */
let powers: Float64Array | undefined;

function fillPower(table: Float64Array, index: number, exponent: number): void {
  const shift = exponent < 0 ? 128 + Math.ceil(-exponent * Math.log2(10)) : 0;
  const exact =
    exponent < 0 ? (1n << BigInt(shift)) / 10n ** BigInt(-exponent) : 10n ** BigInt(exponent);
  const nearest = Number(exact);
  // Repeated halving is exact, whereas `**` is not guaranteed to be.
  let [high, low] = [nearest, Number(exact - BigInt(nearest))];
  for (let i = 0; i < shift; i++) [high, low] = [high / 2, low / 2];
  table[index] = high;
  table[index + 1] = low;
}

/**
 * Returns the exact rounding error of `product`, the floating-point product of `a` and `b` (Dekker's
 * method).
 */
function productError(a: number, b: number, product: number): number {
  const spreadA = 134_217_729 * a;
  const spreadB = 134_217_729 * b;
  const highA = spreadA - (spreadA - a);
  const highB = spreadB - (spreadB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
}

/**
 * Joins the digits of `head` (at most 9) and the `tailDigits` digits of `tail` (at most 15), and
 * multiplies them by 10^`exponent`. Returns the correctly rounded result, or NaN if this method cannot
 * determine it.
 */
export function scale(head: number, tail: number, tailDigits: number, exponent: number): number {
  if (exponent < -MAX_EXPONENT || exponent > MAX_EXPONENT) return NaN;
  const table = (powers ??= new Float64Array(2 * (2 * MAX_EXPONENT + 1)));
  const index = 2 * (exponent + MAX_EXPONENT);
  if (table[index] === 0) fillPower(table, index, exponent);

  const shift = EXACT_POWERS[tailDigits]!;
  const shifted = head * shift;
  const small = productError(head, shift, shifted) + tail;
  const high = shifted + small;
  const low = small - (high - shifted);

  const power = table[index]!;
  const product = high * power;
  const error = productError(high, power, product) + (high * table[index + 1]! + low * power);
  const rounded = product + (error - product * ERROR_MARGIN);
  return rounded === product + (error + product * ERROR_MARGIN) ? rounded : NaN;
}
