// Hands a reading's items to a callback.
import { describe, invalidArgument } from '@bytestring/bytes-core/extend';
import type { Source, SourceSync } from '@bytestring/line-io';
import { Blocks, BlocksSync } from './blocks.js';
import type { Reading, Run } from './runs.js';

/** Takes a record or a row, and the line on which it starts, from 1. */
export type RecordCallback<T> = (record: T, line: number) => unknown;

function watching<T>(fn: RecordCallback<T>, signal: AbortSignal | undefined): RecordCallback<T> {
  if (typeof fn !== 'function') throw invalidArgument('fn', 'a function', fn);
  if (!signal) return fn;
  return (item, line) => {
    signal.throwIfAborted();
    return fn(item, line);
  };
}

function deliver<T>({ block, from, to, itemAt }: Run<T>, fn: RecordCallback<T>): void {
  const { firstLine } = block;
  const { rowLines } = block.workspace;
  for (let row = from; row < to; row++) fn(itemAt(row), firstLine + rowLines[row]!);
}

/** Stops at the first call that gives a promise, and gives that with the rest of the run. */
function deliverUntilPromise<T>(
  run: Run<T>,
  fn: RecordCallback<T>,
): readonly [unknown, Run<T>] | undefined {
  const { block, from, to, itemAt } = run;
  const { firstLine } = block;
  const { rowLines } = block.workspace;
  for (let row = from; row < to; row++) {
    const result = fn(itemAt(row), firstLine + rowLines[row]!);
    if (typeof result === 'object' && result !== null && 'then' in result)
      return [result, { block, from: row + 1, to, itemAt }];
  }
  return undefined;
}

export function forEachSync<T>(
  source: SourceSync,
  reading: Reading<T>,
  fn: RecordCallback<T>,
): number {
  if (describe(fn) === 'AsyncFunction')
    throw invalidArgument('fn', 'a function that does not await (or drop "Sync")', fn);
  const call = watching(fn, reading.parser.dialect.signal);
  let count = 0;
  for (const block of new BlocksSync(source, reading.parser)) {
    for (const run of reading.runsOf(block)) {
      deliver(run, call);
      count += run.to - run.from;
    }
  }
  return count;
}

export async function forEach<T>(
  source: Source,
  reading: Reading<T>,
  fn: RecordCallback<T>,
): Promise<number> {
  const call = watching(fn, reading.parser.dialect.signal);
  let count = 0;
  for await (const block of new Blocks(source, reading.parser)) {
    for (let run of reading.runsOf(block)) {
      count += run.to - run.from;
      for (let paused; (paused = deliverUntilPromise(run, call)); run = paused[1]) await paused[0];
    }
  }
  return count;
}
