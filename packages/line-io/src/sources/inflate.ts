// Decodes the compressed data of one gzip member. zlib is faster, but it drops the output of the step in
// which it fails. Damaged data is therefore decoded again by the portable decoder, to deliver that output
// too.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView, unsafeWrap } from '@bytestring/bytes-core/unsafe';
import type * as Zlib from 'node:zlib';
import { ByteQueue } from '../byte-queue.js';
import { Reader } from '../reader/reader.js';
import { SourceReader } from './source-reader.js';
import { damaged, truncated } from './gzip-errors.js';
import { Inflater } from './inflater.js';

/** How much of a member is kept for a second pass, if its source cannot be read again. */
const MAX_REPLAY_SIZE = 4 * 1024 * 1024;

/**
 * Decodes in JavaScript, and leaves the reader just after the compressed data. `origin` is the offset in
 * the source at which the reader began.
 */
export async function* inflatePortably(reader: Reader, origin = 0): AsyncGenerator<ByteString> {
  const inflater = new Inflater();
  while (!inflater.isDone) {
    const chunk = await reader.readSome();
    const offset = origin + reader.position;
    if (chunk.length === 0) throw truncated(offset);
    inflater.append(chunk);
    for (let output; (output = inflater.read()).length > 0;) yield output;
    if (inflater.error) throw damaged(inflater.error, offset - inflater.unused.length);
  }
  await reader.unread(inflater.unused);
}

/** Writes the compressed data to `inflate`, and leaves the reader just after that data. */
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

/** Decodes the data at offset `start` again, and yields the output after its first `skipped` bytes. */
async function* inflateRemainder(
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

/** Like `inflatePortably`, but uses zlib. `reopen`, if present, reads the source again from its start. */
export async function* inflateWithZlib(
  reader: Reader,
  zlib: typeof Zlib,
  reopen: (() => Reader) | undefined,
): AsyncGenerator<ByteString> {
  const start = reader.position;
  let kept = reopen ? undefined : new ByteQueue();
  const keep = (chunk: ByteString): void => {
    if (kept && kept.length > MAX_REPLAY_SIZE) kept = undefined;
    kept?.append(chunk);
  };
  const inflate = zlib.createInflateRaw({ chunkSize: 65_536 });
  // zlib never writes to a chunk again, so the chunks need no copying.
  const inflated = new SourceReader(inflate, false, (chunk, isEnd) =>
    isEnd ? B.empty : unsafeWrap(chunk as Uint8Array),
  );
  let failure: { error: unknown } | undefined;
  const pumping = pump(reader, inflate, keep).catch((error: unknown) => {
    failure = { error };
    inflate.destroy();
  });
  let delivered = 0;
  try {
    for (let chunk; (chunk = await inflated.next()); delivered += chunk.length) yield chunk;
    await pumping;
  } catch (cause) {
    if (failure) throw failure.error;
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === 'Z_BUF_ERROR') throw truncated(reader.position);
    if (reopen) yield* inflateRemainder(reopen(), 0, start, delivered);
    else if (kept) yield* inflateRemainder(new Reader(kept.bytes), start, start, delivered);
    throw damaged(message, reader.position, { cause });
  } finally {
    await inflated.closeAfterError();
  }
}
