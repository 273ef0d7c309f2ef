// Summarizes many log files on many machines: a BullMQ job for each file, and a parent job that merges them.
import { file } from '@bytestring/line-io/node';
import {
  decodeSummary,
  encodeSummary,
  jsonLines,
  mergeSummaries,
  type Query,
  summarize,
  type Summary,
} from '@bytestring/records';
import { FlowProducer, type Job, QueueEvents } from 'bullmq';

export const QUEUE = 'summaries';

export interface Redis {
  readonly host: string;
  readonly port: number;
}

/** A query is plain data, so it can be stored in the job. The merge job has no data. */
export type Task = { readonly path: string; readonly query: Query } | Record<string, never>;

// A job's result is stored as JSON, so the bytes are encoded as base64.
const toResult = (summary: Parameters<typeof encodeSummary>[0]): string =>
  Buffer.from(encodeSummary(summary)).toString('base64');
const fromResult = (result: string): Summary => decodeSummary(Buffer.from(result, 'base64'));

/** A job has no side effects, so a job that runs twice is still counted once. */
export async function processJob(job: Job<Task, string>): Promise<string> {
  if (job.name === 'file')
    return toResult(await summarize(file(job.data.path), job.data.query, jsonLines));
  return toResult(
    mergeSummaries(Object.values(await job.getChildrenValues<string>()).map(fromResult)),
  );
}

/** Every worker must be able to read the paths. If one file fails, the whole flow fails. */
export async function summarizeOnWorkers(
  connection: Redis,
  paths: readonly string[],
  query: Query,
): Promise<Summary> {
  const producer = new FlowProducer({ connection });
  const events = new QueueEvents(QUEUE, { connection });
  try {
    await events.waitUntilReady();
    const children = paths.map((path) => ({
      name: 'file',
      queueName: QUEUE,
      data: { path, query },
      opts: { failParentOnFailure: true },
    }));
    const { job } = await producer.add({ name: 'merge', queueName: QUEUE, data: {}, children });
    return fromResult((await job.waitUntilFinished(events)) as string);
  } finally {
    await Promise.all([producer.close(), events.close()]);
  }
}
