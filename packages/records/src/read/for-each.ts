// Passes each item of a pipeline to a callback.
import { describe, invalidArgument } from '@bytestring/bytes-core/extend';
import type { Source, SourceSync } from '@bytestring/line-io';
import { throwIfAborted } from '@bytestring/line-io/extend';
import type { RecordCallback } from './assembler.js';
import { Blocks, BlocksSync } from './blocks.js';
import type { Pipeline } from './runs.js';

function withAbortCheck<T>(
  fn: RecordCallback<T>,
  signal: AbortSignal | undefined,
): RecordCallback<T> {
  if (typeof fn !== 'function') throw invalidArgument('fn', 'a function', fn);
  if (!signal) return fn;
  return (item, line) => {
    throwIfAborted(signal);
    return fn(item, line);
  };
}

export function forEachSync<T>(
  source: SourceSync,
  pipeline: Pipeline<T>,
  fn: RecordCallback<T>,
): number {
  if (describe(fn) === 'AsyncFunction')
    throw invalidArgument('fn', 'a synchronous function (or use the version without "Sync")', fn);
  const call = withAbortCheck(fn, pipeline.parser.dialect.signal);
  let count = 0;
  for (const block of new BlocksSync(source, pipeline.parser)) {
    for (const run of pipeline.runsOf(block)) {
      run.deliver(run.from, call);
      count += run.to - run.from;
    }
  }
  return count;
}

export async function forEach<T>(
  source: Source,
  pipeline: Pipeline<T>,
  fn: RecordCallback<T>,
): Promise<number> {
  const call = withAbortCheck(fn, pipeline.parser.dialect.signal);
  let count = 0;
  let pending: unknown;
  const isPromise = (result: unknown): boolean => {
    if (typeof result !== 'object' || result === null || !('then' in result)) return false;
    pending = result;
    return true;
  };
  for await (const block of new Blocks(source, pipeline.parser)) {
    for (const run of pipeline.runsOf(block)) {
      count += run.to - run.from;
      for (let row = run.from; row < run.to; pending = undefined) {
        row = run.deliver(row, call, isPromise);
        if (pending) await (pending as PromiseLike<unknown>);
      }
    }
  }
  return count;
}
