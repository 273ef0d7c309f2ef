import * as L from '@bytestring/bytes-lazy';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import * as strict from '../strict/integers.js';
import * as lex from '../lexers/integers.js';
import type { Parsed, Read } from '../outcomes.js';
import { negateInteger, signed } from '../signs.js';
import { type LengthOptions, parse, prefixFor, read } from './window.js';

/** Reads a number from the front of a lazy value. */
export type LazyReader<T> = (
  lazy: LazyByteString,
  options?: LengthOptions,
) => Read<T, LazyByteString> | undefined;

/** Reads a number that is the whole of a lazy value. */
export type LazyParser<T> = (lazy: LazyByteString, options?: LengthOptions) => Parsed<T>;

/** Reads a safe integer, with an optional sign. */
export const readInt: LazyReader<number> = (lazy, options) => read(lazy, lex.int, options);
/** As `readInt`, on the whole input. */
export const parseInt: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.int, 'a safe integer', options);

/** Reads a signed 8-bit integer. */
export const readInt8: LazyReader<number> = (lazy, options) => read(lazy, lex.int8, options);
/** As `readInt8`, on the whole input. */
export const parseInt8: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.int8, 'an int8', options);

/** Reads a signed 16-bit integer. */
export const readInt16: LazyReader<number> = (lazy, options) => read(lazy, lex.int16, options);
/** As `readInt16`, on the whole input. */
export const parseInt16: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.int16, 'an int16', options);

/** Reads a signed 32-bit integer. */
export const readInt32: LazyReader<number> = (lazy, options) => read(lazy, lex.int32, options);
/** As `readInt32`, on the whole input. */
export const parseInt32: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.int32, 'an int32', options);

/** Reads a signed 64-bit integer. */
export const readInt64: LazyReader<bigint> = (lazy, options) => read(lazy, lex.int64, options);
/** As `readInt64`, on the whole input. */
export const parseInt64: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.int64, 'an int64', options);

/** Reads an integer of any size, with an optional sign. */
export const readInteger: LazyReader<bigint> = (lazy, options) => read(lazy, lex.integer, options);
/** As `readInteger`, on the whole input. */
export const parseInteger: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.integer, 'an integer', options);

/** Reads a safe integer, with no sign. */
export const readWord: LazyReader<number> = (lazy, options) => read(lazy, lex.word, options);
/** As `readWord`, on the whole input. */
export const parseWord: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.word, 'an unsigned safe integer', options);

/** Reads an unsigned 8-bit integer. */
export const readWord8: LazyReader<number> = (lazy, options) => read(lazy, lex.word8, options);
/** As `readWord8`, on the whole input. */
export const parseWord8: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.word8, 'a word8', options);

/** Reads an unsigned 16-bit integer. */
export const readWord16: LazyReader<number> = (lazy, options) => read(lazy, lex.word16, options);
/** As `readWord16`, on the whole input. */
export const parseWord16: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.word16, 'a word16', options);

/** Reads an unsigned 32-bit integer. */
export const readWord32: LazyReader<number> = (lazy, options) => read(lazy, lex.word32, options);
/** As `readWord32`, on the whole input. */
export const parseWord32: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.word32, 'a word32', options);

/** Reads an unsigned 64-bit integer. */
export const readWord64: LazyReader<bigint> = (lazy, options) => read(lazy, lex.word64, options);
/** As `readWord64`, on the whole input. */
export const parseWord64: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.word64, 'a word64', options);

/** Reads an integer of any size, with no sign. */
export const readNatural: LazyReader<bigint> = (lazy, options) => read(lazy, lex.natural, options);
/** As `readNatural`, on the whole input. */
export const parseNatural: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.natural, 'an unsigned integer', options);

/** Reads decimal digits, with no sign or prefix, as a safe integer. */
export const readDecimal: LazyReader<number> = (lazy, options) => read(lazy, lex.decimal, options);
/** As `readDecimal`, on the whole input. */
export const parseDecimal: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.decimal, 'a decimal safe integer', options);

/** Reads decimal digits, with no sign or prefix, of any size. */
export const readBigDecimal: LazyReader<bigint> = (lazy, options) =>
  read(lazy, lex.bigDecimal, options);
/** As `readBigDecimal`, on the whole input. */
export const parseBigDecimal: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.bigDecimal, 'a decimal integer', options);

/** Reads hex digits, with no sign or prefix, as a safe integer. */
export const readHexadecimal: LazyReader<number> = (lazy, options) =>
  read(lazy, lex.hexadecimal, options);
/** As `readHexadecimal`, on the whole input. */
export const parseHexadecimal: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.hexadecimal, 'a hex safe integer', options);

/** Reads hex digits, with no sign or prefix, of any size. */
export const readBigHexadecimal: LazyReader<bigint> = (lazy, options) =>
  read(lazy, lex.bigHexadecimal, options);
/** As `readBigHexadecimal`, on the whole input. */
export const parseBigHexadecimal: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.bigHexadecimal, 'a hex integer', options);

/** Reads octal digits, with no sign or prefix, as a safe integer. */
export const readOctal: LazyReader<number> = (lazy, options) => read(lazy, lex.octal, options);
/** As `readOctal`, on the whole input. */
export const parseOctal: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.octal, 'an octal safe integer', options);

/** Reads octal digits, with no sign or prefix, of any size. */
export const readBigOctal: LazyReader<bigint> = (lazy, options) =>
  read(lazy, lex.bigOctal, options);
/** As `readBigOctal`, on the whole input. */
export const parseBigOctal: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.bigOctal, 'an octal integer', options);

/** The value of the leading digits, or 0 without any. A value that is not safe throws. */
export function readDecimalOrZero(lazy: LazyByteString, options?: LengthOptions): number {
  return strict.readDecimalOrZero(prefixFor(lazy, lex.decimal, options));
}

/** Reads an optional `+` or `-`, then what an unsigned integer `reader` reads. */
export function readSigned<T extends number | bigint>(
  lazy: LazyByteString,
  reader: LazyReader<T>,
  options?: LengthOptions,
): Read<T, LazyByteString> | undefined {
  return signed(lazy, L.uncons(lazy), (rest) => reader(rest, options), negateInteger);
}
