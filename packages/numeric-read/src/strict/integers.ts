// A value that does not fit is a failure. Leading zeros are fine; leading whitespace is not.
import type { ByteString } from '@bytestring/bytes-core';
import { checkBytes } from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeFromParts, unsafeStart } from '@bytestring/bytes-core/unsafe';
import * as lex from '../lexers/integers.js';
import { scanned, scanShortInt } from '../lexers/short.js';
import { failure, inputOf, orThrow, parse, type Parsed, read, type Read } from '../outcomes.js';

/**
 * Reads a safe integer, with an optional sign.
 *
 * @example
 * readInt(utf8('-42 left')); // => { value: -42, rest: utf8(' left') }
 * readInt(utf8('9007199254740993')); // => undefined
 */
export function readInt(bytes: ByteString): Read<number> | undefined {
  const data = unsafeData(checkBytes(bytes, 'readInt'));
  const start = unsafeStart(bytes);
  const end = start + bytes.length;
  const stop = scanShortInt(data, start, end);
  if (stop < 0) return read(bytes, lex.int, 'readInt');
  return { value: scanned[0]! | 0, rest: unsafeFromParts(data, stop, end - stop) };
}

/**
 * As `readInt`, on the whole input.
 *
 * @example
 * parseInt(utf8('42')); // => { ok: true, value: 42 }
 * parseInt(utf8('42px')).ok; // => false
 */
export function parseInt(bytes: ByteString): Parsed<number> {
  return parse(bytes, lex.int, 'a safe integer');
}

/**
 * The value that `parseInt` finds. It throws that function's error.
 *
 * @example
 * toInt(utf8('42')); // => 42
 */
export function toInt(bytes: ByteString): number {
  const start = unsafeStart(checkBytes(bytes, 'toInt'));
  const end = start + bytes.length;
  return scanShortInt(unsafeData(bytes), start, end) === end
    ? scanned[0]! | 0
    : orThrow(parseInt(bytes));
}

/** Reads a signed 8-bit integer. */
export function readInt8(bytes: ByteString): Read<number> | undefined {
  return read(bytes, lex.int8, 'readInt8');
}

/** As `readInt8`, on the whole input. */
export function parseInt8(bytes: ByteString): Parsed<number> {
  return parse(bytes, lex.int8, 'an int8');
}

/** Reads a signed 16-bit integer. */
export function readInt16(bytes: ByteString): Read<number> | undefined {
  return read(bytes, lex.int16, 'readInt16');
}

/** As `readInt16`, on the whole input. */
export function parseInt16(bytes: ByteString): Parsed<number> {
  return parse(bytes, lex.int16, 'an int16');
}

/** Reads a signed 32-bit integer. */
export function readInt32(bytes: ByteString): Read<number> | undefined {
  return read(bytes, lex.int32, 'readInt32');
}

/** As `readInt32`, on the whole input. */
export function parseInt32(bytes: ByteString): Parsed<number> {
  return parse(bytes, lex.int32, 'an int32');
}

/** Reads a signed 64-bit integer. */
export function readInt64(bytes: ByteString): Read<bigint> | undefined {
  return read(bytes, lex.int64, 'readInt64');
}

/** As `readInt64`, on the whole input. */
export function parseInt64(bytes: ByteString): Parsed<bigint> {
  return parse(bytes, lex.int64, 'an int64');
}

/** Reads an integer of any size, with an optional sign. */
export function readInteger(bytes: ByteString): Read<bigint> | undefined {
  return read(bytes, lex.integer, 'readInteger');
}

/** As `readInteger`, on the whole input. */
export function parseInteger(bytes: ByteString): Parsed<bigint> {
  return parse(bytes, lex.integer, 'an integer');
}

/** Reads a safe integer, with no sign. */
export function readWord(bytes: ByteString): Read<number> | undefined {
  return read(bytes, lex.word, 'readWord');
}

/** As `readWord`, on the whole input. */
export function parseWord(bytes: ByteString): Parsed<number> {
  return parse(bytes, lex.word, 'an unsigned safe integer');
}

/** Reads an unsigned 8-bit integer. */
export function readWord8(bytes: ByteString): Read<number> | undefined {
  return read(bytes, lex.word8, 'readWord8');
}

/** As `readWord8`, on the whole input. */
export function parseWord8(bytes: ByteString): Parsed<number> {
  return parse(bytes, lex.word8, 'a word8');
}

