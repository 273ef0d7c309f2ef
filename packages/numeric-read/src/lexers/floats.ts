import { fail, type Input, isDigit, MINUS, overflowCode, PLUS, ZERO } from './input.js';
import { lexNonFinite, type Numeral, scanNumeral } from './numeral.js';
import { EXACT_POWERS, scale } from './scaling.js';
import type { Syntax } from './syntax.js';

/** This many digits always fit in 32-bit arithmetic. */
const MAX_SHORT_DIGITS = 9;
/** This many further digits are exact in a double. */
const MAX_TAIL_DIGITS = 15;
const LOWER_E = 0x65;

/**
 * Reads a correctly rounded double, by the cheapest of three methods. This function handles short
 * decimals itself: the quotient of two exact doubles is rounded only once. It is kept small so that
 * callers can inline it.
 */
export function lexDouble(input: Input, syntax: Syntax): number | undefined {
  const { data, at, end } = input;
  const negative = at < end && data[at] === MINUS;
  const first = negative || (at < end && data[at] === PLUS) ? at + 1 : at;
  const limit = Math.min(end, first + MAX_SHORT_DIGITS);
  let mantissa = 0;
  let point = -1;
  let i = first;
  let byte = 0;
  for (; i < limit; i++) {
    byte = data[i]!;
    if ((byte ^ ZERO) <= 9) mantissa = (Math.imul(mantissa, 10) + (byte & 15)) | 0;
    else if (byte === syntax.point && point < 0) point = i;
    else break;
  }
  if (i - first <= (point < 0 ? 0 : 1) || syntax.grouping) return lexAnyDouble(input, syntax);
  if (i < end && (i === limit || (byte | 0x20) === LOWER_E))
    return lexLongDouble(input, syntax, mantissa, point, i);
  input.at = input.reach = i;
  const value = point < 0 ? mantissa : mantissa / EXACT_POWERS[i - point - 1]!;
  return negative ? -value : value;
}

/** Continues from index `i` with what `lexDouble` has read. Handles up to 24 digits and a short exponent. */
function lexLongDouble(
  input: Input,
  syntax: Syntax,
  head: number,
  point: number,
  i: number,
): number | undefined {
  const { data, at, end } = input;
  const limit = Math.min(end, i + MAX_TAIL_DIGITS);
  let tail = 0;
  let tailDigits = 0;
  for (; i < limit; i++) {
    const byte = data[i]!;
    if ((byte ^ ZERO) <= 9) {
      tail = tail * 10 + (byte & 15);
      tailDigits++;
    } else if (byte === syntax.point && point < 0) {
      point = i;
    } else {
      break;
    }
  }
  if (i === limit && i < end) return lexAnyDouble(input, syntax);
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

/** Handles every other number with the engine's conversion, which is correctly rounded at any length. */
export function lexAnyDouble(input: Input, syntax: Syntax, round = toDouble): number | undefined {
  const numeral = scanNumeral(input, syntax);
  if (!numeral)
    return (syntax.nonFinite ? lexNonFinite(input) : undefined) ?? fail(input, 'INVALID_SYNTAX');
  input.at = numeral.stop;
  return numeral.negative ? -round(numeral) : round(numeral);
}

/** The value that stands for Infinity when a number is rounded to a float. */
const FLOAT_LIMIT = 2 ** 128;
const MAX_FLOAT = 3.4028234663852886e38;

/** If a positive double is exactly halfway between two floats, returns those floats. */
function floatsAround(value: number): readonly [number, number] | undefined {
  const nearest = Math.min(Math.fround(value), FLOAT_LIMIT);
  const other = 2 * value - nearest;
  if (nearest === value || other > MAX_FLOAT || Math.fround(other) !== other) return undefined;
  return nearest < other ? [nearest, other] : [other, nearest];
}

/**
 * Rounds to a float. Rounding to a double first can produce a tie between two floats although the
 * decimal itself is not a tie. In that case the decimal's digits decide.
 */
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

/** Like `lex`, but a number that rounds to Infinity is an error unless the syntax allows Infinity. */
export function lexFinite(input: Input, syntax: Syntax, lex: typeof lexDouble): number | undefined {
  const { at } = input;
  const value = lex(input, syntax);
  if (value === undefined || syntax.nonFinite || Number.isFinite(value)) return value;
  input.at = at;
  return fail(input, overflowCode(value < 0));
}
