import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { isLazyByteString, type LazyByteString, toChunks } from '@bytestring/bytes-lazy';
import { ORIGIN } from './traits.js';

/** Some bytes. A `Uint8Array` is copied on arrival, so its producer may reuse it. */
export type Chunk = ByteString | Uint8Array;

/** Bytes that can be read without waiting for a promise. */
export type SourceSync = Chunk | ArrayBuffer | LazyByteString | Iterable<Chunk | ArrayBuffer>;

/** Bytes from anywhere: also Node streams, web streams, async iterables, a `Blob` and a `Response`. */
export type Source =
  | SourceSync
  | AsyncIterable<Chunk | ArrayBuffer>
  | ReadableStream<Uint8Array>
  | ReadableStream<Uint8Array | ArrayBuffer>
  | BlobLike
  | BodyLike;

/** The part of a `Blob` or a `File` that is used here. */
export interface BlobLike {
  readonly size: number;
  stream(): unknown;
}

/** The part of a `Response` or a `Request` that is used here. */
export interface BodyLike {
  readonly body: unknown;
  readonly bodyUsed: boolean;
}

/** Tells whether a synchronous read may wait for ever, as one of a pipe may. */
export const MAY_BLOCK = /* @__PURE__ */ Symbol.for('@bytestring/line-io/may-block');

export function mayBlock(source: SourceSync): boolean {
  return (source as { [MAY_BLOCK]?: () => boolean })[MAY_BLOCK]?.() ?? false;
}

/** On a reader whose lines must have their ends, however they are read. */
export const REQUIRES_END = /* @__PURE__ */ Symbol.for('@bytestring/line-io/requires-end');

/** The options for reading lines from `source`. */
export function optionsFor<O extends { readonly requireEnd?: boolean | undefined }>(
  source: Source,
  options: O,
): O {
  const isRequired = (Object(source) as { [REQUIRES_END]?: boolean })[REQUIRES_END];
  return isRequired && options.requireEnd === undefined
    ? { ...options, requireEnd: true }
    : options;
}

/**
 * A source that goes on from one file to the next, as that of `follow` does. Readers of lines and of records
 * use its boundaries to end the last line of each file, and to look for the next one's byte order mark.
 */
export interface MultiFileSource extends AsyncIterable<ByteString> {
  /** The files' bytes, with nothing added or dropped. An empty chunk stands wherever a file starts anew. */
  withBoundaries(): AsyncIterable<ByteString>;
}

export const DONE = { done: true, value: undefined } as const;

/** It knows one from another realm too. */
const isArrayBuffer = (value: unknown): value is ArrayBuffer =>
  typeof (value as Partial<ArrayBuffer> | undefined)?.byteLength === 'number' &&
  /ArrayBuffer]$/.test(Object.prototype.toString.call(value));

export const isBlob = (source: object): source is BlobLike =>
  'stream' in source && 'arrayBuffer' in source;

export const hasBody = (source: object): source is BodyLike => 'bodyUsed' in source;

export function toBytes(chunk: unknown): ByteString {
  if (B.isByteString(chunk)) return chunk;
  if (ArrayBuffer.isView(chunk) || isArrayBuffer(chunk)) return B.from(chunk);
  throw invalidArgument('chunk', 'a ByteString or Uint8Array (set no encoding on a stream)', chunk);
}

export function isChunk(value: unknown): value is Chunk | ArrayBuffer {
  return B.isByteString(value) || ArrayBuffer.isView(value) || isArrayBuffer(value);
}

/** Whether its bytes can be had without waiting for anything. */
export function isAtHand(source: unknown): source is SourceSync {
  const object = Object(source) as object;
  return (
    isChunk(source) ||
    isLazyByteString(source) ||
    (Symbol.iterator in object && !(Symbol.asyncIterator in object))
  );
}

/** Whether each reading starts from the beginning, as for bytes and files, unlike for a stream. */
export function startsAnew(source: Source): boolean {
  return (
    isChunk(source) ||
    isLazyByteString(source) ||
    Array.isArray(source) ||
    ORIGIN in source ||
    isBlob(source)
  );
}

export const isOnlyAsync = (source: object): boolean =>
  Symbol.asyncIterator in source || 'getReader' in source || isBlob(source) || hasBody(source);

export function iteratorOf(source: SourceSync): Iterator<Chunk, unknown> {
  if (isChunk(source)) return [toBytes(source)].values();
  if (isLazyByteString(source)) return toChunks(source)[Symbol.iterator]();
  if (typeof source === 'object' && Symbol.iterator in Object(source))
    return source[Symbol.iterator]() as Iterator<Chunk, unknown>;
  if (typeof source === 'object' && isOnlyAsync(Object(source) as object))
    throw invalidArgument('source', 'bytes that need no waiting (or drop "Sync")', source);
  throw invalidArgument(
    'source',
    'bytes or an iterable of chunks (for a path, see file; for text, utf8)',
    source,
  );
}
