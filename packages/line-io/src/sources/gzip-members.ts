// The frame of gzip (RFC 1952). It is read here, because a runtime's decoder drops good output at a bad
// check or at stray bytes, and may ignore what follows zero padding.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, isByteStringError } from '@bytestring/bytes-core';
import type { Cursor } from '@bytestring/bytes-core/binary';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import type * as Zlib from 'node:zlib';
import type { Reader } from '../reader/reader.js';
import { crc32 } from './crc32.js';
import { cutShort, damaged } from './gzip-errors.js';
import { inflatePortably, inflateWithZlib } from './inflate.js';

export const MAGIC = [0x1f, 0x8b] as const;
const DEFLATE = 8;
const FLAGS = { headerCheck: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };
/** The time of modification, and two bytes that tell how and where it was made. */
const DETAILS_SIZE = 6;

/** Tells whether it is a header. `offset` is where it starts. */
function skipHeader(cursor: Cursor, offset: number): boolean {
  if ([...MAGIC, DEFLATE].some((byte) => cursor.word8() !== byte)) return false;
  const flags = cursor.word8();
  if (flags & FLAGS.reserved) return false;
  const parts = [B.pack([...MAGIC, DEFLATE, flags]), cursor.bytes(DETAILS_SIZE)];
  if (flags & FLAGS.extra) {
    const size = cursor.word16LE();
    parts.push(B.pack([size & 0xff, size >> 8]), cursor.bytes(size));
  }
  for (const text of [FLAGS.name, FLAGS.comment])
    if (flags & text) parts.push(cursor.nulTerminated(), B.singleton(0));
  if (!(flags & FLAGS.headerCheck)) return true;
  const header = B.concat(parts);
  if (cursor.word16LE() === (crc32(unsafeView(header)) & 0xffff)) return true;
  throw damaged('its header does not match its check', offset + header.length + 2);
}

/** Reads a part of the frame, which must be there, and tells whether it is right. */
async function passes(reader: Reader, check: (cursor: Cursor) => boolean): Promise<boolean> {
  const verdict = await reader.readWith(check).catch((error: unknown) => {
    if (!isByteStringError(error, 'UNEXPECTED_END')) throw error;
    return undefined;
  });
  if (verdict !== undefined) return verdict;
  await reader.skip(Infinity);
  throw cutShort(reader.position);
}

/** Passes over zeros, and tells whether anything follows them. */
async function hasMoreAfterPadding(reader: Reader): Promise<boolean> {
  for (let chunk; (chunk = await reader.readSome()).length > 0;) {
    const rest = B.dropWhile(chunk, (byte) => byte === 0);
    if (rest.length === 0) continue;
    await reader.unread(rest);
    return true;
  }
  return false;
}

/** The content of each member in turn. `reopen` reads the source from its start again, if that is possible. */
export async function* members(
  reader: Reader,
  zlib: typeof Zlib | undefined,
  reopen: (() => Reader) | undefined,
): AsyncGenerator<ByteString> {
  const checksum = zlib?.crc32 ?? crc32;
  do {
    const offset = reader.position;
    if (!(await passes(reader, (cursor) => skipHeader(cursor, offset)))) {
      const message = `What stands at offset ${offset} is not gzip. All before it has been read whole.`;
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
      !(await passes(reader, (cursor) => cursor.word32LE() === check && cursor.word32LE() === size))
    )
      throw damaged('its content does not match its check', reader.position);
  } while (await hasMoreAfterPadding(reader));
}
