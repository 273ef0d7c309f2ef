import { type Builder, char7, concat } from '@bytestring/builder';
import * as P from '@bytestring/builder/prim';
import type { ByteString } from '@bytestring/bytes-core';

const backslashed = P.contramap(P.pair(P.char7, P.word8), (byte: number) => ['\\', byte] as const);
const unicodeEscaped = P.contramap(
  P.pair(backslashed, P.word16HexFixed),
  (byte: number) => [0x75, byte] as const,
);

const escaped = P.condB(
  (byte: number) => byte === 0x22 || byte === 0x5c,
  backslashed,
  P.condB((byte: number) => byte < 0x20, unicodeEscaped, P.word8),
);

/** Writes UTF-8 bytes as a JSON string, without decoding them. */
export function jsonString(utf8: ByteString): Builder {
  return concat([char7('"'), P.primMapByteStringBounded(escaped, utf8), char7('"')]);
}
