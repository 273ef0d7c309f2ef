import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { unsafeView, unsafeWrap } from '@bytestring/bytes-core/unsafe';
import type * as Zlib from 'node:zlib';
import type { ReadOptions } from '../reader/base.js';
import { Reader } from '../reader/reader.js';
import { Feed } from './feed.js';
import { DONE, type Source, startsAnew } from './source.js';
import { toWebStream } from './web-stream.js';

const MAGIC = [0x1f, 0x8b] as const;

interface Host {
  process?: { getBuiltinModule?: (id: 'node:zlib') => typeof Zlib };
}

/** It waits for a second byte only after a first that fits. */
async function startsWithMagic(reader: Reader): Promise<boolean> {
  return (await reader.peek(1)).at(0) === MAGIC[0] && (await reader.peek(2)).at(1) === MAGIC[1];
}

function invalid(cause: unknown, offset: number): ByteStringError {
  const { code, message } = cause as { code?: unknown; message?: unknown };
  return code === 'Z_BUF_ERROR'
    ? new ByteStringError('UNEXPECTED_END', `The gzip data is cut short at offset ${offset}.`, {
        offset,
        cause,
      })
    : new ByteStringError(
        'INVALID_ENCODING',
        `The gzip data is damaged before offset ${offset}: ${String(message)}.`,
        { offset, cause },
      );
}

/** A write at a time, since zlib drops the output of the step in which it fails, and a cut shows at the end. */
async function pump(reader: Reader, gunzip: Zlib.Gunzip): Promise<void> {
  for (let chunk: ByteString; (chunk = await reader.readSome()).length > 0;) {
    const before = gunzip.bytesWritten;
    await new Promise((resolve) => gunzip.write(unsafeView(chunk), resolve));
    const unused = B.drop(chunk, gunzip.bytesWritten - before);
    if (unused.length === 0) continue;
    // It stops for good at zeros after a member.
    await reader.unread(unused);
    break;
  }
  gunzip.end();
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

async function* byZlib(reader: Reader, zlib: typeof Zlib): AsyncGenerator<ByteString> {
  do {
    const gunzip = zlib.createGunzip({ chunkSize: 65_536 });
    // Its chunks are never written to again.
    const feed = new Feed(gunzip, false, (chunk, isEnd) =>
      isEnd ? B.empty : unsafeWrap(chunk as Uint8Array),
    );
    let failure: { error: unknown } | undefined;
    const pumping = pump(reader, gunzip).catch((error: unknown) => {
      failure = { error };
      gunzip.destroy();
    });
    try {
      for (let chunk; (chunk = await feed.next());) yield chunk;
      await pumping;
    } catch (error) {
      throw failure ? failure.error : invalid(error, reader.position);
    } finally {
      await feed.abandon();
    }
  } while (await hasMoreAfterPadding(reader));
}

async function* byWebStream(reader: Reader): AsyncGenerator<ByteString> {
  const packed = toWebStream(reader) as ReadableStream<BufferSource>;
  const feed = new Feed(packed.pipeThrough(new DecompressionStream('gzip')));
  try {
    for (let chunk; (chunk = await feed.next());) yield chunk;
  } catch (error) {
    // A failure of the source comes again.
    await reader.isEOF();
    throw invalid(error, reader.position);
  } finally {
    await feed.abandon();
  }
}

async function* contentOf(
  reader: Reader,
  signal: AbortSignal | undefined,
): AsyncGenerator<ByteString> {
  const zlib = (globalThis as Host).process?.getBuiltinModule?.('node:zlib');
  try {
    const isPacked = await startsWithMagic(reader);
    for await (const chunk of !isPacked
      ? reader
      : zlib
        ? byZlib(reader, zlib)
        : byWebStream(reader)) {
      signal?.throwIfAborted();
      yield chunk;
    }
  } catch (error) {
    await reader.close().catch(() => undefined);
    throw error;
  }
  await reader.close();
}

function reading(source: Source, { signal }: ReadOptions): AsyncIterableIterator<ByteString> {
  const reader = new Reader(source, { signal });
  const content = contentOf(reader, signal);
  let isStopped = false;
  const chunks: AsyncIterableIterator<ByteString> = {
    next: () =>
      content.next().catch((error: unknown) => {
        if (isStopped) return DONE;
        throw error;
      }),
    async return() {
      isStopped = true;
      // First the source, since that ends a read that is waiting.
      await Promise.all([reader.close(), content.return(undefined)]);
      return DONE;
    },
    [Symbol.asyncIterator]: () => chunks,
  };
  return chunks;
}

/**
 * The content of a source that may be gzip, which its first two bytes tell. Anything else passes through.
 * Joined members are read whole. Cut data gives what it has and then `UNEXPECTED_END`, and damaged data
 * `INVALID_ENCODING`. A browser has only `DecompressionStream`, which may refuse a second member.
 *
 * @example
 * const packed = new Response('hi').body!.pipeThrough(new CompressionStream('gzip'));
 * await new Reader(decompressed(packed)).readAll(); // => utf8('hi')
 */
export function decompressed(source: Source, options: ReadOptions = {}): AsyncIterable<ByteString> {
  // A stream must be listened to at once, and a file can be read again.
  return typeof source === 'object' && startsAnew(source)
    ? { [Symbol.asyncIterator]: () => reading(source, options) }
    : reading(source, options);
}
