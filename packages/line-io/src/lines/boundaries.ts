import * as B from '@bytestring/bytes-core';
import { SourceReader } from '../sources/source-reader.js';
import { type MultiFileSource, type Source, toBytes } from '../sources/source.js';

/**
 * A marker between two files, compared by identity. It has one byte because `SourceReader` skips empty
 * chunks.
 */
export const FILE_BOUNDARY = /* @__PURE__ */ B.singleton(0);

/** Opens a source for a `Pipeline`. For a `MultiFileSource`, it returns `FILE_BOUNDARY` between the files. */
export function openLineSource(source: Source, keepOpen: boolean | undefined): SourceReader {
  const chunks = (Object(source) as Partial<MultiFileSource>).withBoundaries?.();
  if (!chunks) return new SourceReader(source, keepOpen);
  return new SourceReader(chunks, false, (chunk, isEnd) => {
    if (isEnd) return B.empty;
    const bytes = toBytes(chunk);
    return bytes.length > 0 ? bytes : FILE_BOUNDARY;
  });
}
