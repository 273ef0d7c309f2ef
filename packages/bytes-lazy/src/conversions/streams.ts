import type { ByteString } from '@bytestring/bytes-core';
import { fromChunks, strictChunk } from './chunks.js';
import { checkLazy, type LazyByteString, walk } from '../type/lazy-byte-string.js';
import { Gathered, type LimitOptions } from '../type/gathered.js';

/**
 * A web stream that forces one chunk for each read. The reader owns the arrays, which are copies.
 *
 * @example
 * await new Response(toReadableStream(fromStrict(utf8('hi')))).text(); // => 'hi'
 */
export function toReadableStream(lazy: LazyByteString): ReadableStream<Uint8Array<ArrayBuffer>> {
  const chunks = walk(checkLazy(lazy, 'toReadableStream'));
  return new ReadableStream(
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
 * Reads an async iterable to its end, copying each `Uint8Array`. Past the limit, it closes the
 * source and throws.
 *
 * @example
 * toStrict(await collect(new Response('hi').body!, { limit: 1024 })); // => utf8('hi')
 */
export async function collect(
  source: AsyncIterable<ByteString | Uint8Array>,
  options: LimitOptions = {},
): Promise<LazyByteString> {
  const gathered = new Gathered(options);
  for await (const chunk of source) gathered.add(strictChunk(chunk, 'collect'));
  return fromChunks(gathered.chunks);
}
