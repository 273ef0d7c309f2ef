import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { delimiterBytes } from '@bytestring/bytes-core/extend';
import { CR, LF, type LineOptions } from '../options.js';

/** Returns a function that removes the line end from a line, unless `keepEnds` is set. */
export function endRemover({
  keepEnds,
  delimiter,
  newline,
}: LineOptions): (line: ByteString) => ByteString {
  if (keepEnds) return (line) => line;
  if (delimiter !== undefined) {
    const end = delimiterBytes(delimiter, 'delimiter');
    return (line) => B.stripSuffix(line, end) ?? line;
  }
  return (line) => {
    if (line.at(-1) === LF) return B.dropEnd(line, newline !== 'lf' && line.at(-2) === CR ? 2 : 1);
    return newline === 'any' && line.at(-1) === CR ? B.dropEnd(line, 1) : line;
  };
}
