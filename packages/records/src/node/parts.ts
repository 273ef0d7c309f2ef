// A part of a file, summarized on the guess that it starts with a record.
import type { Start } from '../core/format.js';
import type { Shape } from '../core/layout.js';
import type { Dialect } from '../dialect.js';
import type { LocatedProblem } from '../errors.js';
import type { Query } from '../consumers/summary/query.js';
import type { TallyState } from '../consumers/summary/tally.js';
import { newTally } from '../inference/summary/interpreters.js';
import { type Division, Pieces } from './pieces.js';
import { Stretch } from './stretch.js';

/** With more bad rows than this, a part is left to the calling thread, which need not keep them. */
const MOST_PROBLEMS = 10_000;

/** All that a thread needs. */
export interface Job {
  readonly division: Division;
  readonly query: Query;
  readonly dialect: Dialect;
  /** Whether reading goes on past a bad row. */
  readonly goesOn: boolean;
}

/** Its lines count from 1. */
export interface Part {
  readonly start: number;
  /** The columns that it took the file to have there. */
  readonly shape: Shape;
  /** The first record that it did not read; `undefined` if it read to the end of the file. */
  readonly stop: Start | undefined;
  readonly lines: number;
  readonly tally: TallyState;
  readonly problems: readonly LocatedProblem[];
}

/**
 * Reads on from `piece`, which is claimed, to the cut of the first that is another thread's.
 * It tells whether it came to the end of the file.
 */
export function* readClaiming(
  stretch: Stretch,
  pieces: Pieces,
  piece: number,
): Generator<void, boolean> {
  const { owners, pieceSize } = pieces.division;
  while (++piece < owners.length) {
    yield* stretch.readTo(piece * pieceSize);
    if (pieces.claim(piece)) continue;
    yield* stretch.readTo(pieces.cutOf(piece) ?? stretch.position);
    return false;
  }
  yield* stretch.readTo(Infinity);
  return true;
}

/** `undefined` if it met an error, which may be only the result of a wrong guess. */
function* readPart(
  job: Job,
  pieces: Pieces,
  piece: number,
  start: number,
): Generator<void, Part | undefined> {
  const { division, query, dialect, goesOn } = job;
  const tally = newTally(query, dialect);
  const feeder = tally.feeder({ offset: start, line: 1, shape: division.shape });
  const { parser } = feeder;
  const problems: LocatedProblem[] = [];
  let isFatal = false as boolean;
  const stretch = new Stretch(division.file, parser, start, (block) => {
    feeder.add(block);
    for (const row of block.badRows()) {
      const problem = block.problemOf(row);
      problems.push(problem);
      isFatal ||= Boolean(problem.fatal);
    }
  });
  const steps = readClaiming(stretch, pieces, piece);
  try {
    for (;;) {
      const step = steps.next();
      if (isFatal || problems.length > (goesOn ? MOST_PROBLEMS : 0)) return undefined;
      if (step.done) {
        const stop = step.value ? undefined : parser.handover;
        if (!step.value && !stop) return undefined;
        return {
          start,
          shape: division.shape,
          stop,
          lines: parser.lines,
          tally: tally.toState(),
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

/** Takes parts until none is worth taking, or one fails. */
export function* readParts(job: Job, thread: number): Generator<void, Part[]> {
  const pieces = new Pieces(job.division, job.dialect, thread);
  const parts = [];
  for (let stolen; (stolen = pieces.steal());) {
    const part = yield* readPart(job, pieces, stolen.piece, stolen.cut);
    if (!part) break;
    parts.push(part);
  }
  return parts;
}
