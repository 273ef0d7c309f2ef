import { workerData } from 'node:worker_threads';
import { sendLastMessage } from './last-message.js';
import { type Job, readParts } from './parts.js';

const { job, thread } = workerData as { job: Job; thread: number };
const steps = readParts(job, thread);
let step;
do step = steps.next();
while (!step.done);
sendLastMessage(step.value);
