import { workerData } from 'node:worker_threads';
import { withFormatRestored } from '../formats/list.js';
import { sendLastMessage } from './last-message.js';
import { type Job, readParts } from './parts.js';

/**
 * The body of a worker thread of `summarizeFile`. Only a program that bundles this package needs it.
 * `summarizeFile` starts the file `summary-worker.cjs` in the folder of the bundle, so build one there that
 * calls this function. Without that file, the calling thread does all the work.
 */
export function runSummaryWorker(): void {
  const { job, thread } = workerData as { job: Job; thread: number };
  const steps = readParts({ ...job, dialect: withFormatRestored(job.dialect) }, thread);
  let step;
  do step = steps.next();
  while (!step.done);
  sendLastMessage(step.value);
}
