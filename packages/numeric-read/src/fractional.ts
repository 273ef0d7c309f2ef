/**
 * The readers of the `Fractional` module of Haskell's bytestring-lexing, under the same names. They
 * accept no sign, need a digit on both sides of a decimal point, and return a correctly rounded double.
 *
 * @module
 */
import * as B from '@bytestring/bytes-core';
import type { BytesLike, ByteString } from '@bytestring/bytes-core';
import { checkSize, owned } from '@bytestring/bytes-core/extend';
import { readBigHexadecimal, readBigOctal } from './strict/integers.js';
import { isDigit, type Lexer, peek } from './lexers/input.js';
import { scanNumeral } from './lexers/numeral.js';
import { DEFAULT_SYNTAX } from './lexers/syntax.js';
import { read, type Read } from './outcomes.js';
import { signed } from './signs.js';

/** The number of significant decimal digits that is enough to distinguish any two doubles. */
export const decimalPrecision = 17;

function unsigned(exponent: boolean, precision: number): Lexer<number> {
  return (input) => {
    let wholeEnd = input.at;
    while (isDigit(peek(input, wholeEnd))) wholeEnd++;
    if (wholeEnd === input.at) return undefined;
    // Without a digit after it, a point is not part of the number.
    const point = isDigit(peek(input, wholeEnd + 1)) ? DEFAULT_SYNTAX.point : NaN;
    const numeral = scanNumeral(input, { ...DEFAULT_SYNTAX, point, exponent })!;
    const digits = numeral.digits.replace(/^0+/, '');
    const kept = digits.slice(0, precision);
    input.at = numeral.stop;
    return Number(`0${kept}e${numeral.exponent + digits.length - kept.length}`);
  };
}

/**
 * Reads digits, with an optional fraction.
 *
 * @example
 * readDecimal(utf8('1.5e3')); // => { value: 1.5, rest: utf8('e3') }
 */
export function readDecimal(bytes: BytesLike): Read<number> | undefined {
  return readDecimalLimited(bytes, Infinity);
}

/** Reads digits, with an optional fraction and an optional exponent. */
export function readExponential(bytes: BytesLike): Read<number> | undefined {
  return readExponentialLimited(bytes, Infinity);
}

/** Like `readDecimal`, but significant digits past `precision` are consumed and count as zeros. */
export function readDecimalLimited(bytes: BytesLike, precision: number): Read<number> | undefined {
  return read(bytes, unsigned(false, checkSize(precision, 1, 'precision')), 'readDecimal');
}

/** Like `readExponential`, but significant digits past `precision` are consumed and count as zeros. */
export function readExponentialLimited(
  bytes: BytesLike,
  precision: number,
): Read<number> | undefined {
  return read(bytes, unsigned(true, checkSize(precision, 1, 'precision')), 'readExponential');
}

const rounded = (result: Read<bigint> | undefined): Read<number> | undefined =>
  result && { value: Number(result.value), rest: result.rest };

/** Reads hex digits, with no fraction, as the nearest double. */
export function readHexadecimal(bytes: BytesLike): Read<number> | undefined {
  return rounded(readBigHexadecimal(bytes));
}

/** Reads octal digits, with no fraction, as the nearest double. */
export function readOctal(bytes: BytesLike): Read<number> | undefined {
  return rounded(readBigOctal(bytes));
}

/** Reads an optional `+` or `-`, then an unsigned number with `reader`. `-0` keeps its sign. */
export function readSigned(
  bytes: BytesLike,
  reader: (bytes: ByteString) => Read<number> | undefined,
): Read<number> | undefined {
  const source = owned(bytes, 'readSigned');
  return signed(source, B.uncons(source), reader, (value) => -value);
}
