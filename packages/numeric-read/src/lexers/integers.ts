import {
  fail,
  failWithOverflow,
  type Input,
  type Lexer,
  MINUS,
  PLUS,
  textOf,
  ZERO,
} from './input.js';

const MAX_SAFE = 9_007_199_254_740_991;

function digitsStart({ data, at, end }: Input, signed: boolean): number {
  return signed && at < end && (data[at] === MINUS || data[at] === PLUS) ? at + 1 : at;
}

/**
 * Reads a decimal integer from `min` to `max`, which must be safe integers. The accumulated value is
 * exact while it is safe, and rounding can never bring a larger value back into range.
 */
function lexDecimal(input: Input, min: number, max: number): number | undefined {
  const { data, at, end } = input;
  const first = digitsStart(input, min < 0);
  let i = first;
  let value = 0;
  for (; i < end; i++) {
    const digit = data[i]! - ZERO;
    if (digit >>> 0 > 9) break;
    value = value * 10 + digit;
  }
  input.reach = i;
  if (i === first) return fail(input, 'INVALID_SYNTAX');
  // Subtracting from zero never gives -0.
  if (data[at] === MINUS) value = 0 - value;
  if (value < min || value > max) return failWithOverflow(input, value < 0);
  input.at = i;
  return value;
}

function digitValue(byte: number): number {
  if (byte >= ZERO && byte <= ZERO + 9) return byte - ZERO;
  const letter = (byte | 0x20) - 0x61;
  return letter >= 0 && letter < 6 ? letter + 10 : 16;
}

function digitsEnd(input: Input, from: number, radix: number): number {
  const { data, end } = input;
  while (from < end && digitValue(data[from]!) < radix) from++;
  return (input.reach = from);
}

function lexRadix(input: Input, radix: 8 | 16): number | undefined {
  const { data, at } = input;
  const stop = digitsEnd(input, at, radix);
  if (stop === at) return fail(input, 'INVALID_SYNTAX');
  let value = 0;
  for (let i = at; i < stop; i++) value = value * radix + digitValue(data[i]!);
  if (value > MAX_SAFE) return failWithOverflow(input, false);
  input.at = stop;
  return value;
}

const PREFIXES = { 8: '0o', 10: '', 16: '0x' };

/**
 * Reads an integer of any size, or one that must fit in `bits` bits. It uses the engine's conversion,
 * which is sub-quadratic.
 */
function lexBig(input: Input, signed: boolean, radix: 8 | 10 | 16, bits?: 64): bigint | undefined {
  const { data, at } = input;
  let first = digitsStart(input, signed);
  const stop = digitsEnd(input, first, radix);
  if (stop === first) return fail(input, 'INVALID_SYNTAX');
  const negative = data[at] === MINUS;
  while (first < stop - 1 && data[first] === ZERO) first++;
  if (bits && stop - first > 20) return failWithOverflow(input, negative);

  const magnitude = toBigInt(PREFIXES[radix], input, first, stop);
  if (magnitude === undefined) return failWithOverflow(input, negative);
  const value = negative ? -magnitude : magnitude;
  if (bits && value !== (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value))) {
    return failWithOverflow(input, negative);
  }
  input.at = stop;
  return value;
}

/** Returns `undefined` if there are too many digits for the engine's strings or bigints. */
function toBigInt(prefix: string, input: Input, from: number, to: number): bigint | undefined {
  try {
    return BigInt(prefix + textOf(input, from, to));
  } catch {
    return undefined;
  }
}

export const int: Lexer<number> = (input) => lexDecimal(input, -MAX_SAFE, MAX_SAFE);
export const int8: Lexer<number> = (input) => lexDecimal(input, -0x80, 0x7f);
export const int16: Lexer<number> = (input) => lexDecimal(input, -0x8000, 0x7fff);
export const int32: Lexer<number> = (input) => lexDecimal(input, -0x8000_0000, 0x7fff_ffff);
export const int64: Lexer<bigint> = (input) => lexBig(input, true, 10, 64);
export const integer: Lexer<bigint> = (input) => lexBig(input, true, 10);

export const word: Lexer<number> = (input) => lexDecimal(input, 0, MAX_SAFE);
export const word8: Lexer<number> = (input) => lexDecimal(input, 0, 0xff);
export const word16: Lexer<number> = (input) => lexDecimal(input, 0, 0xffff);
export const word32: Lexer<number> = (input) => lexDecimal(input, 0, 0xffff_ffff);
export const word64: Lexer<bigint> = (input) => lexBig(input, false, 10, 64);
export const natural: Lexer<bigint> = (input) => lexBig(input, false, 10);

export const decimal = word;
export const hexadecimal: Lexer<number> = (input) => lexRadix(input, 16);
export const octal: Lexer<number> = (input) => lexRadix(input, 8);
export const bigDecimal = natural;
export const bigHexadecimal: Lexer<bigint> = (input) => lexBig(input, false, 16);
export const bigOctal: Lexer<bigint> = (input) => lexBig(input, false, 8);
