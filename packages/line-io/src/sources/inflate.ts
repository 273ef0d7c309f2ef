// The compressed data of one gzip member. zlib is the fast way to decode it, but drops the output of the
// step in which it fails, so the portable decoder goes over damaged data again to deliver that too.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView, unsafeWrap } from '@bytestring/bytes-core/unsafe';
import type * as Zlib from 'node:zlib';
import { ByteQueue } from '../byte-queue.js';
import { Reader } from '../reader/reader.js';
import { Feed } from './feed.js';
import { cutShort, damaged } from './gzip-errors.js';
import { Inflater } from './inflater.js';

/** How much of a member is kept for a second pass, if its source cannot be read again. */
const MOST_KEPT_BYTES = 4 * 1024 * 1024;

/** Leaves the reader just after the compressed data. `origin` is the offset at which the reader began. */
export async function* inflatePortably(reader: Reader, origin = 0): AsyncGenerator<ByteString> {
  const inflater = new Inflater();
  while (!inflater.isDone) {
    const chunk = await reader.readSome();
    const offset = origin + reader.position;
    if (chunk.length === 0) throw cutShort(offset);
    inflater.append(chunk);
    for (let output; (output = inflater.read()).length > 0;) yield output;
    if (inflater.problem) throw damaged(inflater.problem, offset - inflater.unused.length);
  }
  await reader.unread(inflater.unused);
}

/** Leaves the reader just after the compressed data. */
async function pump(
  reader: Reader,
  inflate: Zlib.InflateRaw,
  onChunk: (chunk: ByteString) => void,
): Promise<void> {
  for (let chunk: ByteString; (chunk = await reader.readSome()).length > 0;) {
    onChunk(chunk);
    const before = inflate.bytesWritten;
    await new Promise((resolve) => inflate.write(unsafeView(chunk), resolve));
    const unused = B.drop(chunk, inflate.bytesWritten - before);
    if (unused.length === 0) continue;
    await reader.unread(unused);
    break;
  }
  inflate.end();
}

/** Decodes the data at offset `start` again, and gives what follows its first `skipped` bytes. */
async function* remainder(
  reader: Reader,
  origin: number,
  start: number,
  skipped: number,
): AsyncGenerator<ByteString> {
  try {
    await reader.skip(start - origin);
    for await (const chunk of inflatePortably(reader, origin)) {
      if (chunk.length > skipped) yield B.drop(chunk, skipped);
      skipped = Math.max(skipped - chunk.length, 0);
    }
  } finally {
    await reader.close();
  }
}

/** As `inflatePortably`. `reopen` reads the source from its start again, if that is possible. */
export async function* inflateWithZlib(
  reader: Reader,
  zlib: typeof Zlib,
  reopen: (() => Reader) | undefined,
): AsyncGenerator<ByteString> {
  const start = reader.position;
  let kept = reopen ? undefined : new ByteQueue();
  const keep = (chunk: ByteString): void => {
    if (kept && kept.length > MOST_KEPT_BYTES) kept = undefined;
    kept?.append(chunk);
  };
  const inflate = zlib.createInflateRaw({ chunkSize: 65_536 });
  // Its chunks are never written to again.
  const feed = new Feed(inflate, false, (chunk, isEnd) =>
    isEnd ? B.empty : unsafeWrap(chunk as Uint8Array),
  );
  let failure: { error: unknown } | undefined;
  const pumping = pump(reader, inflate, keep).catch((error: unknown) => {
    failure = { error };
    inflate.destroy();
  });
  let delivered = 0;
  try {
    for (let chunk; (chunk = await feed.next()); delivered += chunk.length) yield chunk;
    await pumping;
  } catch (cause) {
    if (failure) throw failure.error;
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === 'Z_BUF_ERROR') throw cutShort(reader.position);
    if (reopen) yield* remainder(reopen(), 0, start, delivered);
    else if (kept) yield* remainder(new Reader(kept.bytes), start, start, delivered);
    throw damaged(message, reader.position, { cause });
  } finally {
    await feed.abandon();
  }
}
