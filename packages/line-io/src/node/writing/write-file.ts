import type { ByteString } from '@bytestring/bytes-core';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { ByteQueue } from '../../byte-queue.js';
import { SourceReader, type SourceReaderSync } from '../../sources/source-reader.js';
import { isChunk, isSyncSource, type Source } from '../../sources/source.js';
import { abortable, throwIfAborted } from '../../async/abort.js';
import {
  openOutput,
  openOutputSync,
  type Output,
  type OutputSync,
  prepareOutput,
} from '../../writer/output.js';
import { nodePath, type Path } from '../paths.js';
import type { Destination } from './destination.js';
import { inPlace } from './in-place.js';
import { isBeingRead } from './open-reads.js';
import { replacement } from './replacement.js';
import { run, runSync, type Steps, syncOrAsync } from './steps.js';
import { asText } from './temporary.js';

/** Options of `writeFile`. */
export interface WriteFileOptions {
  /**
   * `true` writes a temporary file and renames it, so that the old content stays intact until the new
   * content is complete. The mode is kept, as are the owner and group where permitted, and a symbolic link
   * is followed. The folder must be writable, and other hard links keep the old content.
   *
   * If unset, a temporary file is still used when lazy or chunked output replaces existing content, because
   * the output may be read from the file itself. It is also used for any output to a file that the program
   * is still reading. If a rename would fail or lose metadata or hard links, the temporary file is copied
   * over the file instead.
   *
   * `false` always writes in place. If the output then reads the file, the call throws `FILE_CHANGED` and
   * restores the old content from a backup.
   */
  readonly atomic?: boolean | undefined;
  /** Stops writing and throws the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

interface Job extends WriteFileOptions {
  readonly path: Path;
  readonly output: Source;
  readonly appends: boolean;
}

const KIB = 1024;
const MIB = 1024 * KIB;

/** Returns how many bytes to buffer for one write. Another process can append only between two writes. */
function blockSizeFor({ output, appends }: Job): number {
  if (!appends || !isSyncSource(output)) return 64 * KIB;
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

function* transfer(
  chunks: SourceReader | SourceReaderSync,
  destination: Destination,
  job: Job,
): Steps {
  const { signal } = job;
  const blockSize = blockSizeFor(job);
  const max = Math.max(blockSize, MIB);
  const block = new ByteQueue();
  const add = (chunk: ByteString | undefined): boolean => {
    throwIfAborted(signal);
    if (!chunk) return true;
    destination.noteOutput?.();
    block.append(chunk);
    return false;
  };
  /** `gatherSync` and `gather` fill the block, and return whether the output has ended. */
  const gatherSync = (): boolean => {
    while (block.length < blockSize) if (add((chunks as SourceReaderSync).next(max))) return true;
    return false;
  };
  const gather = async (): Promise<boolean> => {
    while (block.length < blockSize)
      if (add(await (chunks as SourceReader).next(signal, max))) return true;
    return false;
  };

  const compute = (): boolean | Promise<boolean> =>
    chunks instanceof SourceReader ? gather() : gatherSync();
  const watched = (): boolean | Promise<boolean> => destination.guard?.watch(compute) ?? compute();
  for (let isLast = false; !isLast;) {
    isLast = (yield* syncOrAsync(watched, watched)) as boolean;
    yield* destination.write(block.take(), isLast);
  }
}

function* writing(chunks: SourceReader | SourceReaderSync, job: Job): Steps {
  throwIfAborted(job.signal);
  const destination = yield* destinationFor(job);
  try {
    yield* transfer(chunks, destination, job);
  } catch (error) {
    if (destination.undo) yield* destination.undo();
    throw error;
  } finally {
    destination.close();
  }
}

/** For each path, the latest write whose output is synchronous. */
const lastWrites = /* @__PURE__ */ new Map<string, Promise<unknown>>();

/**
 * Runs the writes to one path in order. Asynchronous output is not queued, because it could be waiting for
 * a later write, which would deadlock.
 */
function runInOrder(job: Job, action: () => Promise<void>): Promise<void> {
  if (!isSyncSource(job.output)) return action();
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
  const chunks = isSyncSource(output) ? openOutputSync(output) : openOutput(output);
  try {
    await runInOrder(job, () => run(writing(chunks, job)));
  } catch (error) {
    await chunks.closeAfterError();
    throw error;
  }
  await chunks.close();
}

function writeSync(job: Job): void {
  const chunks = openOutputSync(job.output);
  try {
    runSync(writing(chunks, job));
  } catch (error) {
    chunks.closeAfterError();
    throw error;
  }
  chunks.close();
}

/**
 * Replaces a file's content with bytes, a string as UTF-8, a `Builder`, the content of a `ByteWriter`, or
 * any other source, in constant memory.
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
    output: prepareOutput(output, 'writeFile'),
    appends: false,
    atomic: options.atomic,
    signal: options.signal,
  });
}

/**
 * The synchronous version of `writeFile`.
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
    output: prepareOutput(output, 'writeFileSync'),
    appends: false,
    atomic: options.atomic,
    signal: options.signal,
  });
}

/**
 * Appends `output` to a file, and creates the file if necessary. Overlapping calls are written in order and
 * are not interleaved, unless their output is asynchronous. Another process's output cannot be interleaved
 * with up to 1 GiB of bytes or an array of chunks, or with up to 16 MiB of a `Builder` or lazy bytes.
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
  await write({ path, output: prepareOutput(output, 'appendFile'), appends: true, signal });
}

/**
 * The synchronous version of `appendFile`.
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
  writeSync({ path, output: prepareOutput(output, 'appendFileSync'), appends: true, signal });
}
