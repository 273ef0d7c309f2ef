import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { Buffer } from 'node:buffer';
import { Readable } from 'node:stream';
import { checkReadOptions, type ReadOptions } from '../options.js';
import { SourceReader } from '../sources/source-reader.js';
import type { Source } from '../sources/source.js';

/** Node's `Readable`, derived indirectly so that these declarations compile without `@types/node`. */
export type NodeStream = typeof globalThis extends {
  process: { stdin: { drop(limit: number): infer Stream } };
}
  ? Stream
  : AsyncIterable<Uint8Array>;

/**
 * Converts any source to a Node stream, for example for `pipeline`. The stream's chunks are copies.
 * Destroying it closes the source.
 */
export function toNodeStream(source: Source, options?: ReadOptions): NodeStream {
  const signal = checkReadOptions(options, 'toNodeStream')?.signal;
  const input = new SourceReader(source);
  return new Readable({
    // An error discards a stream's buffered chunks, so do not read ahead.
    highWaterMark: 0,
    read() {
      input.next(signal).then(
        (chunk) => input.isClosed || this.push(chunk ? Buffer.from(unsafeView(chunk)) : null),
        (error: unknown) => this.destroy(error as Error),
      );
    },
    destroy(error, done) {
      input.close().then(
        () => done(error),
        (second: unknown) => done(error ?? (second as Error)),
      );
    },
  });
}
