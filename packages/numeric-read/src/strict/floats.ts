import type { ByteString } from '@bytestring/bytes-core';
import { checkBytes } from '@bytestring/bytes-core/extend';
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
 * Reads a double, rounded exactly as `Number` rounds it. It takes a sign, `.5`, `5.` and an
 * exponent. Past the largest double, the value is Infinity.
 *
 * @example
 * readDouble(utf8('-1.5e3 m')); // => { value: -1500, rest: utf8(' m') }
 * readDouble(utf8('1.234,5'), { decimal: ',', grouping: '.' })?.value; // => 1234.5
 */
export function readDouble(bytes: ByteString, format?: NumberFormat): Read<number> | undefined {
  const data = unsafeData(checkBytes(bytes, 'readDouble'));
  const start = unsafeStart(bytes);
  const end = start + bytes.length;
  const stop = format === undefined ? scanShortDouble(data, start, end) : -1;
  if (stop < 0) return readAnyDouble(bytes, format);
  return { value: scanned[0]!, rest: unsafeFromParts(data, stop, end - stop) };
}

function readAnyDouble(
  bytes: ByteString,
  format: NumberFormat | undefined,
): Read<number> | undefined {
  const input = inputOf(bytes, 'readDouble');
  return asRead(input, lexDouble(input, syntaxOf(format)));
}

/** As `readDouble`, on the whole input. Overflow is an error unless `nonFinite` is set. */
export function parseDouble(bytes: ByteString, format?: NumberFormat): Parsed<number> {
  const input = inputOf(bytes, 'parseDouble');
  return asParsed(bytes, input, lexFinite(input, syntaxOf(format), lexDouble), 'a double');
}

/**
 * The value that `parseDouble` finds. It throws that function's error.
 *
 * @example
 * toDouble(utf8('-1.5')); // => -1.5
 */
export function toDouble(bytes: ByteString, format?: NumberFormat): number {
  const start = unsafeStart(checkBytes(bytes, 'toDouble'));
  const end = start + bytes.length;
  const isShort = format === undefined && scanShortDouble(unsafeData(bytes), start, end) === end;
  return isShort ? scanned[0]! : orThrow(parseDouble(bytes, format));
}

/** Reads the nearest 32-bit float. It rounds once, which `Math.fround(Number(text))` does not. */
export function readFloat(bytes: ByteString, format?: NumberFormat): Read<number> | undefined {
  return read(bytes, (input) => lexFloat(input, syntaxOf(format)), 'readFloat');
}

/** As `readFloat`, on the whole input. Overflow is an error unless `nonFinite` is set. */
export function parseFloat(bytes: ByteString, format?: NumberFormat): Parsed<number> {
  return parse(bytes, (input) => lexFinite(input, syntaxOf(format), lexFloat), 'a float');
}

/**
 * Reads a decimal as an exact safe integer, times 10^`scale`: money in cents, say. A digit that
 * would be lost makes it fail. It takes no exponent.
 *
 * @example
 * readFixed(utf8('19.9'), 2)?.value; // => 1990
 * readFixed(utf8('19.999'), 2); // => undefined
 */
export function readFixed(
  bytes: ByteString,
  scale: number,
  format?: NumberFormat,
): Read<number> | undefined {
  return read(bytes, fixed(scale, format), 'readFixed');
}

/** As `readFixed`, on the whole input. A digit that would be lost is `TOO_PRECISE`. */
export function parseFixed(
  bytes: ByteString,
  scale: number,
  format?: NumberFormat,
): Parsed<number> {
  return parse(bytes, fixed(scale, format), `a fixed-point number of scale ${scale}`);
}

/** As `readFixed`, of any size. */
export function readBigFixed(
  bytes: ByteString,
  scale: number,
  format?: NumberFormat,
): Read<bigint> | undefined {
  return read(bytes, bigFixed(scale, format), 'readBigFixed');
}

/** As `parseFixed`, of any size. */
export function parseBigFixed(
  bytes: ByteString,
  scale: number,
  format?: NumberFormat,
): Parsed<bigint> {
  return parse(bytes, bigFixed(scale, format), `a fixed-point number of scale ${scale}`);
}
