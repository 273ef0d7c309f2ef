import * as B from '@bytestring/bytes-core';
import type { ByteString, ByteStringError, Latin1Literal, Result } from '@bytestring/bytes-core';
import { checkBytes, checkString, latin1String } from '@bytestring/bytes-core/extend';

/**
 * Encodes `text` with one byte for each character. A character above U+00FF throws, and in a string
 * literal it is a compile error.
 *
 * @example
 * pack('café'); // => hex('636166e9')
 */
export function pack<S extends string>(text: Latin1Literal<S>): ByteString {
  return B.latin1(checkString(text, 'pack'));
}

/**
 * Like `pack`, but returns a `Result` instead of throwing for a character above U+00FF.
 *
 * @example
 * tryPack('bla語').ok; // => false
 */
export function tryPack(text: string): Result<ByteString, ByteStringError> {
  try {
    return { ok: true, value: pack(text) };
  } catch (error) {
    if (B.isByteStringError(error, 'UNENCODABLE')) return { ok: false, error };
    throw error;
  }
}

/**
 * Like `pack`, but substitutes `replacement` for each code point above U+00FF.
 *
 * @example
 * packLossy('a😻', '?'); // => pack('a?')
 */
export function packLossy(text: string, replacement: string): ByteString {
  pack(replacement);
  if (!/[^\0-\xff]/.test(checkString(text, 'packLossy'))) return pack(text);
  // `replace` holds every match in memory until it finishes, so call it on one block at a time.
  const blocks = text.match(/.{1,4096}/gsu)!;
  return B.concat(blocks.map((block) => pack(block.replace(/[^\0-\xff]/gu, () => replacement))));
}

/** Returns a string with one character for each byte. This is the inverse of `pack`. */
export function unpack(bytes: ByteString): string {
  return latin1String(checkBytes(bytes, 'unpack'));
}