/** Reads an unsigned 16-bit integer. */
export function readWord16(bytes: ByteString): Read<number> | undefined {
  return read(bytes, lex.word16, 'readWord16');
}

/** As `readWord16`, on the whole input. */
export function parseWord16(bytes: ByteString): Parsed<number> {
  return parse(bytes, lex.word16, 'a word16');
}

/** Reads an unsigned 32-bit integer. */
export function readWord32(bytes: ByteString): Read<number> | undefined {
  return read(bytes, lex.word32, 'readWord32');
}

/** As `readWord32`, on the whole input. */
export function parseWord32(bytes: ByteString): Parsed<number> {
  return parse(bytes, lex.word32, 'a word32');
}

/** Reads an unsigned 64-bit integer. */
export function readWord64(bytes: ByteString): Read<bigint> | undefined {
  return read(bytes, lex.word64, 'readWord64');
}

/** As `readWord64`, on the whole input. */
export function parseWord64(bytes: ByteString): Parsed<bigint> {
  return parse(bytes, lex.word64, 'a word64');
}

/** Reads an integer of any size, with no sign. */
export function readNatural(bytes: ByteString): Read<bigint> | undefined {
  return read(bytes, lex.natural, 'readNatural');
}

/** As `readNatural`, on the whole input. */
export function parseNatural(bytes: ByteString): Parsed<bigint> {
  return parse(bytes, lex.natural, 'an unsigned integer');
}

/** Reads decimal digits, with no sign or prefix, as a safe integer. */
export function readDecimal(bytes: ByteString): Read<number> | undefined {
  return read(bytes, lex.decimal, 'readDecimal');
}

/** As `readDecimal`, on the whole input. */
export function parseDecimal(bytes: ByteString): Parsed<number> {
  return parse(bytes, lex.decimal, 'a decimal safe integer');
}

/** Reads decimal digits, with no sign or prefix, of any size. */
export function readBigDecimal(bytes: ByteString): Read<bigint> | undefined {
  return read(bytes, lex.bigDecimal, 'readBigDecimal');
}

/** As `readBigDecimal`, on the whole input. */
export function parseBigDecimal(bytes: ByteString): Parsed<bigint> {
  return parse(bytes, lex.bigDecimal, 'a decimal integer');
}

/** Reads hex digits, with no sign or prefix, as a safe integer. */
export function readHexadecimal(bytes: ByteString): Read<number> | undefined {
  return read(bytes, lex.hexadecimal, 'readHexadecimal');
}

/** As `readHexadecimal`, on the whole input. */
export function parseHexadecimal(bytes: ByteString): Parsed<number> {
  return parse(bytes, lex.hexadecimal, 'a hex safe integer');
}

/** Reads hex digits, with no sign or prefix, of any size. */
export function readBigHexadecimal(bytes: ByteString): Read<bigint> | undefined {
  return read(bytes, lex.bigHexadecimal, 'readBigHexadecimal');
}

/** As `readBigHexadecimal`, on the whole input. */
export function parseBigHexadecimal(bytes: ByteString): Parsed<bigint> {
  return parse(bytes, lex.bigHexadecimal, 'a hex integer');
}

/** Reads octal digits, with no sign or prefix, as a safe integer. */
export function readOctal(bytes: ByteString): Read<number> | undefined {
  return read(bytes, lex.octal, 'readOctal');
}

/** As `readOctal`, on the whole input. */
export function parseOctal(bytes: ByteString): Parsed<number> {
  return parse(bytes, lex.octal, 'an octal safe integer');
}

/** Reads octal digits, with no sign or prefix, of any size. */
export function readBigOctal(bytes: ByteString): Read<bigint> | undefined {
  return read(bytes, lex.bigOctal, 'readBigOctal');
}

/** As `readBigOctal`, on the whole input. */
export function parseBigOctal(bytes: ByteString): Parsed<bigint> {
  return parse(bytes, lex.bigOctal, 'an octal integer');
}

/** The value of the leading digits, or 0 without any. A value that is not safe throws. */
export function readDecimalOrZero(bytes: ByteString): number {
  const input = inputOf(bytes, 'readDecimalOrZero');
  const value = lex.decimal(input);
  if (value === undefined && input.fault === 'TOO_LARGE') throw failure(input, 0, 'a safe integer');
  return value ?? 0;
}
