// Joins the parts that threads have read. A part counts only if the reading before it stopped exactly
// at its start, with the same columns. Whatever no such part covers is read here, so no result depends
// on the threads.
import { isDeepStrictEqual } from 'node:util';
import type { Start } from '../core/format.js';
import { report } from '../errors.js';
import { addAndReport, type Tally } from '../consumers/summary/tally.js';
import type { Part } from './parts.js';
import { type SharedFile, Stretch } from './stretch.js';

/** Reads a file into `tally` from a place that is known to start a record. */
export function stretchFrom(file: SharedFile, tally: Tally, start: Start): Stretch {
  const feeder = tally.feeder(start);
  return new Stretch(file, feeder.parser, start.offset, (block) => addAndReport(feeder, block));
}

/** Goes on from `first`, which has not reached the end of the file. It gives the number of lines. */
export function* stitch(
  file: SharedFile,
  tally: Tally,
  first: Stretch,
  parts: readonly Part[],
): Generator<void, number> {
  let stretch = first;
  try {
    for (const part of [...parts].sort((a, b) => a.start - b.start)) {
      yield* stretch.readTo(part.start);
      const { handover, dialect } = stretch.parser;
      if (handover?.offset !== part.start || !isDeepStrictEqual(handover.shape, part.shape))
        continue;
      const before = handover.line - 1;
      if (!tally.absorb(part.tally, before)) continue;
      for (const { line, lastLine, ...problem } of part.problems)
        report(
          { ...problem, line: line + before, lastLine: lastLine && lastLine + before },
          dialect,
        );
      if (!part.stop) return before + part.lines;
      stretch.parser.close();
      stretch = stretchFrom(file, tally, { ...part.stop, line: part.stop.line + before });
    }
    yield* stretch.readTo(Infinity);
    return stretch.parser.lines;
  } finally {
    stretch.parser.close();
  }
}
