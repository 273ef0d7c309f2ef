// Floating-point numbers as decimal text.
import { checkChoice, checkSize } from '@bytestring/bytes-core/extend';
import { ByteStringError } from '@bytestring/bytes-core';

/** As JavaScript prints it, but `-0` keeps its sign. */
export function doubleText(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

const float = /* @__PURE__ */ new Float32Array(1);

/** The points halfway to the floats on either side of a positive one, and whether they round to it. */
function roundingInterval(value: number): readonly [number, number, boolean] {
  const bits = new Uint32Array(float.buffer);
  float[0] = value;
  const own = bits[0]!;
  bits[0] = own - 1;
  const below = float[0];
  bits[0] = own + 1;
  const above = Math.min(float[0], 2 ** 128);
  return [(value + below) / 2, (value + above) / 2, own % 2 === 0];
}

/** Compares a short decimal with a double exactly, even when the decimal rounds to that double. */
function compareExactly(digits: number, exponent: number, edge: number): number {
  const rounded = Number(`${digits}e${exponent}`);
  if (rounded !== edge) return rounded - edge;
  const [mantissa, power] = edge.toExponential(100).split('e') as [string, string];
  const scaled = BigInt(digits) * 10n ** BigInt(exponent - Number(power) + 100);
  return Number(scaled - BigInt(mantissa.replace('.', '')));
}

/** The double with the fewest digits that, read as a 32-bit float, gives `Math.fround(value)`. */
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
    // Just above a power of two the interval is lopsided, and the next decimal up may be the one.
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

/** A layout for `formatDouble` and `formatFloat`. */
export interface FloatFormat {
  readonly notation: 'standard' | 'scientific' | 'generic';
  /** The digits after the point, in standard notation. */
  readonly precision?: number;
  /** Whether `precision` rounds the exact value, and not the shortest digits that identify it. */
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
 * `precision` digits after the point, up to 1,074. As in Haskell, it rounds twice: to the shortest
 * digits that identify the number, and those half to even. To round once, use `fixed`.
 *
 * @example
 * [12.345, 2.675].map((x) => String(formatDouble(x, standard(2)))); // => ['12.34', '2.68']
 */
export function standard(precision: number): FloatFormat {
  return { notation: 'standard', precision: checkPrecision(precision, 'standard') };
}

/**
 * `digits` after the point, up to 1,074. The exact value is rounded once, half away from zero, so it
 * agrees with `toFixed`; but it never turns to an exponent, as that does from 1e21 on.
 *
 * @example
 * [12.345, 2.675].map((x) => String(formatDouble(x, fixed(2)))); // => ['12.35', '2.67']
 */
export function fixed(digits: number): FloatFormat {
  return { notation: 'standard', precision: checkPrecision(digits, 'fixed'), exact: true };
}

/** As many digits as identify the number, without an exponent: `12.345`, `1.0`. */
export const standardDefaultPrecision: FloatFormat = { notation: 'standard' };

/** One digit before the point, and an exponent: `1.2345e1`. */
export const scientific: FloatFormat = { notation: 'scientific' };

/** Standard notation from 0.1 up to 10^7, and scientific outside. */
export const generic: FloatFormat = { notation: 'generic' };

/** `digits` with the last `places` of them after a point. */
function withPoint(digits: string, places: number): string {
  const padded = digits.padStart(places + 1, '0');
  return places === 0 ? padded : `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** `digits` times 10^`shift`, rounded half to even. */
function shifted(digits: string, shift: number): string {
  if (shift >= 0) return digits + '0'.repeat(shift);
  const unit = 10n ** BigInt(-shift);
  const [whole, twiceRest] = [BigInt(digits) / unit, 2n * (BigInt(digits) % unit)];
  return String(twiceRest > unit || (twiceRest === unit && whole % 2n === 1n) ? whole + 1n : whole);
}

function exactly(value: number, places: number): string {
  if (Math.abs(value) < 1e21 && places <= 100) return value.toFixed(places);
  let [whole, doublings] = [Math.abs(value), 0n];
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  const halves = (2n * BigInt(whole) * 10n ** BigInt(places)) >> doublings;
  return (value < 0 ? '-' : '') + withPoint(String((halves + 1n) >> 1n), places);
}

export function formatted(value: number, { notation, precision, exact }: FloatFormat): string {
  checkChoice(notation, ['standard', 'scientific', 'generic'], 'notation');
  if (!Number.isFinite(value)) return String(value);
  if (exact) return exactly(value, precision ?? 0);
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const [mantissa, power] = Math.abs(value).toExponential().split('e') as [string, string];
  const digits = mantissa.replace('.', '');
  const exponent = Number(power);

  if (notation === 'scientific' || (notation === 'generic' && (exponent < -1 || exponent >= 7))) {
    return `${sign}${digits[0]!}.${digits.slice(1) || '0'}e${exponent}`;
  }
  const ownPlaces = digits.length - 1 - exponent;
  const places = precision ?? Math.max(ownPlaces, 1);
  return sign + withPoint(shifted(digits, places - ownPlaces), places);
}
