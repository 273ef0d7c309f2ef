import { type ByteRange, file } from '@bytestring/line-io/node';
import { parentPort, workerData } from 'node:worker_threads';
import type { Plan } from './options.js';
import { tally } from './tally.js';

export interface Task {
  readonly path: string;
  readonly range: ByteRange;
  readonly plan: Plan;
  /** One shared number: how many bytes have been read. */
  readonly progress: Float64Array;
}

const { path, range, plan, progress } = workerData as Task;
parentPort!.postMessage(tally(file(path, range), plan, (bytes) => (progress[0] = bytes)));
