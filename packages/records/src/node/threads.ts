// What the ways to use threads share.
import { checkSize } from '@bytestring/bytes-core/extend';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Dialect } from '../dialect.js';

/** A dialect, and how many threads may read the file. */
export interface ThreadOptions extends Dialect {
  /** At most so many. By default there are as many as the work repays, up to the number of cores. */
  readonly threads?: number | undefined;
}

/** No thread gets less than this, even on request. */
export const SMALLEST_SHARE = 256 * 1024;
const MOST_THREADS = 256;
/** The calling thread reads without waiting, but lets other work run this often. */
const TURN_MS = 10;

/** `worthwhile` is how many threads the work would keep busy for longer than they take to start. */
export function threadsFor(
  size: number,
  requested: number | undefined,
  worthwhile: number,
): number {
  const most =
    requested === undefined
      ? Math.min(worthwhile, worthwhile < 2 ? 1 : availableParallelism())
      : Math.min(size / SMALLEST_SHARE, checkSize(requested, 1, 'threads'));
  return Math.max(Math.floor(Math.min(most, MOST_THREADS)), 1);
}

/** The options that can cross threads. Only UTF-8 is ever divided. */
export function portable(options: ThreadOptions, isStated: boolean): Dialect {
  const { delimiter, quote, escape, header, comment, skipLines, trim, missing } = options;
  const { decimal, grouping, ragged, format, maxRecordLength, skipEmptyRows, where } = options;
  return {
    ...{ delimiter, quote, escape, header, comment, skipLines, trim, missing },
    ...{ decimal, grouping, ragged, format, maxRecordLength, skipEmptyRows, where },
    encoding: isStated ? 'utf-8' : undefined,
  };
}

/** In milliseconds. The first use of `performance` would take several to load it. */
const now = (): number => 1000 * process.uptime();

export function startWorker(
  script: 'summary-worker' | 'range-worker',
  workerData?: unknown,
): Worker {
  // As CommonJS, because Node loads that in half the time.
  return new Worker(new URL(`${script}.cjs`, import.meta.url), { workerData });
}

/** Runs `steps` to their end, without holding up the event loop. */
export async function runPolitely<T>(
  steps: Generator<void, T>,
  signal: AbortSignal | undefined,
  afterStep?: () => void,
): Promise<T> {
  try {
    for (let turnEnds = now() + TURN_MS; ;) {
      signal?.throwIfAborted();
      const step = steps.next();
      if (step.done) return step.value;
      afterStep?.();
      if (now() < turnEnds) continue;
      await new Promise((resolve) => setImmediate(resolve));
      turnEnds = now() + TURN_MS;
    }
  } finally {
    steps.return(undefined as T);
  }
}
