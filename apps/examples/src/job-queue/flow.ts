// Summarizes many log files on many machines: a BullMQ job for each file, and a parent job that merges them.
//
// A summary can take many megabytes, and BullMQ would keep a job's result both in the job and in the queue's
// events. So the jobs return nothing, and the summaries of a flow go into one hash, which is deleted at the end.
import { file } from '@bytestring/line-io/node';
import {
  decodeSummary,
  encodeSummary,
  jsonLines,
  mergeSummaries,
  type Query,
  summarize,
  type SummaryOf,
} from '@bytestring/records';
import { FlowProducer, type Job, type JobNode, Queue, QueueEvents } from 'bullmq';
import { Redis } from 'ioredis';
import { randomUUID } from 'node:crypto';

export const QUEUE = 'summaries';
/** The field of the hash that the parent job writes. */
const MERGED = 'merged';
/** What a caller that died has left behind is removed after this many seconds. */
const MAX_AGE = 24 * 3600;

export interface Address {
  readonly host: string;
  readonly port: number;
}

/** A query is plain data that survives JSON, so it can be stored in the job. */
export type Task = { readonly hash: string } & (
  { readonly path: string; readonly query: Query } | { readonly children: readonly string[] }
);

/** Each job writes only its own field, so a job that runs twice is still counted once. */
export async function processJob(redis: Redis, { id, data }: Job<Task>): Promise<void> {
  const { hash } = data;
  const [field, summary] =
    'path' in data
      ? [id!, await summarize(file(data.path), data.query, jsonLines)]
      : [
          MERGED,
          mergeSummaries(
            (await redis.hmgetBuffer(hash, ...data.children)).map((bytes) => decodeSummary(bytes!)),
          ),
        ];
  await redis
    .multi()
    .hset(hash, field, Buffer.from(encodeSummary(summary)))
    .expire(hash, MAX_AGE)
    .exec();
}

/** A parent's own error says only that a child failed. */
async function failureOf(
  queue: Queue<Task>,
  { children = [] }: JobNode,
  cause: unknown,
): Promise<unknown> {
  for (const { job } of children) {
    const { data, failedReason } = (await queue.getJob(job.id!)) ?? {};
    if (failedReason && data && 'path' in data)
      return new Error(`${data.path}: ${failedReason}`, { cause });
  }
  return cause;
}

/** Every worker must be able to read the paths. If one file fails, the whole flow fails with its error. */
export async function summarizeOnWorkers<const Q extends Query>(
  connection: Address,
  paths: readonly [string, ...string[]],
  query: Q,
): Promise<SummaryOf<Q>> {
  const flow = randomUUID();
  const hash = `${QUEUE}:${flow}`;
  const children = paths.map((path, i) => ({
    name: 'file',
    queueName: QUEUE,
    data: { hash, path, query },
    opts: {
      jobId: `${flow}-${i}`,
      failParentOnFailure: true,
      removeOnComplete: true,
      removeOnFail: { age: MAX_AGE },
    },
  }));
  const redis = new Redis(connection);
  const producer = new FlowProducer({ connection });
  const queue = new Queue<Task>(QUEUE, { connection });
  const events = new QueueEvents(QUEUE, { connection });
  try {
    await events.waitUntilReady();
    const tree = await producer.add({
      name: 'merge',
      queueName: QUEUE,
      data: { hash, children: children.map(({ opts }) => opts.jobId) },
      opts: { jobId: flow, removeOnComplete: { age: MAX_AGE }, removeOnFail: { age: MAX_AGE } },
      children,
    });
    await tree.job.waitUntilFinished(events).catch(async (error: unknown) => {
      throw await failureOf(queue, tree, error);
    });
    return decodeSummary((await redis.hgetBuffer(hash, MERGED))!);
  } finally {
    // A job that is still running cannot be removed now. It is removed when it ends, and its summary expires.
    for (const id of [...children.map(({ opts }) => opts.jobId), flow])
      await queue.remove(id, { removeChildren: false });
    await redis.del(hash);
    await Promise.all([producer.close(), queue.close(), events.close(), redis.quit()]);
  }
}
