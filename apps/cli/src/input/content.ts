// The content of an input, decompressed if it is gzip or zstd.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { decompressed, Reader } from '@bytestring/line-io';
import { compressedCounterOf, compressionOf } from '@bytestring/line-io/extend';
import { file } from '@bytestring/line-io/node';
import type { Extent } from '../output/progress.js';
import { type Input, readerOf } from './open.js';

export interface Content extends Pick<Input, 'regular'>, Extent {
  readonly source: Iterable<ByteString> | AsyncIterable<ByteString>;
  /** The format that the input is decompressed from, if any. Then `regular` is not set. */
  readonly compression: 'gzip' | 'zstd' | undefined;
}

/** Longer than the signature of any compressed format. */
const HEAD_SIZE = 16;

/** Returns the remaining chunks. Unlike iterating over the reader itself, this closes it when iteration stops. */
function restOf(reader: Reader): AsyncIterableIterator<ByteString> {
  const done = { done: true, value: undefined } as const;
  const rest: AsyncIterableIterator<ByteString> = {
    next: () => reader.readSome().then((value) => (value.length > 0 ? { value } : done)),
    return: () => reader.close().then(() => done),
    [Symbol.asyncIterator]: () => rest,
  };
  return rest;
}

/** Waits for another byte only while that could decide the answer. */
async function peekCompression(reader: Reader): Promise<Content['compression']> {
  for (let length = 1; ; length++) {
    const head = await reader.peek(length);
    const format = compressionOf(head);
    if (format === 'gzip' || format === 'zstd') return format;
    if (format ?? head.length < length) return undefined;
  }
}

/** With `isLive`, timers run while a pipe is waited for. */
export async function contentOf(input: Input, isLive = false): Promise<Content> {
  const { source, regular, size } = input;
  // A file in /proc or /sys has a size of 0, and may have different content each time it is read.
  const head = regular?.size ? B.concat(file(regular, { end: HEAD_SIZE })) : undefined;
  const reader = head || isLive ? new Reader(head ?? source) : readerOf(source);
  const compression = await peekCompression(reader);
  if (!compression)
    return head ? { ...input, compression } : { source: restOf(reader), compression };
  const content = decompressed(head ? source : restOf(reader));
  return { source: content, compression, size, bytesRead: compressedCounterOf(content) };
}
