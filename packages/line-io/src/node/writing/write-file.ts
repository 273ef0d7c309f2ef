import type { ByteString } from '@bytestring/bytes-core';
import { checkOptions, type OptionNames } from '@bytestring/bytes-core/extend';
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
import type { FileOutput } from './file-output.js';
import { openFileOutput, type OutputMode } from './open-output.js';
import { run, runSync, type Steps, syncOrAsync } from './steps.js';
import { asText } from './temporary.js';

/** Options of `writeFile`. */
export interface WriteFileOptions {
  /**
   * By default, the output goes to a temporary file, which replaces the file once it is complete. `false`
   * empties the file at once, and writes it in place.
   */
  readonly atomic?: boolean | undefined;
  /** Stops writing and throws the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

const WRITE_OPTIONS: OptionNames<WriteFileOptions> = { atomic: true, signal: true };
const APPEND_OPTIONS: OptionNames<Pick<WriteFileOptions, 'signal'>> = { signal: true };

interface Job extends OutputMode {
  readonly path: Path;
  readonly output: Source;
}

function writeJob(path: Path, output: Output, options: WriteFileOptions, caller: string): Job {
  const { atomic, signal } = checkOptions(options, WRITE_OPTIONS, caller);
  return { path, output: prepareOutput(output, caller), atomic, signal };
}

function appendJob(path: Path, output: Output, options: WriteFileOptions, caller: string): Job {
  const { signal } = checkOptions(options, APPEND_OPTIONS, caller);
  return { path, output: prepareOutput(output, caller), append: true, signal };
}

const KIB = 1024;
const MIB = 1024 * KIB;

/** Returns how many bytes to buffer for one write. Another process can append only between two writes. */
function blockSizeFor({ output, append }: Job): number {
  if (!append || !isSyncSource(output)) return 64 * KIB;
  return isChunk(output) || Array.isArray(output) ? 1024 * MIB : 16 * MIB;
}

function* transfer(
  chunks: SourceReader | SourceReaderSync,
  destination: FileOutput,
  job: Job,
): Steps {
  const { signal } = job;
  const blockSize = blockSizeFor(job);
  const max = Math.max(blockSize, MIB);
  const block = new ByteQueue();
  const add = (chunk: ByteString | undefined): boolean => {
    throwIfAborted(signal);
    if (!chunk) return true;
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
  for (let isLast = false; !isLast;) {
    isLast = (yield* syncOrAsync(compute, compute)) as boolean;
    yield* destination.write(block.take());
  }
}

function* writing(chunks: SourceReader | SourceReaderSync, job: Job): Steps {
  throwIfAborted(job.signal);
  const destination = yield* openFileOutput(job.path, job);
  try {
    yield* transfer(chunks, destination, job);
    destination.keep?.();
    if (destination.commit) yield* destination.commit();
  } finally {
    destination.release();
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
 * any other source, in constant memory. The output may be read from the file itself. If anything fails, the
 * file is unchanged.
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
  await write(writeJob(path, output, options, 'writeFile'));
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
  writeSync(writeJob(path, output, options, 'writeFileSync'));
}

/**
 * Appends `output` to a file, and creates the file if necessary. A call that fails removes what it has
 * appended, unless something else has been appended since.
 *
 * Overlapping calls are written in order and are not interleaved, unless their output is asynchronous.
 * Another process's output cannot be interleaved with up to 1 GiB of bytes or an array of chunks, or with
 * up to 16 MiB of a `Builder` or lazy bytes.
 *
 * @example
 * await Promise.all([appendFile('jobs.log', 'done\n'), appendFile('jobs.log', 'done\n')]);
 * String(await readFile('jobs.log')); // => 'done\ndone\n'
 */
export async function appendFile(
  path: Path,
  output: Output,
  options: Pick<WriteFileOptions, 'signal'> = {},
): Promise<void> {
  await write(appendJob(path, output, options, 'appendFile'));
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
  options: Pick<WriteFileOptions, 'signal'> = {},
): void {
  writeSync(appendJob(path, output, options, 'appendFileSync'));
}
