// Parses gzip headers and trailers (RFC 1952). The runtimes' decoders are not used for this, because they
// drop valid output on a bad checksum or on unexpected trailing bytes, and may ignore data after zero
// padding.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, isByteStringError } from '@bytestring/bytes-core';
import type { Cursor } from '@bytestring/bytes-core/binary';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import type * as Zlib from 'node:zlib';
import type { Reader } from '../reader/reader.js';
import { crc32 } from './crc32.js';
import { damaged, truncated } from './gzip-errors.js';
import { inflatePortably, inflateWithZlib } from './inflate.js';

export const MAGIC = [0x1f, 0x8b] as const;
const DEFLATE = 8;
const FLAGS = { headerCheck: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };
/** The size of the header's MTIME, XFL and OS fields. */
const METADATA_SIZE = 6;

/** Skips a member's header, and returns whether it was a gzip header. `offset` is where it starts. */
function skipHeader(cursor: Cursor, offset: number): boolean {
  if ([...MAGIC, DEFLATE].some((byte) => cursor.word8() !== byte)) return false;
  const flags = cursor.word8();
  if (flags & FLAGS.reserved) return false;
  const parts = [B.pack([...MAGIC, DEFLATE, flags]), cursor.bytes(METADATA_SIZE)];
  if (flags & FLAGS.extra) {
    const size = cursor.word16LE();
    parts.push(B.pack([size & 0xff, size >> 8]), cursor.bytes(size));
  }
  for (const text of [FLAGS.name, FLAGS.comment])
    if (flags & text) parts.push(cursor.nulTerminated(), B.singleton(0));
  if (!(flags & FLAGS.headerCheck)) return true;
  const header = B.concat(parts);
  if (cursor.word16LE() === (crc32(unsafeView(header)) & 0xffff)) return true;
  throw damaged('its header does not match its checksum', offset + header.length + 2);
}

/**
 * Reads a header or trailer with `check`, and returns whether it is valid. Throws if the input ends first.
 */
async function readAndCheck(reader: Reader, check: (cursor: Cursor) => boolean): Promise<boolean> {
  const isValid = await reader.readWith(check).catch((error: unknown) => {
    if (!isByteStringError(error, 'UNEXPECTED_END')) throw error;
    return undefined;
  });
  if (isValid !== undefined) return isValid;
  await reader.skip(Infinity);
  throw truncated(reader.position);
}

/** Skips zero bytes, and returns whether anything follows them. */
async function hasMoreAfterPadding(reader: Reader): Promise<boolean> {
  for (let chunk; (chunk = await reader.readSome()).length > 0;) {
    const rest = B.dropWhile(chunk, (byte) => byte === 0);
    if (rest.length === 0) continue;
    await reader.unread(rest);
    return true;
  }
  return false;
}

/** Yields the content of each member in turn. `reopen`, if present, reads the source again from its start. */
export async function* members(
  reader: Reader,
  zlib: typeof Zlib | undefined,
  reopen: (() => Reader) | undefined,
): AsyncGenerator<ByteString> {
  const checksum = zlib?.crc32 ?? crc32;
  do {
    const offset = reader.position;
    if (!(await readAndCheck(reader, (cursor) => skipHeader(cursor, offset)))) {
      const message = `The data at offset ${offset} is not gzip. Everything before it has been read.`;
      throw new ByteStringError('INVALID_ENCODING', message, { offset });
    }
    let [check, size] = [0, 0];
    const content = zlib ? inflateWithZlib(reader, zlib, reopen) : inflatePortably(reader);
    for await (const chunk of content) {
      check = checksum(unsafeView(chunk), check);
      size = (size + chunk.length) >>> 0;
      yield chunk;
    }
    if (
      !(await readAndCheck(
        reader,
        (cursor) => cursor.word32LE() === check && cursor.word32LE() === size,
      ))
    )
      throw damaged('its content does not match its checksum or size', reader.position);
  } while (await hasMoreAfterPadding(reader));
}
