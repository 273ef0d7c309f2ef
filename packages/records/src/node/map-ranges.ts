import { ByteStringError, type ErrorCode } from '@bytestring/bytes-core';
import {
  checkOptions,
  describe,
  invalidArgument,
  type OptionNames,
  runtimeGlobal,
} from '@bytestring/bytes-core/extend';
import { abortable } from '@bytestring/line-io/extend';
import { type Path, pinFile, type PinnedFile } from '@bytestring/line-io/node';
import { pathToFileURL } from 'node:url';
import type { Worker } from 'node:worker_threads';
import { isError } from '../built-ins.js';
import { FILE_START, type Start } from '../scan/format.js';
import { FULL_BACKEND } from '../scan/backend.js';
import { DIALECT_OPTIONS } from '../scan/options.js';
import { DetectingParser } from '../detect/parser.js';
import { errorOf } from '../errors.js';
import { checkDialect, formatOf } from '../formats/choice.js';
import { withFormatAsData } from '../formats/list.js';
import { newProgressCounter } from './progress.js';
import { type TaskResponse, type TaskRequest, runTask } from './range-task.js';
import { RangeReader } from './range-reader.js';
import { syntaxIn, Pacer, startWorker, type ThreadOptions, threadsFor } from './threads.js';

const CALLBACKS = ['onInvalid', 'onHeader', 'onProgress', 'mapHeader'] as const;
/** By default, no range is shorter than this. A task is assumed to cost far more than reading its range. */
const DEFAULT_MIN_RANGE_SIZE = 16 * 1024 * 1024;
/** This many bytes are enough to see a byte order mark. */
const HEAD_BYTES = 4;

/** The options of `mapRanges`. Callbacks cannot be sent to other threads, so the module must set its own. */
export interface RangeOptions extends Omit<
  ThreadOptions,
  'onInvalid' | 'onHeader' | 'onProgress' | 'mapHeader'
> {
  /** Each task receives a clone of this as its third argument. */
  readonly data?: unknown;
}

const isUrl = (value: unknown): value is URL => describe(value) === 'URL';

function restoreError(error: unknown, properties: Record<string, unknown>): Error {
  if (!isError(error)) return error as Error;
  const { message, stack, cause } = error;
  const own =
    properties.name === 'ByteStringError'
      ? new ByteStringError(
          properties.code as ErrorCode,
          message,
          cause === undefined ? {} : { cause },
        )
      : error;
  return Object.assign(own, { stack }, properties);
}

function resultOf(worker: Worker): Promise<unknown> {
  const result = new Promise((resolve, reject) => {
    worker
      .once('message', (response: TaskResponse) =>
        'result' in response
          ? resolve(response.result)
          : reject(restoreError(response.error, response.properties)),
      )
      .on('error', reject)
      .once('exit', (code) => {
        const message = `A task's thread exited with code ${code} before the task finished.`;
        reject(new ByteStringError('CLOSED', message));
      });
  });
  // Prevents an unhandled rejection, since a result is awaited only after the results before it.
  result.catch(() => undefined);
  return result;
}

/**
 * Calls `assign` with each range as soon as its end is known. A task may have side effects, so the
 * boundaries cannot be guessed. Instead the file is scanned from its start, which is far quicker than
 * converting it.
 */
function* findRanges(
  reader: RangeReader,
  size: number,
  count: number,
  assign: (start: Start, end: number) => void,
): Generator<void> {
  let start = FILE_START;
  for (let i = 1; i < count; i++) {
    yield* reader.readTo(Math.floor((size * i) / count));
    // The reader may have stopped between a CR and an LF.
    if (!reader.parser.resumePoint) yield* reader.readTo(reader.position + 1);
    const next = reader.parser.resumePoint;
    if (!next || next.offset === start.offset) continue;
    assign(start, next.offset);
    start = next;
  }
  assign(start, Infinity);
}

/**
 * Splits a file into ranges of whole records, and runs a module's default export, a `RangeTask`, on each
 * range in its own thread. Returns the results in the file's order, or throws the error of the earliest
 * range that failed.
 *
 * A small file, a pipe, or a file in an encoding other than UTF-8 is read as one range, on the calling
 * thread. Throws `FILE_CHANGED` if the file is moved, replaced or truncated before a range has been read.
 */
export async function mapRanges<Result = unknown>(
  path: Path | PinnedFile,
  module: URL | string,
  options: RangeOptions = {},
): Promise<Result[]> {
  const names: OptionNames<RangeOptions> = { ...DIALECT_OPTIONS, threads: true, data: true };
  const { threads: requested, data, ...given } = checkOptions(options, names, 'mapRanges');
  const { signal } = given;
  checkDialect(given);
  const callback = CALLBACKS.find((name) => (given as ThreadOptions)[name] !== undefined);
  if (callback)
    throw invalidArgument('mapRanges', 'no callback (the module can set its own)', callback);
  const shared = {
    module: String(isUrl(module) || module.startsWith('file:') ? module : pathToFileURL(module)),
    pinned: pinFile(path),
    data,
  };
  const { size } = shared.pinned;
  const threads = threadsFor(size, requested, size / DEFAULT_MIN_RANGE_SIZE);

  const parser = new DetectingParser(FULL_BACKEND, formatOf(given), given, {
    wanted: [],
    dictionaries: 0,
  });
  const reader = new RangeReader(
    { pinned: shared.pinned, progressCounter: newProgressCounter() },
    parser,
    0,
    ({ problems }) => {
      for (const problem of problems.values())
        if (problem.isFatal) throw errorOf(problem.located());
    },
  );
  const workers: Worker[] = [];
  const pacer = new Pacer(signal);
  try {
    if (threads > 1) await pacer.run(reader.readTo(HEAD_BYTES));
    if (threads === 1 || parser.decoder.transcodes) {
      const whole = {
        ...shared,
        start: FILE_START,
        end: Infinity,
        dialect: given,
        data: runtimeGlobal('structuredClone')(data),
      };
      return [(await abortable(runTask(whole), signal)) as Result];
    }

    while (workers.length < threads) workers.push(startWorker('range-worker'));
    const results = workers.map(resultOf);
    const dialect = withFormatAsData(syntaxIn(given));
    let assigned = 0;
    const assign = (start: Start, end: number): void =>
      workers[assigned++]!.postMessage({ ...shared, start, end, dialect } satisfies TaskRequest);
    await pacer.run(findRanges(reader, size, threads, assign));

    const inOrder = [];
    for (const result of results.slice(0, assigned)) inOrder.push(await abortable(result, signal));
    return inOrder as Result[];
  } finally {
    parser.close();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
