// Encoders whose output has no maximum length. They return the text or bytes that the builder functions
// and `ByteWriter` then write.
import * as B from '@bytestring/bytes-core';
import { type BytesLike, ByteStringError } from '@bytestring/bytes-core';
import { checkChoice, checkSize } from '@bytestring/bytes-core/extend';
import { checkDouble, checkFloat, checkInt, type Wide } from './encoder.js';
import { type FloatFormat, formatted, shortestFloat } from './float-text.js';

export function integerText(value: Wide): string {
  if (typeof value !== 'bigint') checkInt(value);
  return String(value);
}

export function paddedText(value: Wide, width: number, fill: '0' | ' '): string {
  const text = integerText(value);
  if (text.length > checkSize(width, 1, 'intDecPadded')) {
    throw new ByteStringError('OUT_OF_RANGE', `${text} does not fit in a width of ${width}.`);
  }
  return checkChoice(fill, ['0', ' '], 'intDecPadded') === '0' && value < 0
    ? `-${text.slice(1).padStart(width - 1, fill)}`
    : text.padStart(width, fill);
}

export function formatDoubleText(value: number, format: FloatFormat): string {
  checkDouble(value);
  return formatted(value, format);
}

export function formatFloatText(value: number, format: FloatFormat): string {
  checkFloat(value);
  return formatted(format.exact ? Math.fround(value) : shortestFloat(value), format);
}

export function checkNoNul(bytes: BytesLike): BytesLike {
  const offset = B.indexOf(bytes, 0);
  if (offset < 0) return bytes;
  const message = `nulTerminated: the bytes contain a NUL at offset ${offset}, which would end them early. Use countedBytes.`;
  throw new ByteStringError('INVALID_ARGUMENT', message, { offset });
}
