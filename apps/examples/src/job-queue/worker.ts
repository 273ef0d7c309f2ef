// Usage: worker.ts PORT. Runs the jobs of flow.ts from a local Redis, and prints the name and path of
// each job as it starts.
import { Worker } from 'bullmq';
import { processJob, QUEUE, type Task } from './flow.js';

/** If a worker dies, its job is given to another worker after about this long. */
const LOCK_MS = 5000;

const connection = { host: '127.0.0.1', port: Number(process.argv[2]) };
new Worker<Task, string>(QUEUE, processJob, {
  connection,
  lockDuration: LOCK_MS,
  stalledInterval: LOCK_MS,
})
  .on('active', ({ name, data }) => console.log(name, name === 'file' ? data.path : ''))
  .on('error', console.error);
