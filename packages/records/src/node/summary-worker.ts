import { workerData } from 'node:worker_threads';
import { withFormatRestored } from '../formats/list.js';
import { sendLastMessage } from './last-message.js';
import { type Job, readParts } from './parts.js';

const { job, thread } = workerData as { job: Job; thread: number };
const steps = readParts({ ...job, dialect: withFormatRestored(job.dialect) }, thread);
let step;
do step = steps.next();
while (!step.done);
sendLastMessage(step.value);
