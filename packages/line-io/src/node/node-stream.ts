import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { Buffer } from 'node:buffer';
import { Readable } from 'node:stream';
import type { ReadOptions } from '../reader/base.js';
import { Feed } from '../sources/feed.js';
import type { Source } from '../sources/source.js';

/** Node's `Readable`, found by a way round, so that these declarations compile without Node's. */
export type NodeStream = typeof globalThis extends {
  process: { stdin: { drop(limit: number): infer Stream } };
}
  ? Stream
  : AsyncIterable<Uint8Array>;

/** Any source as a Node stream, for `pipeline` and the like. Its chunks are copies. Destroying it closes the source. */
export function toNodeStream(source: Source, { signal }: ReadOptions = {}): NodeStream {
  const feed = new Feed(source);
  return new Readable({
    // With nothing read ahead, an error has nothing to discard.
    highWaterMark: 0,
    read() {
      feed.next(signal).then(
        (chunk) => feed.isClosed || this.push(chunk ? Buffer.from(unsafeView(chunk)) : null),
        (error: unknown) => this.destroy(error as Error),
      );
    },
    destroy(error, done) {
      feed.close().then(
        () => done(error),
        (second: unknown) => done(error ?? (second as Error)),
      );
    },
  });
}
