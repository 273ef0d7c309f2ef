import type { BytesLike } from '@bytestring/bytes-core';
import { borrow, owned } from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeFromParts, unsafeStart } from '@bytestring/bytes-core/unsafe';
import { bigFixed, fixed } from '../lexers/fixed.js';
import { lexDouble, lexFinite, lexFloat } from '../lexers/floats.js';
import { scanned, scanShortDouble } from '../lexers/short.js';
import { type NumberFormat, syntaxOf } from '../lexers/syntax.js';
import {
  asParsed,
  asRead,
  inputOf,
  orThrow,
  type Parsed,
  parse,
  read,
  type Read,
} from '../outcomes.js';

/**
 * Reads a double, rounded exactly as `Number` rounds it. It accepts a sign, an exponent, and forms such
 * as `.5` and `5.`. A number too large for a double is read as Infinity.
 *
 * @example
 * readDouble(utf8('-1.5e3 m')); // => { value: -1500, rest: utf8(' m') }
 * readDouble(utf8('1.234,5'), { decimal: ',', grouping: '.' })?.value; // => 1234.5
 */
export function readDouble(bytes: BytesLike, format?: NumberFormat): Read<number> | undefined {
  const source = owned(bytes, 'readDouble');
  const data = unsafeData(source);
  const start = unsafeStart(source);
  const end = start + source.length;
  const stop = format === undefined ? scanShortDouble(data, start, end) : -1;
  if (stop < 0) return readAnyDouble(source, format);
  return { value: scanned[0]!, rest: unsafeFromParts(data, stop, end - stop) };
}

function readAnyDouble(
  bytes: BytesLike,
  format: NumberFormat | undefined,
): Read<number> | undefined {
  const input = inputOf(bytes, 'readDouble');
  return asRead(input, lexDouble(input, syntaxOf(format)));
}

/**
 * Like `readDouble`, but the number must be the whole input. Overflow is an error unless `nonFinite` is
 * set.
 */
export function parseDouble(bytes: BytesLike, format?: NumberFormat): Parsed<number> {
  const input = inputOf(bytes, 'parseDouble');
  return asParsed(input, lexFinite(input, syntaxOf(format), lexDouble), 'a double');
}

/**
 * Like `parseDouble`, but returns the number itself and throws on an error.
 *
 * @example
 * toDouble(utf8('-1.5')); // => -1.5
 */
export function toDouble(bytes: BytesLike, format?: NumberFormat): number {
  const source = borrow(bytes, 'toDouble');
  const start = unsafeStart(source);
  const end = start + source.length;
  const isShort = format === undefined && scanShortDouble(unsafeData(source), start, end) === end;
  return isShort ? scanned[0]! : orThrow(parseDouble(bytes, format));
}

/** Reads the nearest 32-bit float. It rounds once, whereas `Math.fround(Number(text))` rounds twice. */
export function readFloat(bytes: BytesLike, format?: NumberFormat): Read<number> | undefined {
  return read(bytes, (input) => lexFloat(input, syntaxOf(format)), 'readFloat');
}

/**
 * Like `readFloat`, but the number must be the whole input. Overflow is an error unless `nonFinite` is
 * set.
 */
export function parseFloat(bytes: BytesLike, format?: NumberFormat): Parsed<number> {
  return parse(bytes, (input) => lexFinite(input, syntaxOf(format), lexFloat), 'a float');
}

/**
 * Reads a decimal and returns it times 10^`scale`, as an exact safe integer: for example, an amount of
 * money in cents. It fails if a non-zero digit would be lost. It does not read an exponent.
 *
 * @example
 * readFixed(utf8('19.9'), 2)?.value; // => 1990
 * readFixed(utf8('19.999'), 2); // => undefined
 */
export function readFixed(
  bytes: BytesLike,
  scale: number,
  format?: NumberFormat,
): Read<number> | undefined {
  return read(bytes, fixed(scale, format), 'readFixed');
}

/**
 * Like `readFixed`, but the number must be the whole input. If a non-zero digit would be lost, the error
 * is `TOO_PRECISE`.
 */
export function parseFixed(bytes: BytesLike, scale: number, format?: NumberFormat): Parsed<number> {
  return parse(bytes, fixed(scale, format), `a fixed-point number of scale ${scale}`);
}

/** Like `readFixed`, but the value is a `bigint` of any size. */
export function readBigFixed(
  bytes: BytesLike,
  scale: number,
  format?: NumberFormat,
): Read<bigint> | undefined {
  return read(bytes, bigFixed(scale, format), 'readBigFixed');
}

/** Like `parseFixed`, but the value is a `bigint` of any size. */
export function parseBigFixed(
  bytes: BytesLike,
  scale: number,
  format?: NumberFormat,
): Parsed<bigint> {
  return parse(bytes, bigFixed(scale, format), `a fixed-point number of scale ${scale}`);
}
