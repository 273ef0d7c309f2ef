import type { ByteString } from '@bytestring/bytes-core';
import type * as Zlib from 'node:zlib';
import type { ReadOptions } from '../reader/base.js';
import { Reader } from '../reader/reader.js';
import { MAGIC, members } from './gzip-members.js';
import { DONE, mayBlock, type Source, type SourceSync, startsAnew } from './source.js';

interface Host {
  process?: { getBuiltinModule?: (id: 'node:zlib') => typeof Zlib | undefined };
}

/** It waits for a second byte only after a first that fits. */
async function startsWithMagic(reader: Reader): Promise<boolean> {
  return (await reader.peek(1)).at(0) === MAGIC[0] && (await reader.peek(2)).at(1) === MAGIC[1];
}

const isRereadable = (source: Source): boolean =>
  startsAnew(source) && !('withBoundaries' in source) && !mayBlock(source as SourceSync);

async function* contentOf(
  source: Source,
  reader: Reader,
  signal: AbortSignal | undefined,
): AsyncGenerator<ByteString> {
  const zlib = (globalThis as Host).process?.getBuiltinModule?.('node:zlib');
  try {
    const isPacked = await startsWithMagic(reader);
    const reopen =
      isPacked && isRereadable(source) ? (): Reader => new Reader(source, { signal }) : undefined;
    for await (const chunk of isPacked ? members(reader, zlib, reopen) : reader) {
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
 * Joined members are read whole. Cut or damaged data gives what it has, and then throws `UNEXPECTED_END`
 * or `INVALID_ENCODING`. Without `node:zlib`, as in a browser, it is decoded in JavaScript.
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
