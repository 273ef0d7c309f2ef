// Adds one regular file to an aggregator, on the calling thread and on any workers that it starts.
import type { PinnedFile } from '@bytestring/line-io/node';
import { SAMPLE_SIZE } from '../detect/sample.js';
import { FILE_START } from '../scan/format.js';
import { CALLING_THREAD } from './claims.js';
import { mergeParts, readerFrom } from './merge-parts.js';
import type { Reading } from './reading.js';
import { claimAndRead, type Job, type Part, readParts } from './parts.js';
import { partitionFile, Pieces } from './pieces.js';
import type { RangeReader, SharedFile } from './range-reader.js';
import { SummaryWorkers } from './summary-workers.js';
import { syntaxIn, THREAD_COST, threadsFor } from './threads.js';

/** The calling thread reads this much alone, which settles the dialect. It allows for a byte order mark. */
export const HEAD_BYTES = SAMPLE_SIZE + 4;
/** For each column that is converted, a line costs about as much as this many bytes. */
const LINE_COST = 40;
/** Merging many keys takes back most of what a thread gains. */
const THREAD_COST_WITH_MANY_KEYS = 1_000_000_000;

/** Returns the parts that follow `first`, or `undefined` if `first` reached the end of the file by itself. */
async function readInParallel(
  file: SharedFile,
  first: RangeReader,
  workers: SummaryWorkers<Part>,
  { aggregator, threads: requested, pacer }: Reading,
): Promise<Part[] | undefined> {
  const { size } = file.pinned;
  const { resumePoint, dialect, lines } = first.parser;
  const cost = size * (1 + (LINE_COST * aggregator.conversions * lines) / HEAD_BYTES);
  const costOfThread = aggregator.hasManyKeys(lines) ? THREAD_COST_WITH_MANY_KEYS : THREAD_COST;
  const threads = threadsFor(size, requested, cost / costOfThread);
  // `mapHeader` is a function, which cannot be sent to another thread.
  if (threads === 1 || dialect.mapHeader || !resumePoint?.shape || resumePoint.shape.isSequential)
    return [];
  const job: Job = {
    partition: partitionFile(file, size, threads, resumePoint.shape),
    query: aggregator.query,
    dialect: syntaxIn(dialect),
    continuesOnInvalid: dialect.onInvalid !== undefined,
  };
  const pieces = new Pieces(job.partition, job.dialect, CALLING_THREAD);
  pieces.claim(0);
  workers.assign(job, threads);

  if (await pacer.run(claimAndRead(first, pieces, 0))) return undefined;
  const own = await pacer.run(readParts(job, CALLING_THREAD));
  return [...own, ...(await workers.parts(job.partition.owners, dialect.signal))];
}

/** Returns the file's number of lines. */
export async function addLargeFile(pinned: PinnedFile, reading: Reading): Promise<number> {
  const { aggregator, progressCounter, pacer, sequence } = reading;
  const file = { pinned, progressCounter };
  const first = readerFrom(file, aggregator, { ...FILE_START, sequence });
  const workers = new SummaryWorkers<Part>();
  try {
    // The workers that the size alone justifies load while the head is read.
    workers.start(threadsFor(pinned.size, reading.threads, pinned.size / THREAD_COST));
    await pacer.run(first.readTo(HEAD_BYTES));
    const parts = await readInParallel(file, first, workers, reading);
    return parts ? await pacer.run(mergeParts(file, aggregator, first, parts)) : first.parser.lines;
  } finally {
    first.parser.close();
    workers.stop();
  }
}
