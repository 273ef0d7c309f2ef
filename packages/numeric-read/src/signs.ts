import * as B from '@bytestring/bytes-core';
import type { BytesLike, ByteString } from '@bytestring/bytes-core';
import { owned } from '@bytestring/bytes-core/extend';
import { MINUS, PLUS } from './lexers/input.js';
import type { Read } from './outcomes.js';

/** Reads an optional sign, then a magnitude. `negate` decides whether `-0` keeps its sign. */
export function signed<T, Bytes>(
  bytes: Bytes,
  [first, rest]: readonly [number?, Bytes?] = [],
  reader: (bytes: Bytes) => Read<T, Bytes> | undefined,
  negate: (value: T) => T,
): Read<T, Bytes> | undefined {
  if (first !== MINUS && first !== PLUS) return reader(bytes);
  const result = reader(rest!);
  return result && first === MINUS ? { value: negate(result.value), rest: result.rest } : result;
}

export const negateInteger = <T extends number | bigint>(value: T): T =>
  value === 0 ? value : (-value as T);

/**
 * Reads an optional `+` or `-`, then an unsigned integer with `reader`.
 *
 * @example
 * readSigned(utf8('-ff'), readHexadecimal)?.value; // => -255
 */
export function readSigned<T extends number | bigint>(
  bytes: BytesLike,
  reader: (bytes: ByteString) => Read<T> | undefined,
): Read<T> | undefined {
  const source = owned(bytes, 'readSigned');
  return signed(source, B.uncons(source), reader, negateInteger);
}
