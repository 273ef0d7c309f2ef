// Summarizes runs of consecutive files of a list, each run into an aggregator of its own.
import type { Dialect } from '../dialect.js';
import { Aggregator, type AggregatorState } from '../summary/aggregator.js';
import type { Query } from '../summary/query.js';
import { claim, middleOfUnclaimed } from './claims.js';
import { addInput, type Entry } from './one-input.js';
import type { ProgressCounter } from './progress.js';
import type { Pacer } from './threads.js';

/** Everything that a thread needs to read files of a list. */
export interface ListJob {
  /** `undefined` for an input that only the calling thread may read. Those are claimed from the start. */
  readonly paths: readonly (Entry | undefined)[];
  readonly owners: Int32Array;
  readonly query: Query;
  readonly dialect: Dialect;
  readonly sniffs: boolean;
  readonly progressCounter: ProgressCounter;
}

/** The result of reading the files from `start` up to, but not including, `end`. */
export interface ListPart {
  readonly start: number;
  readonly end: number;
  readonly lines: number;
  readonly aggregator: AggregatorState;
}

async function readPart(
  job: ListJob,
  start: number,
  thread: number,
  pacer: Pacer,
): Promise<ListPart> {
  const { paths, owners, query, dialect } = job;
  const aggregator = new Aggregator(query, dialect);
  const reading = { ...job, aggregator, threads: 1, pacer };
  let [end, lines] = [start, 0];
  do lines += await addInput(paths[end++]!, reading);
  while (end < paths.length && claim(owners, end, thread));
  return { start, end, lines, aggregator: aggregator.toState() };
}

/**
 * Claims and reads parts until none is left. It drops a part at its first error or bad row, and stops. The calling
 * thread then reads those files in their turn, and reports it.
 */
export async function readListParts(
  job: ListJob,
  thread: number,
  pacer: Pacer,
): Promise<ListPart[]> {
  const parts = [];
  try {
    for (let start; (start = middleOfUnclaimed(job.owners, 1)) !== undefined;)
      if (claim(job.owners, start, thread)) parts.push(await readPart(job, start, thread, pacer));
  } catch {
    return parts;
  }
  return parts;
}
