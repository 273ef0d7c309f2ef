import * as B from '@bytestring/bytes-core';
import { Feed } from '../sources/feed.js';
import { type MultiFileSource, type Source, toBytes } from '../sources/source.js';

/** Stands between two files, and is known by its identity. It has a byte because a feed skips empty chunks. */
export const FILE_BOUNDARY = /* @__PURE__ */ B.singleton(0);

/** A feed for a `Pipeline`. It gives `FILE_BOUNDARY` between the files of a source that has several. */
export function feedOfLines(source: Source, keepOpen: boolean | undefined): Feed {
  const chunks = (Object(source) as Partial<MultiFileSource>).withBoundaries?.();
  if (!chunks) return new Feed(source, keepOpen);
  return new Feed(chunks, false, (chunk, isEnd) => {
    if (isEnd) return B.empty;
    const bytes = toBytes(chunk);
    return bytes.length > 0 ? bytes : FILE_BOUNDARY;
  });
}
