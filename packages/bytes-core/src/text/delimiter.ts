import { invalidArgument } from '../errors/arguments.js';
import {
  type BytesLike,
  type ByteString,
  isByteString,
  isUint8Array,
} from '../type/byte-string.js';
import { from, singleton } from '../operations/construction.js';
import { ascii } from './literals.js';

/**
 * Converts a delimiter that is given as a byte, bytes or an ASCII string to a byte string. Throws if
 * the delimiter is empty.
 */
export function delimiterBytes(delimiter: number | string | BytesLike, caller: string): ByteString {
  let bytes: ByteString | undefined;
  if (typeof delimiter === 'number') {
    if ((delimiter & 255) === delimiter) bytes = singleton(delimiter);
  } else if (typeof delimiter === 'string') {
    if (!/[^\0-\x7f]/.test(delimiter)) bytes = ascii<string>(delimiter);
  } else if (isByteString(delimiter)) {
    bytes = delimiter;
  } else if (isUint8Array(delimiter)) {
    bytes = from(delimiter);
  }
  if (bytes?.length) return bytes;
  const expected =
    'a delimiter that is not empty: a byte, bytes or an ASCII string (for other text, see utf8)';
  throw invalidArgument(caller, expected, delimiter);
}

/** Like `delimiterBytes`, for a delimiter that must be exactly one byte. */
export function delimiterByte(delimiter: number | string, caller: string): number {
  const byte =
    typeof delimiter === 'string' && /^[\0-\x7f]$/.test(delimiter)
      ? delimiter.charCodeAt(0)
      : delimiter;
  if (typeof byte === 'number' && (byte & 255) === byte) return byte;
  throw invalidArgument(
    caller,
    'a byte (an integer from 0 to 255) or one ASCII character',
    delimiter,
  );
}
