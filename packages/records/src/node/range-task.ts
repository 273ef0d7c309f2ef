// Runs the user's module on one range, on whichever thread.
import { type ByteSource, file, type PinnedFile } from '@bytestring/line-io/node';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import type { Start } from '../core/format.js';
import type { Dialect } from '../dialect.js';
import { startingAt } from '../consumers/reading/sources.js';

/**
 * The default export of a module for `mapRanges`. Give `source` itself to any reader of records: it
 * knows the file's header and its own first line. The result must survive `structuredClone`.
 */
export type RangeTask<Result = unknown, Data = unknown> = (
  source: ByteSource,
  dialect: Dialect,
  data: Data,
) => Result | Promise<Result>;

export interface Assignment {
  readonly module: string;
  readonly pinned: PinnedFile;
  readonly start: Start;
  readonly end: number;
  readonly dialect: Dialect;
  readonly data: unknown;
}

/** What a worker answers. Cloning drops an error's own properties, so they travel beside it. */
export type Answer =
  | { readonly result: unknown }
  | { readonly error: unknown; readonly properties: Record<string, unknown> };

export async function runTask({
  module,
  pinned,
  start,
  end,
  dialect,
  data,
}: Assignment): Promise<unknown> {
  const { default: task } = (await import(module)) as { default?: RangeTask };
  if (typeof task !== 'function')
    throw invalidArgument('mapRanges', 'a module whose default export is a function', module);
  return task(startingAt(file(pinned, { start: start.offset, end }), start), dialect, data);
}
