import { checkOptions, checkSize, type OptionNames } from '@bytestring/bytes-core/extend';
import { abortable } from '@bytestring/line-io/extend';
import { file, type Path, pinFile, type PinnedFile } from '@bytestring/line-io/node';
import type { Worker } from 'node:worker_threads';
import { FILE_START } from '../scan/format.js';
import type { Query } from '../summary/query.js';
import type { SummaryOf } from '../summary/summary-of.js';
import { DIALECT_OPTIONS } from '../scan/options.js';
import type { Dialect } from '../dialect.js';
import { summarize } from '../summary/summarize.js';
import { Aggregator } from '../summary/aggregator.js';
import { withFormatAsData } from '../formats/list.js';
import { SAMPLE_SIZE } from '../detect/sample.js';
import { newProgressCounter, progressOf } from './progress.js';
import { type Job, type Part, claimAndRead, readParts } from './parts.js';
import { partitionFile, Pieces } from './pieces.js';
import { mergeParts, readerFrom } from './merge-parts.js';
import type { SharedFile, RangeReader } from './range-reader.js';
import {
  syntaxIn,
  runCooperatively,
  startWorker,
  type ThreadOptions,
  threadsFor,
} from './threads.js';

const THIS_THREAD = 1;
/** The calling thread reads this much alone, which settles the dialect. It allows for a byte order mark. */
const HEAD_BYTES = SAMPLE_SIZE + 4;
/** For each column that is converted, a line costs about as much as this many bytes. */
const LINE_COST = 40;
/**
 * Starting and warming up a thread pays off only if it has this many bytes to read. See the
 * `command/stats` benchmarks.
 */
const THREAD_COST = 250_000_000;
const THREAD_COST_WITH_MANY_KEYS = 4 * THREAD_COST;

interface SummaryWorker {
  readonly thread: number;
  readonly worker: Worker;
  readonly parts: Promise<Part[]>;
}

/**
 * If a worker fails or cannot start, the calling thread does its work, and so encounters any real error
 * itself.
 */
function startSummaryWorker(job: Job, thread: number): SummaryWorker[] {
  try {
    const worker = startWorker('summary-worker', {
      job: { ...job, dialect: withFormatAsData(job.dialect) },
      thread,
    });
    const parts = new Promise<Part[]>((resolve) => {
      const giveUp = (): void => resolve([]);
      worker.once('message', resolve).on('error', giveUp).once('exit', giveUp);
    });
    return [{ thread, worker, parts }];
  } catch {
    return [];
  }
}

/** Summarizes one file on the calling thread and on any workers that it starts. */
class FileSummary {
  private readonly aggregator: Aggregator;
  private readonly file: SharedFile;
  private readonly size: number;
  private workers: SummaryWorker[] = [];

  constructor(
    pinned: PinnedFile,
    query: Query,
    private readonly options: Dialect,
    private readonly threads: number | undefined,
  ) {
    this.file = { pinned, progressCounter: newProgressCounter() };
    this.size = pinned.size;
    this.aggregator = new Aggregator(query, { ...options, onProgress: undefined });
  }

  async read(): Promise<Aggregator> {
    const { file, size, aggregator } = this;
    const first = readerFrom(file, aggregator, FILE_START);
    try {
      await this.run(first.readTo(HEAD_BYTES));
      const parts = await this.readInParallel(first);
      const lines = parts
        ? await this.run(mergeParts(file, aggregator, first, parts))
        : first.parser.lines;
      this.options.onProgress?.({ bytes: size, lines });
      return aggregator;
    } finally {
      first.parser.close();
      for (const { worker } of this.workers) void worker.terminate();
    }
  }

  /**
   * Returns the parts that follow `first`, or `undefined` if `first` reached the end of the file by
   * itself.
   */
  private async readInParallel(first: RangeReader): Promise<Part[] | undefined> {
    const { file, size, aggregator, options } = this;
    const { resumePoint, dialect, lines } = first.parser;
    const cost = size * (1 + (LINE_COST * aggregator.conversions * lines) / HEAD_BYTES);
    const costOfThread = aggregator.hasManyKeys(lines) ? THREAD_COST_WITH_MANY_KEYS : THREAD_COST;
    const threads = threadsFor(size, this.threads, cost / costOfThread);
    // `mapHeader` is a function, which cannot be sent to another thread.
    if (threads === 1 || options.mapHeader || !resumePoint?.shape) return [];
    const job: Job = {
      partition: partitionFile(file, size, threads, resumePoint.shape),
      query: aggregator.query,
      dialect: syntaxIn(dialect),
      continuesOnInvalid: options.onInvalid !== undefined,
    };
    const pieces = new Pieces(job.partition, job.dialect, THIS_THREAD);
    pieces.claim(0);
    for (let thread = THIS_THREAD + 1; thread <= threads; thread++)
      this.workers.push(...startSummaryWorker(job, thread));

    if (await this.run(claimAndRead(first, pieces, 0))) return undefined;
    const own = await this.run(readParts(job, THIS_THREAD));
    // A worker that has claimed nothing yet is not worth waiting for.
    const busy = this.workers.filter(({ thread }) => job.partition.owners.includes(thread));
    const others = await abortable(Promise.all(busy.map(({ parts }) => parts)), options.signal);
    return [own, ...others].flat();
  }

  private run<T>(steps: Generator<void, T>): Promise<T> {
    const { signal, onProgress } = this.options;
    return runCooperatively(steps, signal, () =>
      onProgress?.(progressOf(this.file.progressCounter, this.size)),
    );
  }
}

/**
 * Like `summarize`, but reads a file on several threads. The result, the errors and their order are the
 * same as on one thread, and callbacks run on the calling thread. A pipe, or a file in an encoding other
 * than UTF-8, is read on one thread. If the file is moved, replaced or truncated meanwhile, either the
 * result is that of the whole original file, or `FILE_CHANGED` is thrown.
 *
 * @example
 * const dialect = { delimiter: ';', comment: '#' };
 * const summary = await summarizeFile('measurements.txt', { by: 0, value: 1 }, dialect);
 * summary.size; // => 4
 */
export async function summarizeFile<const Q extends Query>(
  path: Path | PinnedFile,
  query: Q,
  options: ThreadOptions = {},
): Promise<SummaryOf<Q>> {
  const names: OptionNames<ThreadOptions> = { ...DIALECT_OPTIONS, threads: true };
  const { threads, ...dialect } = checkOptions(options, names, 'summarizeFile');
  const pinned = pinFile(path);
  checkSize(threads ?? 1, 1, 'threads');
  if (pinned.size <= HEAD_BYTES) return summarize(file(pinned), query, dialect);
  return (await new FileSummary(pinned, query, dialect, threads).read()).finish();
}
