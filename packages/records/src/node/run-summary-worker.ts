import { parentPort } from 'node:worker_threads';
import { withFormatRestored } from '../formats/list.js';
import { sendLastMessage } from './last-message.js';
import { type ListJob, readListParts } from './list-parts.js';
import { type Job, readParts } from './parts.js';
import { Pacer } from './threads.js';

/**
 * The body of a worker thread of `summarizeFile`. Only a program that bundles this package needs it.
 * `summarizeFile` starts the file `summary-worker.cjs` in the folder of the bundle, so build one there that
 * calls this function. Without that file, the calling thread does all the work.
 */
export function runSummaryWorker(): void {
  parentPort!.once('message', ({ job, thread }: { job: Job | ListJob; thread: number }) => {
    const dialect = withFormatRestored(job.dialect);
    const pacer = new Pacer(undefined);
    void (
      'paths' in job
        ? readListParts({ ...job, dialect }, thread, pacer)
        : pacer.run(readParts({ ...job, dialect }, thread))
    ).then(sendLastMessage);
  });
}
