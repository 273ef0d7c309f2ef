// Floating-point numbers as decimal text.
import {
  checkChoice,
  checkOptions,
  checkSize,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { ByteStringError } from '@bytestring/bytes-core';

/** Formats a number as JavaScript prints it, except that `-0` keeps its sign. */
export function doubleText(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

const float = /* @__PURE__ */ new Float32Array(1);

/**
 * Returns the midpoints between a positive float and its two neighbours, and whether those midpoints
 * round to the float.
 */
function roundingInterval(value: number): readonly [number, number, boolean] {
  const bits = new Uint32Array(float.buffer);
  float[0] = value;
  const valueBits = bits[0]!;
  bits[0] = valueBits - 1;
  const below = float[0];
  bits[0] = valueBits + 1;
  const above = Math.min(float[0], 2 ** 128);
  return [(value + below) / 2, (value + above) / 2, valueBits % 2 === 0];
}

/** Compares a short decimal with a double exactly, even when the decimal rounds to that double. */
function compareExactly(digits: number, exponent: number, boundary: number): number {
  const rounded = Number(`${digits}e${exponent}`);
  if (rounded !== boundary) return rounded - boundary;
  const [mantissa, power] = boundary.toExponential(100).split('e') as [string, string];
  const scaled = BigInt(digits) * 10n ** BigInt(exponent - Number(power) + 100);
  return Number(scaled - BigInt(mantissa.replace('.', '')));
}

/** Returns the double with the fewest decimal digits that reads as the 32-bit float `Math.fround(value)`. */
export function shortestFloat(value: number): number {
  const magnitude = Math.fround(Math.abs(value));
  if (magnitude === 0 || !Number.isFinite(magnitude)) return Math.fround(value);
  const [low, high, closed] = roundingInterval(magnitude);
  const inside = (order: number): boolean => order > 0 || (order === 0 && closed);

  // Nine digits always suffice.
  for (let places = 0; ; places++) {
    const [mantissa, power] = magnitude.toExponential(places).split('e') as [string, string];
    const nearest = Number(mantissa.replace('.', ''));
    const exponent = Number(power) - places;
    // At a power of two the interval is wider above the value than below it, so the next decimal up may
    // be inside it when the nearest is not.
    for (const digits of [nearest, nearest + 1]) {
      if (
        inside(compareExactly(digits, exponent, low)) &&
        inside(-compareExactly(digits, exponent, high))
      ) {
        return Math.sign(value) * Number(`${digits}e${exponent}`);
      }
    }
  }
}

/** A number format for `formatDouble` and `formatFloat`. */
export interface FloatFormat {
  readonly notation: 'standard' | 'scientific' | 'generic';
  /** The number of digits after the point, in standard notation. */
  readonly precision?: number;
  /** Whether `precision` rounds the exact value, rather than the shortest decimal that identifies it. */
  readonly exact?: boolean;
}

/** The smallest double has 1,074 digits after the point. */
const MAX_PRECISION = 1074;

function checkPrecision(precision: number, caller: string): number {
  if (checkSize(precision, 0, caller) <= MAX_PRECISION) return precision;
  const message = `${caller}: the precision may be at most ${MAX_PRECISION}, not ${precision}.`;
  throw new ByteStringError('OUT_OF_RANGE', message);
}

/**
 * A format with `precision` digits after the point, up to 1,074. As in Haskell, the number is rounded
 * twice: first to the shortest decimal that identifies it, and then to `precision` digits, half to even.
 * To round only once, use `fixed`.
 *
 * @example
 * [12.345, 2.675].map((x) => String(formatDouble(x, standard(2)))); // => ['12.34', '2.68']
 */
export function standard(precision: number): FloatFormat {
  return { notation: 'standard', precision: checkPrecision(precision, 'standard') };
}

/**
 * A format with `digits` digits after the point, up to 1,074. The exact value is rounded once, half away
 * from zero, so the result agrees with `toFixed`. Unlike `toFixed`, it does not switch to an exponent
 * from 1e21 on.
 *
 * @example
 * [12.345, 2.675].map((x) => String(formatDouble(x, fixed(2)))); // => ['12.35', '2.67']
 */
export function fixed(digits: number): FloatFormat {
  return { notation: 'standard', precision: checkPrecision(digits, 'fixed'), exact: true };
}

/** As many digits as are needed to identify the number, without an exponent: `12.345`, `1.0`. */
export const standardDefaultPrecision: FloatFormat = { notation: 'standard' };

/** One digit before the point, and an exponent: `1.2345e1`. */
export const scientific: FloatFormat = { notation: 'scientific' };

/** Standard notation from 0.1 up to 10^7, and scientific notation outside that range. */
export const generic: FloatFormat = { notation: 'generic' };

/** Inserts a decimal point before the last `places` digits. */
const FORMAT_OPTIONS: OptionNames<FloatFormat> = { notation: true, precision: true, exact: true };

function withPoint(digits: string, places: number): string {
  const padded = digits.padStart(places + 1, '0');
  return places === 0 ? padded : `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** Returns `digits` times 10^`shift`, rounded to an integer, half to even. */
function scaleAndRound(digits: string, shift: number): string {
  if (shift >= 0) return digits + '0'.repeat(shift);
  const unit = 10n ** BigInt(-shift);
  const [whole, twiceRemainder] = [BigInt(digits) / unit, 2n * (BigInt(digits) % unit)];
  return String(
    twiceRemainder > unit || (twiceRemainder === unit && whole % 2n === 1n) ? whole + 1n : whole,
  );
}

function toFixedExact(value: number, places: number): string {
  if (Math.abs(value) < 1e21 && places <= 100) return value.toFixed(places);
  let [whole, doublings] = [Math.abs(value), 0n];
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  const halves = (2n * BigInt(whole) * 10n ** BigInt(places)) >> doublings;
  return (value < 0 ? '-' : '') + withPoint(String((halves + 1n) >> 1n), places);
}

export function formatted(value: number, format: FloatFormat): string {
  const { notation, precision, exact } = checkOptions(format, FORMAT_OPTIONS, 'format');
  checkChoice(notation, ['standard', 'scientific', 'generic'], 'notation');
  if (!Number.isFinite(value)) return String(value);
  if (exact) return toFixedExact(value, precision ?? 0);
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const [mantissa, power] = Math.abs(value).toExponential().split('e') as [string, string];
  const digits = mantissa.replace('.', '');
  const exponent = Number(power);

  if (notation === 'scientific' || (notation === 'generic' && (exponent < -1 || exponent >= 7))) {
    return `${sign}${digits[0]!}.${digits.slice(1) || '0'}e${exponent}`;
  }
  const shortestPlaces = digits.length - 1 - exponent;
  const places = precision ?? Math.max(shortestPlaces, 1);
  return sign + withPoint(scaleAndRound(digits, places - shortestPlaces), places);
}
