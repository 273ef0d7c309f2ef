// What an input holds, once gzip is taken off.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { decompressed, ReaderSync } from '@bytestring/line-io';
import { sniffFileType } from '@bytestring/text-convert';
import type { Input } from './input.js';

export interface Content extends Pick<Input, 'regular'> {
  readonly source: Iterable<ByteString> | AsyncIterable<ByteString>;
  /** Whether the input is gzip. Its content is then no `regular` file. */
  readonly isUnpacked: boolean;
}

const MAGIC_LENGTH = 2;

/** Unlike the reader itself, this closes its source when the reading stops. */
function* restOf(reader: ReaderSync): Generator<ByteString> {
  try {
    yield* reader;
  } finally {
    reader.close();
  }
}

export function contentOf(input: Input): Content {
  const reader = new ReaderSync(input.source);
  const head = B.copy(reader.peek(MAGIC_LENGTH));
  if (sniffFileType(head)?.name === 'gzip')
    return { source: decompressed(restOf(reader)), isUnpacked: true };
  // A file in /proc has no size, and may not read the same twice.
  if (!input.regular?.size) return { source: restOf(reader), isUnpacked: false };
  reader.close();
  return { ...input, isUnpacked: false };
}
