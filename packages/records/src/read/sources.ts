// Where the records of a source start.
import type { Source } from '@bytestring/line-io';
import { compressedCounterOf, lineMapOf, originOf, requiresEnd } from '@bytestring/line-io/extend';
import { FILE_START, type Start } from '../scan/format.js';

/** A registered symbol, because a task of `mapRanges` may load another copy of this package. */
const START = /* @__PURE__ */ Symbol.for('@bytestring/records/start');

export function startOf(source: Source): Start {
  return (
    (Object(source) as { [START]?: Start })[START] ?? {
      ...FILE_START,
      offset: originOf(source),
      requiresEnd: requiresEnd(source),
      compressedBytes: compressedCounterOf(source),
      lineInFile: lineMapOf(source),
    }
  );
}

/** Tags a range of a file with its start, so that any reader knows the header and the line numbers. */
export function startingAt<S extends Source>(source: S, start: Start): S {
  return Object.assign(source, { [START]: start });
}
