// The integer readers fail on a value that does not fit. They accept leading zeros, but not leading
// whitespace.
import type { BytesLike } from '@bytestring/bytes-core';
import { borrow, owned } from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeFromParts, unsafeStart } from '@bytestring/bytes-core/unsafe';
import * as lex from '../lexers/integers.js';
import { scanned, scanShortInt } from '../lexers/short.js';
import { lexError, inputOf, orThrow, parse, type Parsed, read, type Read } from '../outcomes.js';

/**
 * Reads a safe integer, with an optional sign.
 *
 * @example
 * readInt(utf8('-42 left')); // => { value: -42, rest: utf8(' left') }
 * readInt(utf8('9007199254740993')); // => undefined
 */
export function readInt(bytes: BytesLike): Read<number> | undefined {
  const source = owned(bytes, 'readInt');
  const data = unsafeData(source);
  const start = unsafeStart(source);
  const end = start + source.length;
  const stop = scanShortInt(data, start, end);
  if (stop < 0) return read(source, lex.int, 'readInt');
  return { value: scanned[0]! | 0, rest: unsafeFromParts(data, stop, end - stop) };
}

/**
 * Like `readInt`, but the number must be the whole input.
 *
 * @example
 * parseInt(utf8('42')); // => { ok: true, value: 42 }
 * parseInt(utf8('42px')).ok; // => false
 */
export function parseInt(bytes: BytesLike): Parsed<number> {
  return parse(bytes, lex.int, 'a safe integer');
}

/**
 * Like `parseInt`, but returns the number itself and throws on an error.
 *
 * @example
 * toInt(utf8('42')); // => 42
 */
export function toInt(bytes: BytesLike): number {
  const source = borrow(bytes, 'toInt');
  const start = unsafeStart(source);
  const end = start + source.length;
  return scanShortInt(unsafeData(source), start, end) === end
    ? scanned[0]! | 0
    : orThrow(parseInt(bytes));
}

/** Reads a signed 8-bit integer. */
export function readInt8(bytes: BytesLike): Read<number> | undefined {
  return read(bytes, lex.int8, 'readInt8');
}

/** Like `readInt8`, but the number must be the whole input. */
export function parseInt8(bytes: BytesLike): Parsed<number> {
  return parse(bytes, lex.int8, 'an int8');
}

/** Reads a signed 16-bit integer. */
export function readInt16(bytes: BytesLike): Read<number> | undefined {
  return read(bytes, lex.int16, 'readInt16');
}

/** Like `readInt16`, but the number must be the whole input. */
export function parseInt16(bytes: BytesLike): Parsed<number> {
  return parse(bytes, lex.int16, 'an int16');
}

/** Reads a signed 32-bit integer. */
export function readInt32(bytes: BytesLike): Read<number> | undefined {
  return read(bytes, lex.int32, 'readInt32');
}

/** Like `readInt32`, but the number must be the whole input. */
export function parseInt32(bytes: BytesLike): Parsed<number> {
  return parse(bytes, lex.int32, 'an int32');
}

/** Reads a signed 64-bit integer. */
export function readInt64(bytes: BytesLike): Read<bigint> | undefined {
  return read(bytes, lex.int64, 'readInt64');
}

/** Like `readInt64`, but the number must be the whole input. */
export function parseInt64(bytes: BytesLike): Parsed<bigint> {
  return parse(bytes, lex.int64, 'an int64');
}

/** Reads an integer of any size, with an optional sign. */
export function readInteger(bytes: BytesLike): Read<bigint> | undefined {
  return read(bytes, lex.integer, 'readInteger');
}

/** Like `readInteger`, but the number must be the whole input. */
export function parseInteger(bytes: BytesLike): Parsed<bigint> {
  return parse(bytes, lex.integer, 'an integer');
}

/** Reads a safe integer, with no sign. */
export function readWord(bytes: BytesLike): Read<number> | undefined {
  return read(bytes, lex.word, 'readWord');
}

/** Like `readWord`, but the number must be the whole input. */
export function parseWord(bytes: BytesLike): Parsed<number> {
  return parse(bytes, lex.word, 'an unsigned safe integer');
}

/** Reads an unsigned 8-bit integer. */
export function readWord8(bytes: BytesLike): Read<number> | undefined {
  return read(bytes, lex.word8, 'readWord8');
}

/** Like `readWord8`, but the number must be the whole input. */
export function parseWord8(bytes: BytesLike): Parsed<number> {
  return parse(bytes, lex.word8, 'a word8');
}

