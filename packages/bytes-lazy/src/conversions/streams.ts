import type { ByteString } from '@bytestring/bytes-core';
import { runtimeGlobal } from '@bytestring/bytes-core/extend';
import { fromChunks, strictChunk } from './chunks.js';
import { checkLazy, iterateChunks, type LazyByteString } from '../type/lazy-byte-string.js';
import { ChunkCollector, type LimitOptions } from '../type/chunk-collector.js';

/**
 * Returns a web stream that computes one chunk for each read. The arrays are copies, which the reader
 * owns.
 *
 * @example
 * await new Response(toReadableStream(fromStrict(utf8('hi')))).text(); // => 'hi'
 */
export function toReadableStream(lazy: LazyByteString): ReadableStream<Uint8Array<ArrayBuffer>> {
  const chunks = iterateChunks(checkLazy(lazy, 'toReadableStream'));
  return new (runtimeGlobal('ReadableStream'))(
    {
      pull(controller) {
        const { value } = chunks.next();
        if (value) controller.enqueue(value.toUint8Array());
        else controller.close();
      },
    },
    { highWaterMark: 0 },
  );
}

/**
 * Reads an async iterable to its end, copying each `Uint8Array`. If the input exceeds the limit, closes
 * the source and throws `LIMIT_EXCEEDED`.
 *
 * @example
 * toStrict(await collect(new Response('hi').body!, { limit: 1024 })); // => utf8('hi')
 */
export async function collect(
  source: AsyncIterable<ByteString | Uint8Array>,
  options: LimitOptions = {},
): Promise<LazyByteString> {
  const collector = new ChunkCollector(options, 'collect');
  for await (const chunk of source) collector.add(strictChunk(chunk, 'collect'));
  return fromChunks(collector.chunks);
}
