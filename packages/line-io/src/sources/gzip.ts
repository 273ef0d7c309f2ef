import type { ByteString } from '@bytestring/bytes-core';
import type * as Zlib from 'node:zlib';
import { throwIfAborted } from '../async/abort.js';
import type { ReadOptions } from '../reader/base.js';
import { Reader } from '../reader/reader.js';
import { MAGIC, members } from './gzip-members.js';
import { DONE, isRestartable, mayBlock, type Source, type SourceSync } from './source.js';

interface Host {
  process?: { getBuiltinModule?: (id: 'node:zlib') => typeof Zlib | undefined };
}

/** Waits for a second byte only if the first byte matches. */
async function startsWithMagic(reader: Reader): Promise<boolean> {
  return (await reader.peek(1)).at(0) === MAGIC[0] && (await reader.peek(2)).at(1) === MAGIC[1];
}

const isRereadable = (source: Source): boolean =>
  isRestartable(source) && !('withBoundaries' in source) && !mayBlock(source as SourceSync);

async function* contentOf(
  source: Source,
  reader: Reader,
  signal: AbortSignal | undefined,
): AsyncGenerator<ByteString> {
  const zlib = (globalThis as Host).process?.getBuiltinModule?.('node:zlib');
  try {
    const isGzip = await startsWithMagic(reader);
    const reopen =
      isGzip && isRereadable(source) ? (): Reader => new Reader(source, { signal }) : undefined;
    for await (const chunk of isGzip ? members(reader, zlib, reopen) : reader) {
      throwIfAborted(signal);
      yield chunk;
    }
  } catch (error) {
    await reader.close().catch(() => undefined);
    throw error;
  }
  await reader.close();
}

function openDecompressed(
  source: Source,
  { signal }: ReadOptions,
): AsyncIterableIterator<ByteString> {
  const reader = new Reader(source, { signal });
  const content = contentOf(source, reader, signal);
  let isStopped = false;
  const chunks: AsyncIterableIterator<ByteString> = {
    next: () =>
      content.next().catch((error: unknown) => {
        if (isStopped) return DONE;
        throw error;
      }),
    async return() {
      isStopped = true;
      // Close the source first, because that ends a pending read.
      await Promise.all([reader.close(), content.return(undefined)]);
      return DONE;
    },
    [Symbol.asyncIterator]: () => chunks,
  };
  return chunks;
}

/**
 * Decompresses a source if its first two bytes show that it is gzip. Any other input passes through
 * unchanged. Concatenated gzip members are all read. Truncated or damaged data yields everything that can
 * be decoded, and then throws `UNEXPECTED_END` or `INVALID_ENCODING`. Where `node:zlib` is unavailable, as
 * in a browser, a JavaScript decoder is used.
 *
 * @example
 * const packed = new Response('hi').body!.pipeThrough(new CompressionStream('gzip'));
 * await new Reader(decompressed(packed)).readAll(); // => utf8('hi')
 */
export function decompressed(source: Source, options: ReadOptions = {}): AsyncIterable<ByteString> {
  // A stream needs its listeners attached immediately, whereas a file is opened again for each pass.
  return typeof source === 'object' && isRestartable(source)
    ? { [Symbol.asyncIterator]: () => openDecompressed(source, options) }
    : openDecompressed(source, options);
}
