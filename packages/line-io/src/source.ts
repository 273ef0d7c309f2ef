import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { isLazyByteString, type LazyByteString, toChunks } from '@bytestring/bytes-lazy';

/** Some bytes. A `Uint8Array` is copied on arrival, so its producer may reuse it. */
export type Chunk = ByteString | Uint8Array;

/** Bytes that can be read without waiting for a promise. */
export type SourceSync = Chunk | LazyByteString | Iterable<Chunk>;

/** Bytes from anywhere: also Node streams, web streams and async iterables. */
export type Source = SourceSync | AsyncIterable<Chunk> | ReadableStream<Uint8Array>;

/** Where a source starts within its file. Only position 0 can hold a byte order mark. */
export const ORIGIN = /* @__PURE__ */ Symbol.for('@bytestring/line-io/origin');

export function originOf(source: Source): number {
  return (Object(source) as { [ORIGIN]?: number })[ORIGIN] ?? 0;
}

export function toBytes(chunk: Chunk): ByteString {
  if (B.isByteString(chunk)) return chunk;
  if (ArrayBuffer.isView(chunk)) return B.from(chunk);
  throw invalidArgument('chunk', 'a ByteString or Uint8Array (set no encoding on a stream)', chunk);
}

export function isChunk(value: unknown): value is Chunk {
  return B.isByteString(value) || ArrayBuffer.isView(value);
}

export function iteratorOf(source: SourceSync): Iterator<Chunk, unknown> {
  if (isChunk(source)) return [toBytes(source)].values();
  if (isLazyByteString(source)) return toChunks(source)[Symbol.iterator]();
  if (typeof source === 'object' && Symbol.iterator in Object(source))
    return source[Symbol.iterator]();
  throw invalidArgument(
    'source',
    'bytes or an iterable of chunks (for a path, see file; for text, utf8)',
    source,
  );
}

/** The part of Node's `Readable` that is used here. */
interface NodeReadable {
  on(event: string, listener: () => void): unknown;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<Chunk, unknown>;
  destroy(): unknown;
}

const DONE = { done: true, value: undefined } as const;
const ignore = (): void => undefined;

function fromNodeStream(stream: NodeReadable): AsyncIterator<Chunk, unknown> {
  // Listening at once keeps Node from draining a child's output before the first read, and keeps
  // an early error for that read.
  stream.on('readable', ignore);
  stream.on('error', ignore);
  // A socket whose input has ended stays open for the answer.
  const chunks = stream.iterator({ destroyOnReturn: false });
  return {
    next: () => chunks.next(),
    return() {
      stream.destroy();
      return Promise.resolve(DONE);
    },
  };
}

/** Unlike a stream's own iterator, this exists in every browser and can cancel a pending read. */
function fromWebStream(stream: ReadableStream<Uint8Array>): AsyncIterator<Chunk, unknown> {
  const reader = stream.getReader();
  return { next: () => reader.read(), return: () => reader.cancel().then(() => DONE) };
}

export function asyncIteratorOf(
  source: Source,
): AsyncIterator<Chunk, unknown> | Iterator<Chunk, unknown> {
  const object = Object(source) as object;
  if ('getReader' in object) return fromWebStream(source as ReadableStream<Uint8Array>);
  if ('iterator' in object && 'destroy' in object) return fromNodeStream(object as NodeReadable);
  if (Symbol.asyncIterator in object)
    return (source as AsyncIterable<Chunk>)[Symbol.asyncIterator]();
  return iteratorOf(source as SourceSync);
}
