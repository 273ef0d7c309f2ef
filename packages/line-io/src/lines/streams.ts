import type { ByteString } from '@bytestring/bytes-core';
import type { LineOptions, TextLineOptions } from '../options.js';
import { type Chunk, toBytes } from '../sources/source.js';
import { asBytes, asText, Batcher, type Flavour } from './batcher.js';

/**
 * An error empties a web stream's queue. So the transform passes whole batches, which go straight to a
 * waiting read, and a second stream takes the next batch or the error only when its own queue is empty.
 */
function splitting<T>(options: TextLineOptions, flavour: Flavour<T>): TransformStream<Chunk, T> {
  const batcher = new Batcher(options, 0, flavour);
  const push = (
    chunk: ByteString | undefined,
    controller: TransformStreamDefaultController<T[]>,
  ): void => {
    options.signal?.throwIfAborted();
    const batch = batcher.push(chunk);
    if (batch.length > 0) controller.enqueue(batch);
    // No read need be waiting for the last batch.
    if (chunk || batch.length === 0) batcher.rethrow();
  };
  const transform = new TransformStream<Chunk, T[]>({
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
  const readable = new ReadableStream(lines, { highWaterMark: 0 });
  Object.defineProperty(transform, 'readable', { value: readable });
  return transform as TransformStream<Chunk, unknown> as TransformStream<Chunk, T>;
}

/**
 * A web `TransformStream` from chunks to lines. The whole lines before an error come before it.
 *
 * @example
 * const stream = new Response('a\nb').body!.pipeThrough(lineStream());
 * (await stream.getReader().read()).value; // => utf8('a')
 */
export function lineStream(options: LineOptions = {}): TransformStream<Chunk, ByteString> {
  return splitting(options, asBytes);
}

/** As `lineStream`, with lines as `textLines` gives them. */
export function textLineStream(options: TextLineOptions = {}): TransformStream<Chunk, string> {
  return splitting(options, asText);
}
