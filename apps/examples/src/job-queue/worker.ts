// worker.ts PORT runs the jobs of flow.ts from a local Redis, and prints the name and path of each that it starts.
import { Worker } from 'bullmq';
import { processJob, QUEUE, type Task } from './flow.js';

/** The job of a worker that has died goes to another after about this long. */
const LOCK_MS = 5000;

const connection = { host: '127.0.0.1', port: Number(process.argv[2]) };
new Worker<Task, string>(QUEUE, processJob, {
  connection,
  lockDuration: LOCK_MS,
  stalledInterval: LOCK_MS,
})
  .on('active', ({ name, data }) => console.log(name, name === 'file' ? data.path : ''))
  .on('error', console.error);
