import { type ByteRange, splitFile } from '@bytestring/line-io/node';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { fleetingChunks, metered } from '../input.js';
import type { Plan } from './options.js';
import type { Part } from './part.js';
import { tally } from './tally.js';
import type { Task } from './worker.js';

/** A worker takes about as long to start as this many bytes take to read. */
const HEAD_START_BYTES = 20 * 1024 * 1024;
/** With less than this for each, more threads gain nothing. */
const WORTHWHILE_BYTES = 8 * 1024 * 1024;
/** More than the sample, so that the header is always in the first part. */
const SMALLEST_PART = 512 * 1024;
const PIECES_PER_THREAD = 32;
const PROGRESS_MS = 100;

export function threadsFor(size: number, requested: number | undefined): number {
  const most = Math.floor(size / (requested === undefined ? WORTHWHILE_BYTES : SMALLEST_PART));
  return Math.max(Math.min(requested ?? availableParallelism(), most), 1);
}

/** A range for each thread. The first is longer by what this thread reads while the others start. */
function rangesFor(path: string, size: number, threads: number): ByteRange[] {
  if (threads === 1) return [{ start: 0, end: Infinity }];
  const pieces = splitFile(path, threads * PIECES_PER_THREAD);
  const share = (size - Math.min(HEAD_START_BYTES, size / (2 * threads))) / threads;
  const cuts = Array.from(
    { length: threads - 1 },
    (_, i) => pieces.find(({ start }) => start >= size - share * (threads - 1 - i))?.start,
  );
  const starts = [...new Set([0, ...cuts])].filter((start) => start !== undefined);
  return starts.map((start, i) => ({ start, end: starts[i + 1] ?? Infinity }));
}

function start(task: Task): readonly [Worker, Promise<Part>] {
  const worker = new Worker(new URL('stats-worker.cjs', import.meta.url), { workerData: task });
  const part = new Promise<Part>((resolve, reject) =>
    worker.once('message', resolve).once('error', reject),
  );
  // A part after a failed one is never awaited.
  part.catch(() => undefined);
  return [worker, part];
}

/** Reads a file in parts, the first on this thread. The result stops at the first part that fails. */
export async function tallyInThreads(
  { path, size }: { path: string; size: number },
  bomLength: number,
  threads: number,
  plan: Plan,
  onBytes: (total: number) => void,
): Promise<Part[]> {
  const ranges = rangesFor(path, size, threads);
  const progress = new Float64Array(new SharedArrayBuffer(8 * ranges.length));
  const planFor = (index: number): Plan => (index === 0 ? plan : { ...plan, preamble: 0 });
  const showProgress = (): void => onBytes(progress.reduce((sum, bytes) => sum + bytes));
  const tallyHere = (index: number, end: number): Part =>
    tally(
      metered(
        fleetingChunks(path, { start: Math.max(ranges[index]!.start, bomLength), end }),
        (bytes) => {
          progress[index] = bytes;
          showProgress();
        },
      ),
      planFor(index),
    );

  const workers = ranges
    .slice(1)
    .map((range, i) =>
      start({ path, range, plan: planFor(i + 1), progress: progress.subarray(i + 1) }),
    );
  const timer = setInterval(showProgress, PROGRESS_MS);
  try {
    const parts: Part[] = [];
    for (const [index, { end }] of ranges.entries()) {
      const part = index === 0 ? tallyHere(0, end) : await workers[index - 1]![1];
      // A quoted field spans the cut, so the later parts are void, and the rest is read in one.
      if (part.inQuotes && index < workers.length) {
        progress.fill(0, index);
        return [...parts, tallyHere(index, Infinity)];
      }
      parts.push(part);
      if (part.failure) break;
    }
    return parts;
  } finally {
    clearInterval(timer);
    for (const [worker] of workers) void worker.terminate();
  }
}
