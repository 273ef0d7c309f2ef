// Recognises compressed data by its first bytes.
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';

/** The formats that `decompressed` recognises. It reads the first two, and refuses the others by name. */
export type Compression = 'gzip' | 'zstd' | 'bzip2' | 'xz' | 'zip' | '7z' | 'lz4' | 'compress';

/** A `?` stands for any byte. Each signature is specific enough that text does not start with it. */
const SIGNATURES: readonly (readonly [string, Compression])[] = [
  ['\x1f\x8b', 'gzip'],
  ['(\xb5/\xfd', 'zstd'],
  // A skippable frame, which pzstd writes first.
  ['P*M\x18', 'zstd'],
  ['BZh?1AY&SY', 'bzip2'],
  ['BZh?\x17rE8P\x90', 'bzip2'],
  ['\xfd7zXZ\0', 'xz'],
  ['PK\x03\x04', 'zip'],
  ['PK\x05\x06', 'zip'],
  ["7z\xbc\xaf'\x1c", '7z'],
  ['\x04"M\x18', 'lz4'],
  ['\x1f\x9d', 'compress'],
];

const MAX_SIGNATURE_LENGTH = 10;

/**
 * Returns the format of the data that starts with `head`, or `'none'`. If more bytes could change the answer,
 * it returns `undefined`.
 *
 * @example
 * [compressionOf(hex('1f8b')), compressionOf(utf8('id')), compressionOf(hex('1f'))]; // => ['gzip', 'none', undefined]
 */
export function compressionOf(head: ByteString): Compression | 'none' | undefined {
  const start = Array.from(latin1String(head.slice(0, MAX_SIGNATURE_LENGTH)));
  const match = SIGNATURES.find(([signature]) =>
    start.every(
      (char, i) => i >= signature.length || signature[i] === char || signature[i] === '?',
    ),
  );
  if (!match) return 'none';
  return start.length >= match[0].length ? match[1] : undefined;
}
