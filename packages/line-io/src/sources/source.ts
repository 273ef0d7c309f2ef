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

export const DONE = { done: true, value: undefined } as const;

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

/** Whether each reading starts from the beginning, as for bytes and files, unlike for a stream. */
export function startsAnew(source: Source): boolean {
  return isChunk(source) || isLazyByteString(source) || Array.isArray(source) || ORIGIN in source;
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
