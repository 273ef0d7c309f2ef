// Code that `summarizeFile` and `mapRanges` share.
import { checkSize, runtimeGlobal } from '@bytestring/bytes-core/extend';
import { throwIfAborted } from '@bytestring/line-io/extend';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Dialect, DialectCallbacks, DialectSyntax } from '../dialect.js';

/** A dialect, and how many threads may read the file. */
export interface ThreadOptions extends Dialect {
  /**
   * The maximum number of threads. By default, it depends on how much work the file is expected to be, up
   * to the number of cores.
   */
  readonly threads?: number | undefined;
}

/** No thread gets fewer bytes than this, even if more threads are requested. */
export const MIN_BYTES_PER_THREAD = 256 * 1024;
/**
 * Starting and warming up a thread pays off only if it has this many bytes to read. See the `command/stats`
 * benchmarks.
 */
export const THREAD_COST = 135_000_000;
const MAX_THREADS = 256;
/** The calling thread reads synchronously, but yields to the event loop this often. */
const TIME_SLICE_MS = 10;

/**
 * Returns the number of threads to use. `worthwhile` is how many threads the work would keep busy for
 * longer than they take to start.
 */
export function threadsFor(
  size: number,
  requested: number | undefined,
  worthwhile: number,
): number {
  const max =
    requested === undefined
      ? Math.min(worthwhile, worthwhile < 2 ? 1 : availableParallelism())
      : Math.min(size / MIN_BYTES_PER_THREAD, checkSize(requested, 1, 'threads'));
  return Math.max(Math.floor(Math.min(max, MAX_THREADS)), 1);
}

/** Returns the options that can be sent to another thread. Only UTF-8 input is ever divided into ranges. */
export function syntaxIn(dialect: Dialect): DialectSyntax {
  const callbacks: Record<keyof DialectCallbacks, undefined> = {
    mapHeader: undefined,
    onInvalid: undefined,
    onHeader: undefined,
    onProgress: undefined,
    signal: undefined,
  };
  return { ...dialect, ...callbacks, encoding: undefined };
}

/** The time in milliseconds. It avoids `performance`, which takes several milliseconds to load. */
const now = (): number => 1000 * process.uptime();

export function startWorker(script: 'summary-worker' | 'range-worker'): Worker {
  // The workers are CommonJS, because Node loads that in half the time.
  return new Worker(new URL(`${script}.cjs`, import.meta.url));
}

/** Lets a thread that reads synchronously yield to its event loop, and report its progress, regularly. */
export class Pacer {
  private sliceEnd = now() + TIME_SLICE_MS;

  constructor(
    private readonly signal: AbortSignal | undefined,
    /** Reports the progress so far. */
    readonly report: () => void = () => undefined,
  ) {}

  /** Called after each step of the work. Returns a promise to wait for, if it is time to yield. */
  step(): Promise<void> | undefined {
    this.report();
    throwIfAborted(this.signal);
    if (now() < this.sliceEnd) return undefined;
    return new Promise((resolve) => runtimeGlobal('setImmediate')(resolve)).then(() => {
      this.sliceEnd = now() + TIME_SLICE_MS;
      throwIfAborted(this.signal);
    });
  }

  /** Runs `steps` to the end. */
  async run<T>(steps: Generator<void, T>): Promise<T> {
    try {
      throwIfAborted(this.signal);
      for (;;) {
        const step = steps.next();
        if (step.done) return step.value;
        const pause = this.step();
        if (pause) await pause;
      }
    } finally {
      steps.return(undefined as T);
    }
  }
}
