// The frame of gzip (RFC 1952) is read here, and only its content by zlib. That drops the output of the
// step in which it fails, so a bad check or stray bytes after a member would take good lines along.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, isByteStringError } from '@bytestring/bytes-core';
import type { Cursor } from '@bytestring/bytes-core/binary';
import { unsafeView, unsafeWrap } from '@bytestring/bytes-core/unsafe';
import type * as Zlib from 'node:zlib';
import type { Reader } from '../reader/reader.js';
import { Feed } from './feed.js';

export const MAGIC = [0x1f, 0x8b] as const;
const DEFLATE = 8;
const FLAGS = { headerCheck: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };
/** The time of modification, and two bytes that tell how and where it was made. */
const DETAILS_SIZE = 6;

function damaged(problem: string, offset: number, details?: { cause: unknown }): ByteStringError {
  const message = `The gzip data is damaged before offset ${offset}: ${problem}.`;
  return new ByteStringError('INVALID_ENCODING', message, { offset, ...details });
}

function cutShort(offset: number): ByteStringError {
  return new ByteStringError('UNEXPECTED_END', `The gzip data is cut short at offset ${offset}.`, {
    offset,
  });
}

/** The runtime's complaint as one of ours. */
export function explained(cause: unknown, offset: number): ByteStringError {
  const { code, message } = cause as NodeJS.ErrnoException;
  return code === 'Z_BUF_ERROR' ? cutShort(offset) : damaged(message, offset, { cause });
}

/** Tells whether it is a header. */
function skipHeader(cursor: Cursor): boolean {
  if ([...MAGIC, DEFLATE].some((byte) => cursor.word8() !== byte)) return false;
  const flags = cursor.word8();
  cursor.skip(DETAILS_SIZE);
  if (flags & FLAGS.extra) cursor.skip(cursor.word16LE());
  if (flags & FLAGS.name) cursor.nulTerminated();
  if (flags & FLAGS.comment) cursor.nulTerminated();
  if (flags & FLAGS.headerCheck) cursor.skip(2);
  return (flags & FLAGS.reserved) === 0;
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

/** Leaves the reader just after the compressed data. */
async function pump(reader: Reader, inflate: Zlib.InflateRaw): Promise<void> {
  for (let chunk: ByteString; (chunk = await reader.readSome()).length > 0;) {
    const before = inflate.bytesWritten;
    await new Promise((resolve) => inflate.write(unsafeView(chunk), resolve));
    const unused = B.drop(chunk, inflate.bytesWritten - before);
    if (unused.length === 0) continue;
    await reader.unread(unused);
    break;
  }
  inflate.end();
}

async function* inflated(reader: Reader, zlib: typeof Zlib): AsyncGenerator<ByteString> {
  const inflate = zlib.createInflateRaw({ chunkSize: 65_536 });
  // Its chunks are never written to again.
  const feed = new Feed(inflate, false, (chunk, isEnd) =>
    isEnd ? B.empty : unsafeWrap(chunk as Uint8Array),
  );
  let failure: { error: unknown } | undefined;
  const pumping = pump(reader, inflate).catch((error: unknown) => {
    failure = { error };
    inflate.destroy();
  });
  try {
    for (let chunk; (chunk = await feed.next());) yield chunk;
    await pumping;
  } catch (error) {
    throw failure ? failure.error : explained(error, reader.position);
  } finally {
    await feed.abandon();
  }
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

/** The content of each member in turn. */
export async function* members(reader: Reader, zlib: typeof Zlib): AsyncGenerator<ByteString> {
  do {
    const offset = reader.position;
    if (!(await passes(reader, skipHeader))) {
      const message = `What stands at offset ${offset} is not gzip. All before it has been read whole.`;
      throw new ByteStringError('INVALID_ENCODING', message, { offset });
    }
    let [check, size] = [0, 0];
    for await (const chunk of inflated(reader, zlib)) {
      check = zlib.crc32(unsafeView(chunk), check);
      size = (size + chunk.length) >>> 0;
      yield chunk;
    }
    if (
      !(await passes(reader, (cursor) => cursor.word32LE() === check && cursor.word32LE() === size))
    )
      throw damaged('its content does not match its check', reader.position);
  } while (await hasMoreAfterPadding(reader));
}
