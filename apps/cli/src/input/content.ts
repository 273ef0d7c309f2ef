// The content of an input, decompressed if it is gzip.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { decompressed, ReaderSync } from '@bytestring/line-io';
import { file } from '@bytestring/line-io/node';
import type { Input } from './open.js';

export interface Content extends Pick<Input, 'regular'> {
  readonly source: Iterable<ByteString> | AsyncIterable<ByteString>;
  /** Whether the input is gzip. If so, `regular` is not set. */
  readonly isDecompressed: boolean;
}

const GZIP_MAGIC = B.hex('1f8b');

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

export function contentOf(input: Input): Content {
  // A file in /proc or /sys has a size of 0, and may have different content each time it is read.
  if (input.regular?.size) {
    const head = B.concat([...file(input.regular, { end: GZIP_MAGIC.length })]);
    if (!head.equals(GZIP_MAGIC)) return { ...input, isDecompressed: false };
  }
  const reader = new ReaderSync(input.source);
  const isDecompressed = reader.peek(GZIP_MAGIC.length).equals(GZIP_MAGIC);
  return { source: isDecompressed ? decompressed(restOf(reader)) : restOf(reader), isDecompressed };
}
