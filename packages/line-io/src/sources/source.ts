import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { describe, invalidArgument } from '@bytestring/bytes-core/extend';
import { isLazyByteString, type LazyByteString } from '@bytestring/bytes-lazy';
import type { LineOptions } from '../options.js';
import { compressedCounterOf, ORIGIN, REPEATABLE, requiresEnd, traitsOf } from './traits.js';

/** A piece of input. A `Uint8Array` is copied when it is received, so its producer may reuse it. */
export type Chunk = ByteString | Uint8Array;

/** A source of bytes that can be read synchronously. */
export type SourceSync = Chunk | ArrayBuffer | LazyByteString | Iterable<Chunk | ArrayBuffer>;

/** Any source of bytes: a `SourceSync`, a Node or web stream, an async iterable, a `Blob` or a `Response`. */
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
  readonly ok?: boolean;
  readonly status?: number;
}

/** The key of a method that returns whether a synchronous read may block for ever, as on a pipe. */
export const MAY_BLOCK = /* @__PURE__ */ Symbol.for('@bytestring/line-io/may-block');

export function mayBlock(source: SourceSync): boolean {
  return (source as { [MAY_BLOCK]?: () => boolean })[MAY_BLOCK]?.() ?? false;
}

/** Returns `options`, with what `source` says about the end of its last line and about its progress. */
export function optionsFor<O extends Pick<LineOptions, 'requireEnd' | 'onProgress'>>(
  source: Source,
  options: O,
): O {
  const { requireEnd = requiresEnd(source), onProgress } = options;
  const counter = compressedCounterOf(source);
  if (!counter || !onProgress) return { ...options, requireEnd };
  const report: typeof onProgress = ({ bytes, lines }) =>
    onProgress({ bytes: counter() ?? bytes, lines });
  return { ...options, requireEnd, onProgress: report };
}

/**
 * A source that continues from one file to the next, such as the result of `follow`. Line and record
 * readers use the boundaries to end the last line of each file, and to look for a byte order mark in the
 * next file.
 */
export interface MultiFileSource extends AsyncIterable<ByteString> {
  /**
   * Returns the files' bytes, with nothing added or dropped. An empty chunk marks each point at which
   * another file starts, or the same file starts again.
   */
  withBoundaries(): AsyncIterable<ByteString>;
}

/** A place in a followed file. It is plain data, so it can be stored as JSON. */
export interface FilePosition {
  /** Identifies the file, whatever its path is by then. */
  readonly file: string;
  readonly offset: number;
}

/** A followed file, whose lines have positions at which another run can resume. */
export interface FollowedFile extends MultiFileSource {
  /** Starts a pass that can name the places in its latest chunk. `linesWithOffsets` calls this. */
  withPositions(): MultiFileSource & { positionAt(offset: number): FilePosition };
}

/** Importing `toChunks` would add the lazy type to every bundle that reads a source, so this method is used. */
const CHUNKS = /* @__PURE__ */ Symbol.for('@bytestring/LazyByteString/chunks');

interface ChunkedLazily {
  [CHUNKS](): Iterator<ByteString>;
}

export const DONE = { done: true, value: undefined } as const;

/** Unlike `instanceof`, this also recognises an `ArrayBuffer` from another realm. */
const isArrayBuffer = (value: unknown): value is ArrayBuffer =>
  typeof (value as Partial<ArrayBuffer> | undefined)?.byteLength === 'number' &&
  /ArrayBuffer]$/.test(Object.prototype.toString.call(value));

/** The `Blob` and `File` of jsdom lack these methods, so they are recognised by their tags. */
export const isBlob = (source: object): source is BlobLike =>
  ('stream' in source && 'arrayBuffer' in source) || /^(Blob|File)$/.test(describe(source));

export const hasBody = (source: object): source is BodyLike => 'bodyUsed' in source;

export function toBytes(chunk: unknown): ByteString {
  if (B.isByteString(chunk)) return chunk;
  if (ArrayBuffer.isView(chunk) || isArrayBuffer(chunk)) return B.from(chunk);
  throw invalidArgument('chunk', 'a ByteString or Uint8Array (set no encoding on a stream)', chunk);
}

export function isChunk(value: unknown): value is Chunk | ArrayBuffer {
  return B.isByteString(value) || ArrayBuffer.isView(value) || isArrayBuffer(value);
}

/** Returns whether `source` is synchronous and has no asynchronous iterator to prefer. */
export function isSyncSource(source: unknown): source is SourceSync {
  const object = Object(source) as object;
  return (
    isChunk(source) ||
    isLazyByteString(source) ||
    (Symbol.iterator in object && !(Symbol.asyncIterator in object))
  );
}

/**
 * Returns whether every pass starts from the beginning. That is true of bytes and files, but not of
 * streams.
 */
export function isRestartable(source: Source): boolean {
  return (
    isChunk(source) ||
    isLazyByteString(source) ||
    Array.isArray(source) ||
    ORIGIN in source ||
    isBlob(source)
  );
}

/**
 * Returns whether a second pass would read the same bytes. That is true of bytes in memory and of a regular file,
 * but not of a stream, a named pipe, or a file in `/proc`.
 *
 * @example
 * [file('orders.csv'), stdin()].map(isRepeatable); // => [true, false]
 */
export function isRepeatable(source: Source): boolean {
  const object = Object(source) as object;
  return (
    traitsOf(source)[REPEATABLE]?.() ?? (isChunk(source) || Array.isArray(source) || isBlob(object))
  );
}

export const isWebSource = (source: object): boolean =>
  'getReader' in source || isBlob(source) || hasBody(source);

export const isOnlyAsync = (source: object): boolean =>
  Symbol.asyncIterator in source || isWebSource(source);

export function iteratorOf(source: SourceSync): Iterator<Chunk, unknown> {
  if (isChunk(source)) return [toBytes(source)].values();
  if (isLazyByteString(source)) return (source as unknown as ChunkedLazily)[CHUNKS]();
  if (typeof source === 'object' && Symbol.iterator in Object(source))
    return source[Symbol.iterator]() as Iterator<Chunk, unknown>;
  if (typeof source === 'object' && isOnlyAsync(Object(source) as object))
    throw invalidArgument(
      'source',
      'a synchronous source (or use the version without "Sync")',
      source,
    );
  throw invalidArgument(
    'source',
    'bytes or an iterable of chunks (for a path, see file; for text, utf8)',
    source,
  );
}
