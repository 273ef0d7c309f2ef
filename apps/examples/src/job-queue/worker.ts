// Usage: worker.ts PORT. Runs the jobs of flow.ts from a local Redis, and prints the name and path of
// each job as it starts.
import { Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { processJob, QUEUE, type Task } from './flow.js';

/** If a worker dies, its job is given to another worker after about this long. */
const LOCK_MS = 5000;

const connection = { host: '127.0.0.1', port: Number(process.argv[2]) };
const redis = new Redis(connection);
new Worker<Task>(QUEUE, (job) => processJob(redis, job), {
  connection,
  lockDuration: LOCK_MS,
  stalledInterval: LOCK_MS,
})
  .on('active', ({ name, data }) => console.log(name, 'path' in data ? data.path : ''))
  .on('error', console.error);
