import { abortable } from '@bytestring/line-io/extend';
import type { Worker } from 'node:worker_threads';
import type { Dialect } from '../dialect.js';
import { withFormatAsData } from '../formats/list.js';
import { CALLING_THREAD } from './claims.js';
import { startWorker } from './threads.js';

/**
 * The workers of one job. If one fails or cannot start, the calling thread does its work, and so encounters any real
 * error itself.
 */
export class SummaryWorkers<Part> {
  private readonly workers: { thread: number; worker: Worker; parts: Promise<Part[]> }[] = [];

  /** Starts workers until there are `threads`, with the calling thread. A worker takes about 50 ms to load. */
  start(threads: number): void {
    try {
      for (let thread = CALLING_THREAD + this.workers.length + 1; thread <= threads; thread++) {
        const worker = startWorker('summary-worker');
        const parts = new Promise<Part[]>((resolve) => {
          const giveUp = (): void => resolve([]);
          worker.once('message', resolve).on('error', giveUp).once('exit', giveUp);
        });
        this.workers.push({ thread, worker, parts });
      }
    } catch {
      // The threads that have started share the work.
    }
  }

  /** Has `threads` threads work on the job, with the calling thread. */
  assign(job: { readonly dialect: Dialect }, threads: number): void {
    this.start(threads);
    const plain = { ...job, dialect: withFormatAsData(job.dialect) };
    for (const { thread, worker } of this.workers.slice(0, threads - 1))
      worker.postMessage({ job: plain, thread });
  }

  /** Returns the parts of the workers that are among `owners`. One that has claimed nothing is not waited for. */
  async parts(owners: Int32Array, signal: AbortSignal | undefined): Promise<Part[]> {
    const busy = this.workers.filter(({ thread }) => owners.includes(thread));
    return (await abortable(Promise.all(busy.map(({ parts }) => parts)), signal)).flat();
  }

  stop(): void {
    for (const { worker } of this.workers) void worker.terminate();
  }
}