/** Reads an unsigned 16-bit integer. */
export function readWord16(bytes: BytesLike): Read<number> | undefined {
  return read(bytes, lex.word16, 'readWord16');
}

/** Like `readWord16`, but the number must be the whole input. */
export function parseWord16(bytes: BytesLike): Parsed<number> {
  return parse(bytes, lex.word16, 'a word16');
}

/** Reads an unsigned 32-bit integer. */
export function readWord32(bytes: BytesLike): Read<number> | undefined {
  return read(bytes, lex.word32, 'readWord32');
}

/** Like `readWord32`, but the number must be the whole input. */
export function parseWord32(bytes: BytesLike): Parsed<number> {
  return parse(bytes, lex.word32, 'a word32');
}

/** Reads an unsigned 64-bit integer. */
export function readWord64(bytes: BytesLike): Read<bigint> | undefined {
  return read(bytes, lex.word64, 'readWord64');
}

/** Like `readWord64`, but the number must be the whole input. */
export function parseWord64(bytes: BytesLike): Parsed<bigint> {
  return parse(bytes, lex.word64, 'a word64');
}

/** Reads an integer of any size, with no sign. */
export function readNatural(bytes: BytesLike): Read<bigint> | undefined {
  return read(bytes, lex.natural, 'readNatural');
}

/** Like `readNatural`, but the number must be the whole input. */
export function parseNatural(bytes: BytesLike): Parsed<bigint> {
  return parse(bytes, lex.natural, 'an unsigned integer');
}

/** Reads decimal digits, with no sign or prefix, as a safe integer. */
export function readDecimal(bytes: BytesLike): Read<number> | undefined {
  return read(bytes, lex.decimal, 'readDecimal');
}

/** Like `readDecimal`, but the number must be the whole input. */
export function parseDecimal(bytes: BytesLike): Parsed<number> {
  return parse(bytes, lex.decimal, 'a decimal safe integer');
}

/** Reads decimal digits, with no sign or prefix, as a `bigint` of any size. */
export function readBigDecimal(bytes: BytesLike): Read<bigint> | undefined {
  return read(bytes, lex.bigDecimal, 'readBigDecimal');
}

/** Like `readBigDecimal`, but the number must be the whole input. */
export function parseBigDecimal(bytes: BytesLike): Parsed<bigint> {
  return parse(bytes, lex.bigDecimal, 'a decimal integer');
}

/** Reads hex digits, with no sign or prefix, as a safe integer. */
export function readHexadecimal(bytes: BytesLike): Read<number> | undefined {
  return read(bytes, lex.hexadecimal, 'readHexadecimal');
}

/** Like `readHexadecimal`, but the number must be the whole input. */
export function parseHexadecimal(bytes: BytesLike): Parsed<number> {
  return parse(bytes, lex.hexadecimal, 'a hex safe integer');
}

/** Reads hex digits, with no sign or prefix, as a `bigint` of any size. */
export function readBigHexadecimal(bytes: BytesLike): Read<bigint> | undefined {
  return read(bytes, lex.bigHexadecimal, 'readBigHexadecimal');
}

/** Like `readBigHexadecimal`, but the number must be the whole input. */
export function parseBigHexadecimal(bytes: BytesLike): Parsed<bigint> {
  return parse(bytes, lex.bigHexadecimal, 'a hex integer');
}

/** Reads octal digits, with no sign or prefix, as a safe integer. */
export function readOctal(bytes: BytesLike): Read<number> | undefined {
  return read(bytes, lex.octal, 'readOctal');
}

/** Like `readOctal`, but the number must be the whole input. */
export function parseOctal(bytes: BytesLike): Parsed<number> {
  return parse(bytes, lex.octal, 'an octal safe integer');
}

/** Reads octal digits, with no sign or prefix, as a `bigint` of any size. */
export function readBigOctal(bytes: BytesLike): Read<bigint> | undefined {
  return read(bytes, lex.bigOctal, 'readBigOctal');
}

/** Like `readBigOctal`, but the number must be the whole input. */
export function parseBigOctal(bytes: BytesLike): Parsed<bigint> {
  return parse(bytes, lex.bigOctal, 'an octal integer');
}

/** Returns the value of the leading digits, or 0 if there are none. Throws if it is not a safe integer. */
export function readDecimalOrZero(bytes: BytesLike): number {
  const input = inputOf(bytes, 'readDecimalOrZero');
  const value = lex.decimal(input);
  if (value === undefined && input.errorCode === 'TOO_LARGE')
    throw lexError(input, 0, 'a safe integer');
  return value ?? 0;
}
