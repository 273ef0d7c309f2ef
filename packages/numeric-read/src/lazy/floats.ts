import type { LazyByteString } from '@bytestring/bytes-lazy';
import { bigFixed, fixed } from '../lexers/fixed.js';
import { lexDouble, lexFinite, lexFloat } from '../lexers/floats.js';
import { type NumberFormat, syntaxOf } from '../lexers/syntax.js';
import type { Parsed, Read } from '../outcomes.js';
import { type LengthOptions, parse, read } from './window.js';

/** A number format, and a limit on the length of the number. */
export type FormatOptions = NumberFormat & LengthOptions;

/** Reads a correctly rounded double. */
export function readDouble(
  lazy: LazyByteString,
  options?: FormatOptions,
): Read<number, LazyByteString> | undefined {
  return read(lazy, (input) => lexDouble(input, syntaxOf(options)), options);
}

/**
 * Like `readDouble`, but the number must be the whole input. Overflow is an error unless `nonFinite` is
 * set.
 */
export function parseDouble(lazy: LazyByteString, options?: FormatOptions): Parsed<number> {
  return parse(
    lazy,
    (input) => lexFinite(input, syntaxOf(options), lexDouble),
    'a double',
    options,
  );
}

/** Reads the nearest 32-bit float. */
export function readFloat(
  lazy: LazyByteString,
  options?: FormatOptions,
): Read<number, LazyByteString> | undefined {
  return read(lazy, (input) => lexFloat(input, syntaxOf(options)), options);
}

/**
 * Like `readFloat`, but the number must be the whole input. Overflow is an error unless `nonFinite` is
 * set.
 */
export function parseFloat(lazy: LazyByteString, options?: FormatOptions): Parsed<number> {
  return parse(lazy, (input) => lexFinite(input, syntaxOf(options), lexFloat), 'a float', options);
}

/** Reads a decimal and returns it times 10^`scale`, as an exact safe integer. */
export function readFixed(
  lazy: LazyByteString,
  scale: number,
  options?: FormatOptions,
): Read<number, LazyByteString> | undefined {
  return read(lazy, fixed(scale, options), options);
}

/** Like `readFixed`, but the number must be the whole input. */
export function parseFixed(
  lazy: LazyByteString,
  scale: number,
  options?: FormatOptions,
): Parsed<number> {
  return parse(lazy, fixed(scale, options), `a fixed-point number of scale ${scale}`, options);
}

/** Like `readFixed`, but the value is a `bigint` of any size. */
export function readBigFixed(
  lazy: LazyByteString,
  scale: number,
  options?: FormatOptions,
): Read<bigint, LazyByteString> | undefined {
  return read(lazy, bigFixed(scale, options), options);
}

/** Like `parseFixed`, but the value is a `bigint` of any size. */
export function parseBigFixed(
  lazy: LazyByteString,
  scale: number,
  options?: FormatOptions,
): Parsed<bigint> {
  return parse(lazy, bigFixed(scale, options), `a fixed-point number of scale ${scale}`, options);
}
