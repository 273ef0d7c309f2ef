// Merges the parts that threads have read. A part is used only if the reader before it stopped exactly at
// the part's start, with the same columns. Any range that no such part covers is read here, so the result
// does not depend on the threads.
import { isDeepStrictEqual } from 'node:util';
import type { Start } from '../scan/format.js';
import { report } from '../errors.js';
import { addAndReport, type Aggregator } from '../summary/aggregator.js';
import type { Part } from './parts.js';
import { type SharedFile, RangeReader } from './range-reader.js';

/** Returns a reader that adds rows to `aggregator`, from a position that is known to start a record. */
export function readerFrom(file: SharedFile, aggregator: Aggregator, start: Start): RangeReader {
  const input = aggregator.input(start);
  return new RangeReader(file, input.parser, start.offset, (block) => addAndReport(input, block));
}

/** Continues from `first`, which has not reached the end of the file. Returns the file's number of lines. */
export function* mergeParts(
  file: SharedFile,
  aggregator: Aggregator,
  first: RangeReader,
  parts: readonly Part[],
): Generator<void, number> {
  let reader = first;
  try {
    for (const part of [...parts].sort((a, b) => a.start - b.start)) {
      yield* reader.readTo(part.start);
      const { resumePoint, dialect } = reader.parser;
      if (resumePoint?.offset !== part.start || !isDeepStrictEqual(resumePoint.shape, part.shape))
        continue;
      const before = resumePoint.line - 1;
      if (!aggregator.merge(part.aggregator, before)) continue;
      for (const { line, lastLine, ...problem } of part.problems)
        report(
          { ...problem, line: line + before, lastLine: lastLine && lastLine + before },
          dialect,
        );
      if (!part.stop) return before + part.lines;
      reader.parser.close();
      reader = readerFrom(file, aggregator, { ...part.stop, line: part.stop.line + before });
    }
    yield* reader.readTo(Infinity);
    return reader.parser.lines;
  } finally {
    reader.parser.close();
  }
}
