import { ByteStringError, type ErrorCode } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { abortable } from '@bytestring/line-io/extend';
import { type Path, pinFile, type PinnedFile } from '@bytestring/line-io/node';
import { pathToFileURL } from 'node:url';
import type { Worker } from 'node:worker_threads';
import { FILE_START, type Start } from '../core/format.js';
import { Parser } from '../core/parser.js';
import { errorOf } from '../errors.js';
import { checkDialect, formatOf } from '../formats/choice.js';
import { withFormatAsData } from '../formats/list.js';
import { newMeter } from './meter.js';
import { type Answer, type Assignment, runTask } from './range-task.js';
import { Stretch } from './stretch.js';
import {
  portable,
  runPolitely,
  startWorker,
  type ThreadOptions,
  threadsFor,
} from './threads.js';

const CALLBACKS = ['onInvalid', 'onHeader', 'onProgress', 'mapHeader'] as const;
/** By default no range is shorter. A task is taken to cost far more than the reading. */
const WORTHWHILE_BYTES = 16 * 1024 * 1024;
/** Enough to learn the encoding. */
const HEAD_BYTES = 4;

/** Options of `mapRanges`. Callbacks cannot cross threads, so the module sets its own. */
export interface RangeOptions extends Omit<
  ThreadOptions,
  'onInvalid' | 'onHeader' | 'onProgress' | 'mapHeader'
> {
  /** A clone of this is each task's third argument. */
  readonly data?: unknown;
}

function revived(error: unknown, properties: Record<string, unknown>): Error {
  if (!(error instanceof Error)) return error as Error;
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
      .once('message', (answer: Answer) =>
        'result' in answer
          ? resolve(answer.result)
          : reject(revived(answer.error, answer.properties)),
      )
      .on('error', reject)
      .once('exit', (code) => {
        const message = `A task's thread ended with code ${code} before the task did.`;
        reject(new ByteStringError('CLOSED', message));
      });
  });
  // One that fails is awaited only after those before it.
  result.catch(() => undefined);
  return result;
}

/**
 * Gives `assign` each range as soon as its end is known. A task may have effects, so no range rests on
 * a guess: the file is scanned from its start, which is far quicker than converting it.
 */
function* findRanges(
  stretch: Stretch,
  size: number,
  count: number,
  assign: (start: Start, end: number) => void,
): Generator<void> {
  let start = FILE_START;
  for (let i = 1; i < count; i++) {
    yield* stretch.readTo(Math.floor((size * i) / count));
    // It may have stopped between a CR and an LF.
    if (!stretch.parser.handover) yield* stretch.readTo(stretch.position + 1);
    const next = stretch.parser.handover;
    if (!next || next.offset === start.offset) continue;
    assign(start, next.offset);
    start = next;
  }
  assign(start, Infinity);
}

/**
 * Cuts a file into ranges of whole records, and runs a module's default export, a `RangeTask`, on
 * each in a thread of its own. It gives the results in the file's order, or throws the first range's
 * error. A small file, a pipe, and an encoding other than UTF-8 are one range, on the calling thread.
 * If the file is moved, replaced or truncated before a range has been read, that throws `FILE_CHANGED`.
 */
export async function mapRanges<Result = unknown>(
  path: Path | PinnedFile,
  module: URL | string,
  options: RangeOptions = {},
): Promise<Result[]> {
  const { threads: requested, data, ...given } = options;
  const { signal } = given;
  checkDialect(given);
  const callback = CALLBACKS.find((name) => (given as ThreadOptions)[name] !== undefined);
  if (callback)
    throw invalidArgument('mapRanges', 'no callback (the module can set its own)', callback);
  const shared = {
    module: String(
      module instanceof URL || module.startsWith('file:') ? module : pathToFileURL(module),
    ),
    pinned: pinFile(path),
    data,
  };
  const { size } = shared.pinned;
  const threads = threadsFor(size, requested, size / WORTHWHILE_BYTES);

  const parser = new Parser(formatOf(given), given, { wanted: [], dictionaries: 0 });
  const stretch = new Stretch(
    { pinned: shared.pinned, meter: newMeter() },
    parser,
    0,
    ({ problems }) => {
      for (const problem of problems.values())
        if (problem.isFatal) throw errorOf(problem.located());
    },
  );
  const workers: Worker[] = [];
  try {
    if (threads > 1) await runPolitely(stretch.readTo(HEAD_BYTES), signal);
    if (threads === 1 || parser.decoder.transcodes) {
      const whole = {
        ...shared,
        start: FILE_START,
        end: Infinity,
        dialect: given,
        data: structuredClone(data),
      };
      return [(await abortable(runTask(whole), signal)) as Result];
    }

    while (workers.length < threads) workers.push(startWorker('range-worker'));
    const results = workers.map(resultOf);
    const dialect = withFormatAsData(portable(given, parser.decoder.isStated));
    let assigned = 0;
    const assign = (start: Start, end: number): void =>
      workers[assigned++]!.postMessage({ ...shared, start, end, dialect } satisfies Assignment);
    await runPolitely(findRanges(stretch, size, threads, assign), signal);

    const inOrder = [];
    for (const result of results.slice(0, assigned))
      inOrder.push(await abortable(result, signal));
    return inOrder as Result[];
  } finally {
    parser.close();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
