import { checkSize } from '@bytestring/bytes-core/extend';
import { abortable } from '@bytestring/line-io/extend';
import { file, type Path, pinFile, type PinnedFile } from '@bytestring/line-io/node';
import type { Worker } from 'node:worker_threads';
import { FILE_START } from '../core/format.js';
import type { Query, SummaryOf } from '../consumers/summary/query.js';
import { summarize } from '../summarize.js';
import type { Tally } from '../consumers/summary/tally.js';
import { withFormatAsData } from '../formats/list.js';
import { newTally } from '../inference/summary/interpreters.js';
import { newMeter, progressOf } from './meter.js';
import { type Job, type Part, readClaiming, readParts } from './parts.js';
import { divide, Pieces } from './pieces.js';
import { stitch, stretchFrom } from './stitch.js';
import type { SharedFile, Stretch } from './stretch.js';
import {
  portable,
  runPolitely,
  startWorker,
  type ThreadOptions,
  threadsFor,
} from './threads.js';

const THIS_THREAD = 1;
/** If the header is not within this, the file is read on one thread. */
const HEAD_BYTES = 65_536;
/** A line costs about as much as this many bytes. */
const LINE_COST = 40;
/** A thread is worth its start and its warming up only with this many bytes to read. See the `command/stats` benchmarks. */
const THREAD_COST = 250_000_000;
/** If more than this share of the first lines bring a new key, merging the threads' groups will be costly too. */
const NEARLY_ALL = 0.98;
const THREAD_COST_WITH_MANY_KEYS = 4 * THREAD_COST;

interface Helper {
  readonly thread: number;
  readonly worker: Worker;
  readonly parts: Promise<Part[]>;
}

/** If a worker fails or cannot start, the calling thread does its work, and meets any real error. */
function startHelper(job: Job, thread: number): Helper[] {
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

/** One file, read by the calling thread and by any helpers that it starts. */
class FileSummary {
  private readonly tally: Tally;
  private readonly file: SharedFile;
  private readonly size: number;
  private helpers: Helper[] = [];

  constructor(
    pinned: PinnedFile,
    query: Query,
    private readonly options: ThreadOptions,
  ) {
    this.file = { pinned, meter: newMeter() };
    this.size = pinned.size;
    this.tally = newTally(query, { ...options, onProgress: undefined });
  }

  async read(): Promise<Tally> {
    const { file, size, tally } = this;
    const first = stretchFrom(file, tally, FILE_START);
    try {
      await this.run(first.readTo(HEAD_BYTES));
      const parts = await this.share(first);
      const lines = parts ? await this.run(stitch(file, tally, first, parts)) : first.parser.lines;
      this.options.onProgress?.({ bytes: size, lines });
      return tally;
    } finally {
      first.parser.close();
      for (const { worker } of this.helpers) void worker.terminate();
    }
  }

  /** The parts that follow `first`, or `undefined` if that got to the end of the file alone. */
  private async share(first: Stretch): Promise<Part[] | undefined> {
    const { file, size, tally, options } = this;
    const { handover, decoder, lines } = first.parser;
    const cost = size * (1 + (LINE_COST * lines) / HEAD_BYTES);
    const costOfThread = tally.size > NEARLY_ALL * lines ? THREAD_COST_WITH_MANY_KEYS : THREAD_COST;
    const threads = threadsFor(size, options.threads, cost / costOfThread);
    // A function cannot cross threads.
    if (threads === 1 || options.mapHeader || !handover?.shape) return [];
    const job: Job = {
      division: divide(file, size, threads, handover.shape),
      query: tally.query,
      // The tally's query has the dialect's conditions.
      dialect: { ...portable(options, decoder.isStated), where: undefined },
      goesOn: options.onInvalid !== undefined,
    };
    const pieces = new Pieces(job.division, job.dialect, THIS_THREAD);
    pieces.claim(0);
    for (let thread = THIS_THREAD + 1; thread <= threads; thread++)
      this.helpers.push(...startHelper(job, thread));

    if (await this.run(readClaiming(first, pieces, 0))) return undefined;
    const own = await this.run(readParts(job, THIS_THREAD));
    // A helper that has claimed nothing yet is not worth waiting for.
    const busy = this.helpers.filter(({ thread }) => job.division.owners.includes(thread));
    const others = await abortable(Promise.all(busy.map(({ parts }) => parts)), options.signal);
    return [own, ...others].flat();
  }

  private run<T>(steps: Generator<void, T>): Promise<T> {
    const { signal, onProgress } = this.options;
    return runPolitely(steps, signal, () => onProgress?.(progressOf(this.file.meter, this.size)));
  }
}

/**
 * As `summarize`, for a file, on several threads. The result, the errors and their order are those
 * of one thread, and the callbacks run on the calling one. A pipe, and an encoding other than UTF-8,
 * are read on one thread. If the file is moved, replaced or truncated meanwhile, the result is still
 * that of the whole original file, or `FILE_CHANGED` is thrown.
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
  const pinned = pinFile(path);
  checkSize(options.threads ?? 1, 1, 'threads');
  if (pinned.size <= HEAD_BYTES) return summarize(file(pinned), query, options);
  return (await new FileSummary(pinned, query, options).read()).finish();
}
