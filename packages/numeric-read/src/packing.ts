import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkBytes, invalidArgument } from '@bytestring/bytes-core/extend';
import { unsafeAllocate, unsafeIndex, unsafeView } from '@bytestring/bytes-core/unsafe';

function inRadix(value: number | bigint, radix: number, caller: string): ByteString | undefined {
  if (typeof value !== 'bigint' && !Number.isSafeInteger(value))
    throw invalidArgument(caller, 'a safe integer or a bigint', value);
  return value < 0 ? undefined : B.ascii(value.toString(radix));
}

/** The decimal digits of `value`, or `undefined` if it is negative. */
export function packDecimal(value: number | bigint): ByteString | undefined {
  return inRadix(value, 10, 'packDecimal');
}

/**
 * The lower-case hex digits of `value`, or `undefined` if it is negative.
 *
 * @example
 * packHexadecimal(255); // => utf8('ff')
 */
export function packHexadecimal(value: number | bigint): ByteString | undefined {
  return inRadix(value, 16, 'packHexadecimal');
}

/** The octal digits of `value`, or `undefined` if it is negative. */
export function packOctal(value: number | bigint): ByteString | undefined {
  return inRadix(value, 8, 'packOctal');
}

/**
 * Two lower-case hex digits for each byte.
 *
 * @example
 * asHexadecimal(utf8('\n!')); // => utf8('0a21')
 */
export function asHexadecimal(bytes: ByteString): ByteString {
  const result = unsafeAllocate(2 * checkBytes(bytes, 'asHexadecimal').length);
  const digits = unsafeView(result);
  for (let i = 0; i < digits.length; i++) {
    digits[i] = '0123456789abcdef'.charCodeAt(
      (unsafeIndex(bytes, Math.floor(i / 2)) >> (i % 2 ? 0 : 4)) & 15,
    );
  }
  return result;
}
