/**
 * Sums that do not depend on the order of their terms.
 *
 * @module
 */
import { invalidArgument } from '@bytestring/bytes-core/extend';

const MILLION = 1e6;
/**
 * Below this, a count of millionths has at most 15 digits, so each double stands for only one such
 * decimal.
 */
const DECIMAL_LIMIT = 1e9;
/** Below this, adding one more term of millionths is still exact. */
const MILLIONTHS_LIMIT = 8e15;
/** Below this, two doubles add without overflow. */
const BINARY_LIMIT = 1e300;

/** Every double, and every midpoint between two doubles, is an integer multiple of 10^-1075. */
const PLACES = 1075;
let units: { readonly ofSmallestDouble: bigint; readonly ofMillionth: bigint } | undefined;
const scales = (): NonNullable<typeof units> =>
  (units ??= { ofSmallestDouble: 5n ** 1074n * 10n, ofMillionth: 10n ** BigInt(PLACES - 6) });

function inUnits(value: number): bigint {
  if (value === 0) return 0n;
  let doublings = 0;
  for (; !Number.isInteger(value); doublings++) value *= 2;
  return (BigInt(value) << BigInt(1074 - doublings)) * scales().ofSmallestDouble;
}

/** Returns the exact rounding error of `sum`, the floating-point sum of `a` and `b`. */
function sumError(a: number, b: number, sum: number): number {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

/**
 * An `ExactSum` as plain data, which can be sent with `postMessage`. The total is `millionths` / 10^6 +
 * `high` + `low` + `overflow` / 10^1075, and `millionths` is a safe integer.
 */
export type ExactSumState = readonly [
  count: number,
  millionths: number,
  high: number,
  low: number,
  overflow: bigint,
];

/**
 * A sum that is rounded only when it is read, so the result does not depend on the order of the terms or
 * on how they are divided among partial sums. A term below 10^9 in magnitude with up to six decimal
 * places is added as that decimal. Any other term is added as its exact binary value.
 *
 * @example
 * new ExactSum().add(0.1).add(0.2).sum; // => 0.3
 * new ExactSum().add(1e100).add(1).add(-1e100).sum; // => 1
 */
export class ExactSum {
  /** @internal */
  private terms = 0;
  // The total is the sum of these four parts.
  /** @internal */
  private millionths = 0;
  /** @internal */
  private high = 0;
  /** @internal */
  private low = 0;
  /** @internal */
  private overflow = 0n;

  /** How many terms there are. */
  get count(): number {
    return this.terms;
  }

  /** The nearest double to the total, or ±Infinity if the total is too large for a double. */
  get sum(): number {
    return this.dividedBy(1);
  }

  /** The nearest double to the mean, or NaN if there are no terms. */
  get mean(): number {
    return this.terms === 0 ? NaN : this.dividedBy(this.terms);
  }

  /** The state as plain data, to pass to `merge`, for example in another thread. */
  get state(): ExactSumState {
    return [this.terms, this.millionths, this.high, this.low, this.overflow];
  }

  /** Adds a finite number. */
  add(value: number): this {
    const millionths = Math.floor(value * MILLION + 0.5);
    if (millionths / MILLION === value && Math.abs(value) < DECIMAL_LIMIT)
      this.addMillionths(millionths);
    else this.addBinary(value);
    this.terms++;
    return this;
  }

  /** Adds all the terms of another sum. */
  merge([terms, millionths, high, low, overflow]: ExactSumState): this {
    this.terms += terms;
    this.overflow += overflow;
    if (Math.abs(millionths) < DECIMAL_LIMIT * MILLION) this.addMillionths(millionths);
    else this.overflow += BigInt(millionths) * scales().ofMillionth;
    this.addBinary(high);
    this.addBinary(low);
    return this;
  }

  /** @internal */
  private addMillionths(millionths: number): void {
    if (Math.abs((this.millionths += millionths)) < MILLIONTHS_LIMIT) return;
    this.overflow += BigInt(this.millionths) * scales().ofMillionth;
    this.millionths = 0;
  }

  /** @internal */
  private addBinary(value: number): void {
    if (!Number.isFinite(value)) throw invalidArgument('add', 'a finite number', value);
    if (Math.abs(value) > BINARY_LIMIT || Math.abs(this.high) > BINARY_LIMIT) {
      this.overflow += inUnits(value);
      return;
    }
    const high = this.high + value;
    const roundingError = sumError(this.high, value, high);
    const low = this.low + roundingError;
    const lostError = sumError(this.low, roundingError, low);
    this.high = high;
    this.low = low;
    if (lostError !== 0) this.overflow += inUnits(lostError);
  }

  /** @internal */
  private dividedBy(divisor: number): number {
    const { millionths, high, low, overflow } = this;
    if (high === 0 && low === 0 && overflow === 0n && Number.isSafeInteger(divisor * MILLION)) {
      return millionths / (divisor * MILLION);
    }
    // One operation on exact operands is rounded once.
    if (millionths === 0 && overflow === 0n && (low === 0 || divisor === 1))
      return (high + low) / divisor;
    const total =
      overflow + BigInt(millionths) * scales().ofMillionth + inUnits(high) + inUnits(low);
    const magnitude = total < 0n ? -total : total;
    // An extra digit, which is 1 if there is a remainder, keeps a quotient just above a tie from being
    // rounded as a tie.
    const sticky = magnitude % BigInt(divisor) === 0n ? 0 : 1;
    return Number(`${total < 0n ? '-' : ''}${magnitude / BigInt(divisor)}${sticky}e-${PLACES + 1}`);
  }
}
