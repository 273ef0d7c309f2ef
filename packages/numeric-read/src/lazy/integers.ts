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

/** Parses a lazy value that must consist of exactly one number. */
export type LazyParser<T> = (lazy: LazyByteString, options?: LengthOptions) => Parsed<T>;

/** Reads a safe integer, with an optional sign. */
export const readInt: LazyReader<number> = (lazy, options) => read(lazy, lex.int, options);
/** Like `readInt`, but the number must be the whole input. */
export const parseInt: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.int, 'a safe integer', options);

/** Reads a signed 8-bit integer. */
export const readInt8: LazyReader<number> = (lazy, options) => read(lazy, lex.int8, options);
/** Like `readInt8`, but the number must be the whole input. */
export const parseInt8: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.int8, 'an int8', options);

/** Reads a signed 16-bit integer. */
export const readInt16: LazyReader<number> = (lazy, options) => read(lazy, lex.int16, options);
/** Like `readInt16`, but the number must be the whole input. */
export const parseInt16: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.int16, 'an int16', options);

/** Reads a signed 32-bit integer. */
export const readInt32: LazyReader<number> = (lazy, options) => read(lazy, lex.int32, options);
/** Like `readInt32`, but the number must be the whole input. */
export const parseInt32: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.int32, 'an int32', options);

/** Reads a signed 64-bit integer. */
export const readInt64: LazyReader<bigint> = (lazy, options) => read(lazy, lex.int64, options);
/** Like `readInt64`, but the number must be the whole input. */
export const parseInt64: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.int64, 'an int64', options);

/** Reads an integer of any size, with an optional sign. */
export const readInteger: LazyReader<bigint> = (lazy, options) => read(lazy, lex.integer, options);
/** Like `readInteger`, but the number must be the whole input. */
export const parseInteger: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.integer, 'an integer', options);

/** Reads a safe integer, with no sign. */
export const readWord: LazyReader<number> = (lazy, options) => read(lazy, lex.word, options);
/** Like `readWord`, but the number must be the whole input. */
export const parseWord: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.word, 'an unsigned safe integer', options);

/** Reads an unsigned 8-bit integer. */
export const readWord8: LazyReader<number> = (lazy, options) => read(lazy, lex.word8, options);
/** Like `readWord8`, but the number must be the whole input. */
export const parseWord8: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.word8, 'a word8', options);

/** Reads an unsigned 16-bit integer. */
export const readWord16: LazyReader<number> = (lazy, options) => read(lazy, lex.word16, options);
/** Like `readWord16`, but the number must be the whole input. */
export const parseWord16: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.word16, 'a word16', options);

/** Reads an unsigned 32-bit integer. */
export const readWord32: LazyReader<number> = (lazy, options) => read(lazy, lex.word32, options);
/** Like `readWord32`, but the number must be the whole input. */
export const parseWord32: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.word32, 'a word32', options);

/** Reads an unsigned 64-bit integer. */
export const readWord64: LazyReader<bigint> = (lazy, options) => read(lazy, lex.word64, options);
/** Like `readWord64`, but the number must be the whole input. */
export const parseWord64: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.word64, 'a word64', options);

/** Reads an integer of any size, with no sign. */
export const readNatural: LazyReader<bigint> = (lazy, options) => read(lazy, lex.natural, options);
/** Like `readNatural`, but the number must be the whole input. */
export const parseNatural: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.natural, 'an unsigned integer', options);

/** Reads decimal digits, with no sign or prefix, as a safe integer. */
export const readDecimal: LazyReader<number> = (lazy, options) => read(lazy, lex.decimal, options);
/** Like `readDecimal`, but the number must be the whole input. */
export const parseDecimal: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.decimal, 'a decimal safe integer', options);

/** Reads decimal digits, with no sign or prefix, as a `bigint` of any size. */
export const readBigDecimal: LazyReader<bigint> = (lazy, options) =>
  read(lazy, lex.bigDecimal, options);
/** Like `readBigDecimal`, but the number must be the whole input. */
export const parseBigDecimal: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.bigDecimal, 'a decimal integer', options);

/** Reads hex digits, with no sign or prefix, as a safe integer. */
export const readHexadecimal: LazyReader<number> = (lazy, options) =>
  read(lazy, lex.hexadecimal, options);
/** Like `readHexadecimal`, but the number must be the whole input. */
export const parseHexadecimal: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.hexadecimal, 'a hex safe integer', options);

/** Reads hex digits, with no sign or prefix, as a `bigint` of any size. */
export const readBigHexadecimal: LazyReader<bigint> = (lazy, options) =>
  read(lazy, lex.bigHexadecimal, options);
/** Like `readBigHexadecimal`, but the number must be the whole input. */
export const parseBigHexadecimal: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.bigHexadecimal, 'a hex integer', options);

/** Reads octal digits, with no sign or prefix, as a safe integer. */
export const readOctal: LazyReader<number> = (lazy, options) => read(lazy, lex.octal, options);
/** Like `readOctal`, but the number must be the whole input. */
export const parseOctal: LazyParser<number> = (lazy, options) =>
  parse(lazy, lex.octal, 'an octal safe integer', options);

/** Reads octal digits, with no sign or prefix, as a `bigint` of any size. */
export const readBigOctal: LazyReader<bigint> = (lazy, options) =>
  read(lazy, lex.bigOctal, options);
/** Like `readBigOctal`, but the number must be the whole input. */
export const parseBigOctal: LazyParser<bigint> = (lazy, options) =>
  parse(lazy, lex.bigOctal, 'an octal integer', options);

/** Returns the value of the leading digits, or 0 if there are none. Throws if it is not a safe integer. */
export function readDecimalOrZero(lazy: LazyByteString, options?: LengthOptions): number {
  return strict.readDecimalOrZero(prefixFor(lazy, lex.decimal, options));
}

/** Reads an optional `+` or `-`, then an unsigned integer with `reader`. */
export function readSigned<T extends number | bigint>(
  lazy: LazyByteString,
  reader: LazyReader<T>,
  options?: LengthOptions,
): Read<T, LazyByteString> | undefined {
  return signed(lazy, L.uncons(lazy), (rest) => reader(rest, options), negateInteger);
}
