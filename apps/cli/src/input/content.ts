// What an input holds, once gzip is taken off.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { decompressed, ReaderSync } from '@bytestring/line-io';
import { file } from '@bytestring/line-io/node';
import type { Input } from './open.js';

export interface Content extends Pick<Input, 'regular'> {
  readonly source: Iterable<ByteString> | AsyncIterable<ByteString>;
  /** Whether the input is gzip. Its content is then no `regular` file. */
  readonly isUnpacked: boolean;
}

const GZIP_MAGIC = B.hex('1f8b');

/** Unlike the reader itself, this closes its source when the reading stops. */
function* restOf(reader: ReaderSync): Generator<ByteString> {
  try {
    yield* reader;
  } finally {
    reader.close();
  }
}

export function contentOf(input: Input): Content {
  // A file in /proc or /sys has no size, and may not read the same twice.
  if (input.regular?.size) {
    const head = B.concat([...file(input.regular, { end: GZIP_MAGIC.length })]);
    if (!head.equals(GZIP_MAGIC)) return { ...input, isUnpacked: false };
  }
  const reader = new ReaderSync(input.source);
  const isUnpacked = reader.peek(GZIP_MAGIC.length).equals(GZIP_MAGIC);
  return { source: isUnpacked ? decompressed(restOf(reader)) : restOf(reader), isUnpacked };
}
