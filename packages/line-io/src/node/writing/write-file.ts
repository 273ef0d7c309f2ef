import type { ByteString } from '@bytestring/bytes-core';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { ByteQueue } from '../../byte-queue.js';
import { Feed, type FeedSync } from '../../sources/feed.js';
import { isAtHand, isChunk, type Source } from '../../sources/source.js';
import { abortable } from '../../async/abort.js';
import { feedOf, feedOfSync, type Output, type OutputSync, prepared } from '../../writer/output.js';
import { nodePath, type Path } from '../paths.js';
import type { Destination } from './destination.js';
import { inPlace } from './in-place.js';
import { isBeingRead } from './open-reads.js';
import { replacement } from './replacement.js';
import { either, run, runSync, type Steps } from './steps.js';
import { asText } from './temporary.js';

/** Options of `writeFile`. */
export interface WriteFileOptions {
  /**
   * `true` writes a temporary file and renames it, so that the old content stays whole until the new is.
   * The mode is kept, with the owner and group where that is allowed, and a symbolic link is followed.
   * It needs a writable folder, and other hard links keep the old content.
   *
   * Left unset, lazy or chunked output that replaces content also goes to a temporary file first, since
   * it may be read from the file itself. That is copied in where a rename would fail or lose something.
   * The same goes for any output to a file that the program is still reading.
   *
   * `false` always writes in place. If the output then reads the file, it throws `FILE_CHANGED`, and
   * puts the old content back from a copy.
   */
  readonly atomic?: boolean | undefined;
  /** Stops the writing with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

interface Job extends WriteFileOptions {
  readonly path: Path;
  readonly output: Source;
  readonly appends: boolean;
}

const KIB = 1024;
const MIB = 1024 * KIB;

/** How much to gather for one write. Another process can only append between two of them. */
function blockSizeFor({ output, appends }: Job): number {
  if (!appends || !isAtHand(output)) return 64 * KIB;
  return isChunk(output) || Array.isArray(output) ? 1024 * MIB : 16 * MIB;
}

function destinationFor({ path: given, output, appends, atomic, signal }: Job): Steps<Destination> {
  const path = nodePath(given);
  const existing = statSync(path, { throwIfNoEntry: false });
  const request = { path, existing, isStreamed: !isChunk(output), signal };
  const mayBeRead = (): boolean =>
    request.isStreamed || isBeingRead(statSync(path, { bigint: true, throwIfNoEntry: false }));
  const replaces = !appends && (atomic ?? (Boolean(existing?.size) && mayBeRead()));
  return replaces ? replacement(request, atomic === true) : inPlace(request, appends);
}

function* transfer(feed: Feed | FeedSync, destination: Destination, job: Job): Steps {
  const { signal } = job;
  const blockSize = blockSizeFor(job);
  const most = Math.max(blockSize, MIB);
  const block = new ByteQueue();
  const add = (chunk: ByteString | undefined): boolean => {
    signal?.throwIfAborted();
    if (!chunk) return true;
    destination.noteOutput?.();
    block.append(chunk);
    return false;
  };
  /** Both tell whether the output has ended. */
  const gatherSync = (): boolean => {
    while (block.length < blockSize) if (add((feed as FeedSync).next(most))) return true;
    return false;
  };
  const gather = async (): Promise<boolean> => {
    while (block.length < blockSize) if (add(await (feed as Feed).next(signal, most))) return true;
    return false;
  };

  const compute = (): boolean | Promise<boolean> =>
    feed instanceof Feed ? gather() : gatherSync();
  const watched = (): boolean | Promise<boolean> => destination.guard?.watch(compute) ?? compute();
  for (let isLast = false; !isLast;) {
    isLast = (yield* either(watched, watched)) as boolean;
    yield* destination.write(block.take(), isLast);
  }
}

function* writing(feed: Feed | FeedSync, job: Job): Steps {
  job.signal?.throwIfAborted();
  const destination = yield* destinationFor(job);
  try {
    yield* transfer(feed, destination, job);
  } catch (error) {
    if (destination.undo) yield* destination.undo();
    throw error;
  } finally {
    destination.close();
  }
}

/** The last write to each path of output that is at hand. */
const lastWrites = /* @__PURE__ */ new Map<string, Promise<unknown>>();

/** Output that may stall takes no turn, since what it waits for could be a later write. */
function inTurn(job: Job, action: () => Promise<void>): Promise<void> {
  if (!isAtHand(job.output)) return action();
  const key = resolve(asText(nodePath(job.path)));
  const earlier = lastWrites.get(key);
  const result = earlier ? abortable(earlier, job.signal).then(action) : action();
  const last = Promise.allSettled([earlier, result]).then(() => {
    if (lastWrites.get(key) === last) lastWrites.delete(key);
  });
  lastWrites.set(key, last);
  return result;
}

async function write(job: Job): Promise<void> {
  const { output } = job;
  const feed = isAtHand(output) ? feedOfSync(output) : feedOf(output);
  try {
    await inTurn(job, () => run(writing(feed, job)));
  } catch (error) {
    await feed.abandon();
    throw error;
  }
  await feed.close();
}

function writeSync(job: Job): void {
  const feed = feedOfSync(job.output);
  try {
    runSync(writing(feed, job));
  } catch (error) {
    feed.abandon();
    throw error;
  }
  feed.close();
}

/**
 * Replaces a file's content with bytes, a string as UTF-8, a `Builder`, what a `ByteWriter` holds, or
 * any other source, in flat memory.
 *
 * @example
 * await writeFile('copy.csv', file('orders.csv'));
 * await readFile('copy.csv'); // => await readFile('orders.csv')
 */
export async function writeFile(
  path: Path,
  output: Output,
  options: WriteFileOptions = {},
): Promise<void> {
  await write({
    path,
    output: prepared(output, 'writeFile'),
    appends: false,
    atomic: options.atomic,
    signal: options.signal,
  });
}

/**
 * As `writeFile`, without a promise.
 *
 * @example
 * writeFileSync('note.txt', 'é\n');
 * readFileSync('note.txt'); // => hex('c3a90a')
 */
export function writeFileSync(
  path: Path,
  output: OutputSync,
  options: WriteFileOptions = {},
): void {
  writeSync({
    path,
    output: prepared(output, 'writeFileSync'),
    appends: false,
    atomic: options.atomic,
    signal: options.signal,
  });
}

/**
 * Adds `output` to the end of a file, which is created if need be. Overlapping calls land whole and in
 * order, unless their output is asynchronous. Other processes' output cannot come into bytes or an array
 * of up to 1 GiB, or into 16 MiB of a `Builder` or lazy bytes.
 *
 * @example
 * await Promise.all([appendFile('jobs.log', 'done\n'), appendFile('jobs.log', 'done\n')]);
 * String(await readFile('jobs.log')); // => 'done\ndone\n'
 */
export async function appendFile(
  path: Path,
  output: Output,
  { signal }: Pick<WriteFileOptions, 'signal'> = {},
): Promise<void> {
  await write({ path, output: prepared(output, 'appendFile'), appends: true, signal });
}

/**
 * As `appendFile`, without a promise.
 *
 * @example
 * for (const step of ['start\n', 'stop\n']) appendFileSync('steps.log', step);
 * String(readFileSync('steps.log')); // => 'start\nstop\n'
 */
export function appendFileSync(
  path: Path,
  output: OutputSync,
  { signal }: Pick<WriteFileOptions, 'signal'> = {},
): void {
  writeSync({ path, output: prepared(output, 'appendFileSync'), appends: true, signal });
}
