// Decimal numbers as text, for the few questions that a double cannot answer exactly.

/** The number `sign` × 0.`digits` × 10^`exponent`. The digits neither start nor end with 0. */
export interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: number;
}

/** Every decimal of up to this many digits survives a round trip through a double. */
export const EXACT_DIGITS = 15;

/** `text` must be a number as JavaScript writes it, but may have any number of digits. */
export function decimalOf(text: string): Decimal {
  const [, minus, whole = '', fraction = '', power = '0'] =
    /^(-)?\+?(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text) ?? [];
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: '', exponent: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const exponent = whole.length - first + Number(power);
  return { sign: minus ? -1 : 1, digits: all.slice(first, end), exponent };
}

/** Returns a negative number, zero or a positive number, as `a` is less than, equal to or greater than `b`. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign;
  return (
    a.sign * (a.exponent - b.exponent || Number(a.digits > b.digits) - Number(a.digits < b.digits))
  );
}

/**
 * Returns whether `value`, the double nearest to `text`, may stand for it. It may if it has the same digits.
 * A long fraction is a measurement, so it may also be rounded, but whole units and cents may not.
 */
export function keepsDigits(text: string, value: number): boolean {
  if (!Number.isFinite(value)) return false;
  const written = decimalOf(text);
  const isLongFraction = written.digits.length > EXACT_DIGITS && /\.\d{3}/.test(text);
  return isLongFraction || compareDecimals(written, decimalOf(String(value))) === 0;
}
