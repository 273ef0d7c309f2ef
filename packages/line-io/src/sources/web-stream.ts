import type { ReadOptions } from '../reader/base.js';
import { Feed } from './feed.js';
import type { Source } from './source.js';

/**
 * Any source as a web stream. It reads only on demand, and its chunks are copies. Cancelling it closes
 * the source.
 *
 * @example
 * await new Response(toWebStream(utf8('hi'))).text(); // => 'hi'
 */
export function toWebStream(
  source: Source,
  { signal }: ReadOptions = {},
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const feed = new Feed(source);
  const chunks: UnderlyingDefaultSource<Uint8Array<ArrayBuffer>> = {
    async pull(controller) {
      try {
        const chunk = await feed.next(signal);
        if (feed.isClosed) return;
        if (chunk) return controller.enqueue(chunk.toUint8Array());
      } catch (error) {
        await feed.abandon();
        throw error;
      }
      await feed.close();
      controller.close();
    },
    cancel: () => feed.close(),
  };
  // With nothing queued, an error has nothing to discard.
  return new ReadableStream(chunks, { highWaterMark: 0 });
}
