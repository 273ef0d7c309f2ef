import { fail, type Input, isDigit, MINUS, overflow, PLUS, ZERO } from './input.js';
import { lexNonFinite, type Numeral, scanNumeral } from './numeral.js';
import { EXACT_POWERS, scale } from './scaling.js';
import type { Syntax } from './syntax.js';

/** A double holds any integer of this many digits exactly. */
const EXACT_DIGITS = 15;
const LOWER_E = 0x65;

/**
 * A correctly rounded double, by the cheapest of three methods. This one serves short decimals: a
 * quotient of two exact doubles is rounded once. It is small, so that callers can inline it.
 */
export function lexDouble(input: Input, syntax: Syntax): number | undefined {
  const { data, at, end } = input;
  const negative = at < end && data[at] === MINUS;
  const first = negative ? at + 1 : at;
  const limit = Math.min(end, first + EXACT_DIGITS);
  let mantissa = 0;
  let point = -1;
  let i = first;
  let byte = 0;
  for (; i < limit; i++) {
    byte = data[i]!;
    if ((byte - ZERO) >>> 0 <= 9) mantissa = mantissa * 10 + (byte - ZERO);
    else if (byte === syntax.point && point < 0) point = i;
    else break;
  }
  const stopped =
    i === end || (i < limit && (byte | 0x20) !== LOWER_E && syntax.grouping === undefined);
  if (!stopped || i - first <= (point < 0 ? 0 : 1)) return lexLongDouble(input, syntax);
  input.at = input.reach = i;
  const value = point < 0 ? mantissa : mantissa / EXACT_POWERS[i - point - 1]!;
  return negative ? -value : value;
}

/** Up to 19 significant digits and a short exponent. */
function lexLongDouble(input: Input, syntax: Syntax): number | undefined {
  const { data, at, end } = input;
  if (at === end || syntax.grouping) return lexAnyDouble(input, syntax);
  const first = data[at] === MINUS || data[at] === PLUS ? at + 1 : at;
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let point = -1;
  let i = first;
  for (; i < end; i++) {
    const digit = data[i]! - ZERO;
    if (digit >>> 0 > 9) {
      if (data[i] !== syntax.point || point >= 0) break;
      point = i;
    } else if (head < 1e14) {
      head = head * 10 + digit;
    } else if (tailDigits++ < 4) {
      tail = tail * 10 + digit;
    } else {
      return lexAnyDouble(input, syntax);
    }
  }
  if (i - first <= (point < 0 ? 0 : 1)) return lexAnyDouble(input, syntax);
  let exponent = point < 0 ? 0 : point + 1 - i;

  if (i < end && (data[i]! | 0x20) === LOWER_E) {
    const sign = ++i < end ? data[i] : 0;
    const start = sign === MINUS || sign === PLUS ? ++i : i;
    let power = 0;
    for (; i < end && i < start + 4 && isDigit(data[i]!); i++)
      power = power * 10 + (data[i]! - ZERO);
    if (i === start || i === start + 4) return lexAnyDouble(input, syntax);
    exponent += sign === MINUS ? 0 - power : power;
  }

  const value = scale(head, tail, tailDigits, exponent);
  if (Number.isNaN(value)) return lexAnyDouble(input, syntax);
  input.at = input.reach = i;
  return data[at] === MINUS ? -value : value;
}

const toDouble = ({ digits, exponent }: Numeral): number => Number(`${digits}e${exponent}`);

/** Anything else goes to the engine, whose conversion is exact at any length. */
export function lexAnyDouble(input: Input, syntax: Syntax, round = toDouble): number | undefined {
  const numeral = scanNumeral(input, syntax);
  if (!numeral)
    return (syntax.nonFinite ? lexNonFinite(input) : undefined) ?? fail(input, 'INVALID_SYNTAX');
  input.at = numeral.stop;
  return numeral.negative ? -round(numeral) : round(numeral);
}

/** What a float too large to hold rounds as. */
const FLOAT_LIMIT = 2 ** 128;
const LARGEST_FLOAT = 3.4028234663852886e38;

/** The two floats that a positive double lies exactly halfway between, if it does. */
function floatsAround(value: number): readonly [number, number] | undefined {
  const nearest = Math.min(Math.fround(value), FLOAT_LIMIT);
  const other = 2 * value - nearest;
  if (nearest === value || other > LARGEST_FLOAT || Math.fround(other) !== other) return undefined;
  return nearest < other ? [nearest, other] : [other, nearest];
}

/** Rounding to a double first can land on a tie that the decimal is not. Its digits then decide. */
function toFloat(numeral: Numeral): number {
  const value = toDouble(numeral);
  const around = floatsAround(value);
  if (!around) return Math.fround(value);
  // Every such tie is a multiple of 2^-150, and so of 10^-150.
  const tie = BigInt(value * 2 ** 150) * 5n ** 150n;
  const shift = numeral.exponent + 150;
  const kept = shift >= 0 ? numeral.digits + '0'.repeat(shift) : numeral.digits.slice(0, shift);
  const order =
    BigInt(kept) - tie || BigInt(shift < 0 && /[1-9]/.test(numeral.digits.slice(shift)));
  return Math.fround(order === 0n ? value : around[order < 0n ? 0 : 1]);
}

export function lexFloat(input: Input, syntax: Syntax): number | undefined {
  const { at } = input;
  const value = lexDouble(input, syntax);
  if (value === undefined) return undefined;
  if (!floatsAround(Math.abs(value))) return Math.fround(value);
  input.at = at;
  return lexAnyDouble(input, syntax, toFloat);
}

/** As `lex`, but a number that rounds to Infinity is a fault unless the syntax has Infinity. */
export function lexFinite(input: Input, syntax: Syntax, lex: typeof lexDouble): number | undefined {
  const { at } = input;
  const value = lex(input, syntax);
  if (value === undefined || syntax.nonFinite || Number.isFinite(value)) return value;
  input.at = at;
  return fail(input, overflow(value < 0));
}
