import { checkSize } from '@bytestring/bytes-core/extend';
import { fail, type Lexer, overflowCode } from './input.js';
import { scanNumeral } from './numeral.js';
import { type NumberFormat, syntaxOf } from './syntax.js';

/** Creates a fixed-point lexer. `convert` receives the scaled integer as a string of digits with any sign. */
function scaled<T>(
  scale: number,
  format: NumberFormat | undefined,
  convert: (text: string) => T | undefined,
): Lexer<T> {
  checkSize(scale, 0, 'scale');
  const syntax = { ...syntaxOf(format), exponent: false };
  return (input) => {
    const numeral = scanNumeral(input, syntax);
    if (!numeral) return fail(input, 'INVALID_SYNTAX');
    const { negative, digits, exponent, stop } = numeral;
    const shift = scale + exponent;
    if (shift < 0 && /[1-9]/.test(digits.slice(shift))) return fail(input, 'TOO_PRECISE');
    const value = convert(
      `${negative ? '-' : ''}0${shift < 0 ? digits.slice(0, shift) : digits + '0'.repeat(shift)}`,
    );
    if (value === undefined) return fail(input, overflowCode(negative));
    input.at = stop;
    return value;
  };
}

export function fixed(scale: number, format: NumberFormat | undefined): Lexer<number> {
  // Adding zero turns -0 into 0.
  return scaled(scale, format, (text) =>
    Number.isSafeInteger(Number(text)) ? Number(text) + 0 : undefined,
  );
}

export function bigFixed(scale: number, format: NumberFormat | undefined): Lexer<bigint> {
  return scaled(scale, format, BigInt);
}
