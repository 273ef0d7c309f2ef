import { runtimeGlobal } from '@bytestring/bytes-core/extend';
import { checkReadOptions, type ReadOptions } from '../options.js';
import { SourceReader } from './source-reader.js';
import type { Source } from './source.js';

/**
 * Converts any source to a web stream. The stream reads only on demand, and its chunks are copies.
 * Cancelling it closes the source.
 *
 * @example
 * await new Response(toWebStream(utf8('hi'))).text(); // => 'hi'
 */
export function toWebStream(
  source: Source,
  options?: ReadOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const signal = checkReadOptions(options, 'toWebStream')?.signal;
  const input = new SourceReader(source);
  const chunks: UnderlyingDefaultSource<Uint8Array<ArrayBuffer>> = {
    async pull(controller) {
      try {
        const chunk = await input.next(signal);
        if (input.isClosed) return;
        if (chunk) return controller.enqueue(chunk.toUint8Array());
      } catch (error) {
        await input.closeAfterError();
        throw error;
      }
      await input.close();
      controller.close();
    },
    cancel: () => input.close(),
  };
  // An error discards a stream's queued chunks, so queue none.
  return new (runtimeGlobal('ReadableStream'))(chunks, { highWaterMark: 0 });
}
