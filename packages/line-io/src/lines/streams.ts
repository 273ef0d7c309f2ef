import type { ByteString } from '@bytestring/bytes-core';
import { runtimeGlobal } from '@bytestring/bytes-core/extend';
import { throwIfAborted } from '../async/abort.js';
import {
  checkLineOptions,
  checkTextLineOptions,
  type LineOptions,
  type TextLineOptions,
} from '../options.js';
import { type Chunk, toBytes } from '../sources/source.js';
import { asBytes, asText, Batcher, type LineConverter } from './batcher.js';

/**
 * An error discards a web stream's queued items, which would lose lines. The transform therefore passes on
 * whole batches, which go straight to a waiting read. A second stream takes the next batch, or the error,
 * only when its own queue is empty.
 */
function createLineStream<T>(
  options: TextLineOptions,
  converter: LineConverter<T>,
): TransformStream<Chunk, T> {
  const batcher = new Batcher(options, undefined, converter);
  const push = (
    chunk: ByteString | undefined,
    controller: TransformStreamDefaultController<T[]>,
  ): void => {
    throwIfAborted(options.signal);
    const batch = batcher.push(chunk);
    if (batch.length > 0) controller.enqueue(batch);
    // A read may not be waiting for the last batch, so an error after that batch is left for `pull` to
    // throw.
    if (chunk || batch.length === 0) batcher.rethrow();
  };
  const transform = new (runtimeGlobal('TransformStream'))<Chunk, T[]>({
    transform: (chunk, controller) => push(toBytes(chunk), controller),
    flush: (controller) => push(undefined, controller),
  });

  const batches = transform.readable.getReader();
  const lines: UnderlyingDefaultSource<T> = {
    async pull(controller) {
      const { done, value } = await batches.read();
      if (done) batcher.rethrow();
      if (done) controller.close();
      else for (const line of value) controller.enqueue(line);
    },
    cancel: (reason) => batches.cancel(reason),
  };
  const readable = new (runtimeGlobal('ReadableStream'))(lines, { highWaterMark: 0 });
  Object.defineProperty(transform, 'readable', { value: readable });
  return transform as TransformStream<Chunk, unknown> as TransformStream<Chunk, T>;
}

/**
 * Returns a web `TransformStream` from chunks to lines. Complete lines before an error are delivered first.
 *
 * @example
 * const stream = new Response('a\nb').body!.pipeThrough(lineStream());
 * (await stream.getReader().read()).value; // => utf8('a')
 */
export function lineStream(options: LineOptions = {}): TransformStream<Chunk, ByteString> {
  return createLineStream(checkLineOptions(options, 'lineStream'), asBytes);
}

/** Like `lineStream`, but the lines are strings, decoded as in `textLines`. */
export function textLineStream(options: TextLineOptions = {}): TransformStream<Chunk, string> {
  return createLineStream(checkTextLineOptions(options, 'textLineStream'), asText);
}
