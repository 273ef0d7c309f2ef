import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { hexDigits, invalidArgument } from '@bytestring/bytes-core/extend';

function inRadix(value: number | bigint, radix: number, caller: string): ByteString | undefined {
  if (typeof value !== 'bigint' && !Number.isSafeInteger(value))
    throw invalidArgument(caller, 'a safe integer or a bigint', value);
  return value < 0 ? undefined : B.ascii(value.toString(radix));
}

/** Returns the decimal digits of `value`, or `undefined` if it is negative. */
export function packDecimal(value: number | bigint): ByteString | undefined {
  return inRadix(value, 10, 'packDecimal');
}

/**
 * Returns the lower-case hex digits of `value`, or `undefined` if it is negative.
 *
 * @example
 * packHexadecimal(255); // => utf8('ff')
 */
export function packHexadecimal(value: number | bigint): ByteString | undefined {
  return inRadix(value, 16, 'packHexadecimal');
}

/** Returns the octal digits of `value`, or `undefined` if it is negative. */
export function packOctal(value: number | bigint): ByteString | undefined {
  return inRadix(value, 8, 'packOctal');
}

/**
 * Returns two lower-case hex digits for each byte.
 *
 * @example
 * asHexadecimal(utf8('\n!')); // => utf8('0a21')
 */
export function asHexadecimal(bytes: ByteString): ByteString {
  return hexDigits(bytes, 'asHexadecimal');
}
