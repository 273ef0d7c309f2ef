import * as B from '@bytestring/bytes-core';
import type { ByteString, ByteStringError, Latin1Literal, Result } from '@bytestring/bytes-core';
import { checkBytes, checkString, latin1String } from '@bytestring/bytes-core/extend';

/**
 * One byte for each character. Anything above U+00FF throws, and in a literal does not compile.
 *
 * @example
 * pack('café'); // => hex('636166e9')
 */
export function pack<S extends string>(text: Latin1Literal<S>): ByteString {
  return B.latin1(checkString(text, 'pack'));
}

/**
 * As `pack`, with the error as a result.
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
 * As `pack`, with `replacement` for each code point above U+00FF.
 *
 * @example
 * packLossy('a😻', '?'); // => pack('a?')
 */
export function packLossy(text: string, replacement: string): ByteString {
  pack(replacement);
  if (!/[^\0-\xff]/.test(checkString(text, 'packLossy'))) return pack(text);
  // `replace` keeps a record of each match until it is done, so it gets a block at a time.
  const blocks = text.match(/.{1,4096}/gsu)!;
  return B.concat(blocks.map((block) => pack(block.replace(/[^\0-\xff]/gu, () => replacement))));
}

/** One character for each byte: the inverse of `pack`. */
export function unpack(bytes: ByteString): string {
  return latin1String(checkBytes(bytes, 'unpack'));
}
