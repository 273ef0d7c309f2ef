import type { ByteRange } from '@bytestring/line-io/node';
import { parentPort, workerData } from 'node:worker_threads';
import { fleetingChunks, metered } from '../input.js';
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
parentPort!.postMessage(
  tally(
    metered(fleetingChunks(path, range), (bytes) => (progress[0] = bytes)),
    plan,
  ),
);
