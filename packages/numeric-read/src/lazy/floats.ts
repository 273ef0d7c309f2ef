import { checkOptions } from '@bytestring/bytes-core/extend';
import type { LazyByteString } from '@bytestring/bytes-lazy';
import { bigFixed, fixed } from '../lexers/fixed.js';
import { lexDouble, lexFinite, lexFloat } from '../lexers/floats.js';
import { FORMAT_OPTIONS, type NumberFormat, syntaxOf } from '../lexers/syntax.js';
import type { Parsed, Read } from '../outcomes.js';
import { LENGTH_OPTIONS, type LengthOptions, parse, read } from './window.js';

/** A number format, and a limit on the length of the number. */
export type FormatOptions = NumberFormat & LengthOptions;

function split(
  options: FormatOptions | undefined,
  caller: string,
): [NumberFormat?, LengthOptions?] {
  if (options === undefined) return [];
  const names = { ...FORMAT_OPTIONS, ...LENGTH_OPTIONS };
  const { maxLength, ...format } = checkOptions(options, names, caller);
  return [format, { maxLength }];
}

/** Reads a correctly rounded double. */
export function readDouble(
  lazy: LazyByteString,
  options?: FormatOptions,
): Read<number, LazyByteString> | undefined {
  const [format, length] = split(options, 'readDouble');
  return read(lazy, (input) => lexDouble(input, syntaxOf(format)), length);
}

/**
 * Like `readDouble`, but the number must be the whole input. Overflow is an error unless `nonFinite` is
 * set.
 */
export function parseDouble(lazy: LazyByteString, options?: FormatOptions): Parsed<number> {
  const [format, length] = split(options, 'parseDouble');
  return parse(lazy, (input) => lexFinite(input, syntaxOf(format), lexDouble), 'a double', length);
}

/** Reads the nearest 32-bit float. */
export function readFloat(
  lazy: LazyByteString,
  options?: FormatOptions,
): Read<number, LazyByteString> | undefined {
  const [format, length] = split(options, 'readFloat');
  return read(lazy, (input) => lexFloat(input, syntaxOf(format)), length);
}

/**
 * Like `readFloat`, but the number must be the whole input. Overflow is an error unless `nonFinite` is
 * set.
 */
export function parseFloat(lazy: LazyByteString, options?: FormatOptions): Parsed<number> {
  const [format, length] = split(options, 'parseFloat');
  return parse(lazy, (input) => lexFinite(input, syntaxOf(format), lexFloat), 'a float', length);
}

/** Reads a decimal and returns it times 10^`scale`, as an exact safe integer. */
export function readFixed(
  lazy: LazyByteString,
  scale: number,
  options?: FormatOptions,
): Read<number, LazyByteString> | undefined {
  const [format, length] = split(options, 'readFixed');
  return read(lazy, fixed(scale, format), length);
}

/** Like `readFixed`, but the number must be the whole input. */
export function parseFixed(
  lazy: LazyByteString,
  scale: number,
  options?: FormatOptions,
): Parsed<number> {
  const [format, length] = split(options, 'parseFixed');
  return parse(lazy, fixed(scale, format), `a fixed-point number of scale ${scale}`, length);
}

/** Like `readFixed`, but the value is a `bigint` of any size. */
export function readBigFixed(
  lazy: LazyByteString,
  scale: number,
  options?: FormatOptions,
): Read<bigint, LazyByteString> | undefined {
  const [format, length] = split(options, 'readBigFixed');
  return read(lazy, bigFixed(scale, format), length);
}

/** Like `parseFixed`, but the value is a `bigint` of any size. */
export function parseBigFixed(
  lazy: LazyByteString,
  scale: number,
  options?: FormatOptions,
): Parsed<bigint> {
  const [format, length] = split(options, 'parseBigFixed');
  return parse(lazy, bigFixed(scale, format), `a fixed-point number of scale ${scale}`, length);
}
