// Runs the user's module on one range, in a worker or on the calling thread.
import { type ByteSource, file, type PinnedFile } from '@bytestring/line-io/node';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import * as vm from 'node:vm';
import type { Start } from '../scan/format.js';
import type { Dialect } from '../dialect.js';
import { startingAt } from '../read/sources.js';
import { endOf } from './range-reader.js';

/**
 * The default export of a module for `mapRanges`. Pass `source` itself, unwrapped, to any reader of
 * records, because it carries the file's header and the number of its first line. The result must survive
 * `structuredClone`.
 */
export type RangeTask<Result = unknown, Data = unknown> = (
  source: ByteSource,
  dialect: Dialect,
  data: Data,
) => Result | Promise<Result>;

export interface TaskRequest {
  readonly module: string;
  readonly pinned: PinnedFile;
  readonly start: Start;
  readonly end: number;
  readonly dialect: Dialect;
  readonly data: unknown;
}

/** A worker's response. Cloning drops an error's own properties, so they are sent separately. */
export type TaskResponse =
  | { readonly result: unknown }
  | { readonly error: unknown; readonly properties: Record<string, unknown> };

/**
 * Code in a `vm` context, as under Jest, may be unable to call `import()`. The module is then loaded by
 * Node's own loader, as it is in a worker.
 */
async function importModule(url: string): Promise<unknown> {
  const canImport = await import('node:vm').then(
    () => true,
    () => false,
  );
  if (canImport) return import(url);
  const importInMainContext = vm.runInThisContext('(url) => import(url)', {
    importModuleDynamically: vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
  }) as typeof importModule;
  return importInMainContext(url);
}

export async function runTask({
  module,
  pinned,
  start,
  end,
  dialect,
  data,
}: TaskRequest): Promise<unknown> {
  const { default: task } = (await importModule(module)) as { default?: RangeTask };
  if (typeof task !== 'function')
    throw invalidArgument('mapRanges', 'a module whose default export is a function', module);
  const head = start.shape && file(pinned, { end: endOf(pinned) });
  return task(
    startingAt(file(pinned, { start: start.offset, end: Math.min(end, endOf(pinned)) }), {
      ...start,
      head,
    }),
    dialect,
    data,
  );
}
