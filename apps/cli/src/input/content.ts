// The content of an input, decompressed if it is gzip or zstd.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { decompressed, ReaderSync } from '@bytestring/line-io';
import { compressionOf } from '@bytestring/line-io/extend';
import { file } from '@bytestring/line-io/node';
import type { Input } from './open.js';

export interface Content extends Pick<Input, 'regular'> {
  readonly source: Iterable<ByteString> | AsyncIterable<ByteString>;
  /** The format that the input is decompressed from, if any. Then `regular` is not set. */
  readonly compression: 'gzip' | 'zstd' | undefined;
}

/** Longer than the signature of any compressed format. */
const HEAD_SIZE = 16;

/**
 * Yields the remaining chunks. Unlike iterating over the reader itself, this closes it when iteration
 * stops.
 */
function* restOf(reader: ReaderSync): Generator<ByteString> {
  try {
    yield* reader;
  } finally {
    reader.close();
  }
}

/** Waits for another byte only while that could decide the answer. */
function peekCompression(reader: ReaderSync): Content['compression'] {
  for (let length = 1; ; length++) {
    const head = reader.peek(length);
    const format = compressionOf(head);
    if (format === 'gzip' || format === 'zstd') return format;
    if (format ?? head.length < length) return undefined;
  }
}

export function contentOf(input: Input): Content {
  // A file in /proc or /sys has a size of 0, and may have different content each time it is read.
  if (input.regular?.size) {
    const head = B.concat(file(input.regular, { end: HEAD_SIZE }));
    if (!peekCompression(new ReaderSync(head))) return { ...input, compression: undefined };
  }
  const reader = new ReaderSync(input.source);
  const compression = peekCompression(reader);
  return { source: compression ? decompressed(restOf(reader)) : restOf(reader), compression };
}
