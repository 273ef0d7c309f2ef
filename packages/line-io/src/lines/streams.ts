import type { ByteString } from '@bytestring/bytes-core';
import type { LineOptions, TextLineOptions } from '../options.js';
import { type Chunk, toBytes } from '../source.js';
import { asBytes, asText, Batcher, type Flavour } from './batcher.js';

function splitting<T>(options: TextLineOptions, flavour: Flavour<T>): TransformStream<Chunk, T> {
  const batcher = new Batcher(options, 0, flavour);
  const push = (
    chunk: ByteString | undefined,
    controller: TransformStreamDefaultController<T>,
  ): void => {
    for (const line of batcher.push(chunk)) controller.enqueue(line);
    batcher.rethrow();
  };
  return new TransformStream({
    transform: (chunk, controller) => push(toBytes(chunk), controller),
    flush: (controller) => push(undefined, controller),
  });
}

/**
 * A web `TransformStream` from chunks to lines. As in every web stream, an error discards what is
 * queued and unread; `lines(stream)` hands out every line before an error.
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
