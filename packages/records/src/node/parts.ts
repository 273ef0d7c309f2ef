// Summarizes a part of a file, on the guess that a record starts where the part does.
import type { Start } from '../scan/format.js';
import type { Shape } from '../scan/layout.js';
import type { Dialect } from '../dialect.js';
import type { LocatedProblem } from '../errors.js';
import type { Query } from '../summary/query.js';
import { Aggregator, type AggregatorState } from '../summary/aggregator.js';
import { type Partition, Pieces } from './pieces.js';
import { RangeReader } from './range-reader.js';

/**
 * A part with more bad rows than this is left to the calling thread, which can report them without
 * storing them.
 */
const MAX_PROBLEMS = 10_000;

/** Everything that a thread needs to read parts. */
export interface Job {
  readonly partition: Partition;
  readonly query: Query;
  readonly dialect: Dialect;
  /** Whether reading continues after a bad row. */
  readonly continuesOnInvalid: boolean;
}

/** The result of reading one part. Its line numbers start at 1. */
export interface Part {
  readonly start: number;
  /** The columns that the file was assumed to have at `start`. */
  readonly shape: Shape;
  /** The first record after the part, or `undefined` if the part runs to the end of the file. */
  readonly stop: Start | undefined;
  readonly lines: number;
  readonly aggregator: AggregatorState;
  readonly problems: readonly LocatedProblem[];
}

/**
 * Reads `piece`, which this thread has claimed, and claims and reads the following pieces. It stops at
 * the boundary of the first piece that another thread has claimed. Returns whether it reached the end of
 * the file.
 */
export function* claimAndRead(
  reader: RangeReader,
  pieces: Pieces,
  piece: number,
): Generator<void, boolean> {
  const { owners, pieceSize } = pieces.partition;
  while (++piece < owners.length) {
    yield* reader.readTo(piece * pieceSize);
    if (pieces.claim(piece)) continue;
    yield* reader.readTo(pieces.boundaryOf(piece) ?? reader.position);
    return false;
  }
  yield* reader.readTo(Infinity);
  return true;
}

/** Returns `undefined` after an error, which may only mean that the part did not start at a record. */
function* readPart(
  job: Job,
  pieces: Pieces,
  piece: number,
  start: number,
): Generator<void, Part | undefined> {
  const { partition, query, dialect, continuesOnInvalid } = job;
  const aggregator = new Aggregator(query, dialect);
  const input = aggregator.input({ offset: start, line: 1, shape: partition.shape });
  const { parser } = input;
  const problems: LocatedProblem[] = [];
  let isFatal = false as boolean;
  const reader = new RangeReader(partition.file, parser, start, (block) => {
    input.add(block);
    for (const row of block.badRows()) {
      const problem = block.problemOf(row);
      problems.push(problem);
      isFatal ||= Boolean(problem.fatal);
    }
  });
  const steps = claimAndRead(reader, pieces, piece);
  try {
    for (;;) {
      const step = steps.next();
      if (isFatal || problems.length > (continuesOnInvalid ? MAX_PROBLEMS : 0)) return undefined;
      if (step.done) {
        const stop = step.value ? undefined : parser.resumePoint;
        if (!step.value && !stop) return undefined;
        return {
          start,
          shape: partition.shape,
          stop,
          lines: parser.lines,
          aggregator: aggregator.toState(),
          problems,
        };
      }
      yield;
    }
  } finally {
    steps.return(false);
    parser.close();
  }
}

/** Claims and reads parts until too little is left to share, or until a part fails. */
export function* readParts(job: Job, thread: number): Generator<void, Part[]> {
  const pieces = new Pieces(job.partition, job.dialect, thread);
  const parts = [];
  for (let stolen; (stolen = pieces.steal());) {
    const part = yield* readPart(job, pieces, stolen.piece, stolen.boundary);
    if (!part) break;
    parts.push(part);
  }
  return parts;
}
