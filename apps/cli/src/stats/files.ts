import { decompressed } from '@bytestring/line-io';
import type { Dialect, RecordError, Summary } from '@bytestring/records';
import { type FileInput, summarizeFile } from '@bytestring/records/node';
import { statSync } from 'node:fs';
import { adviceFor, badRowError, sentences } from '../input/advice.js';
import { unwrapped } from '../input/container.js';
import { openInput } from '../input/open.js';
import { explained, type Table, titleNotices } from '../input/table.js';
import { withProgress } from '../output/progress.js';
import type { Row } from './figures.js';
import type { StatsOptions } from './options.js';
import type { Question } from './query.js';
import { textColumnError } from './suggestion.js';

interface Task {
  readonly question: Question;
  /** The parts of the dialect that the flags specify. */
  readonly given: Dialect;
  readonly options: StatsOptions;
}

/** Returns the size of all the files, unless one is a pipe. */
function totalSize(first: Table, rest: readonly string[]): number | undefined {
  const sizeOf = (path: string): number => {
    const stats = path === '-' ? undefined : statSync(path);
    return stats?.isFile() ? stats.size : NaN;
  };
  return rest.reduce((sum, path) => sum + sizeOf(path), first.input.size ?? NaN) || undefined;
}

/** Summarizes `first`, which has been opened, and the files after it. It adds what was left out to `notices`. */
export async function summarizeAll(
  first: Table,
  rest: readonly string[],
  { question: { query, figures }, given, options }: Task,
  notices: string[],
): Promise<Summary<Row>> {
  const { name, source, dialect, columns } = first;
  const { regular } = first.input;
  const isList = name !== undefined;
  const own = regular?.size && !options.container ? regular : { source, dialect, name };
  const others = rest.map((path): FileInput =>
    path === '-' || options.container
      ? { source: unwrapped(decompressed(openInput(path).source), path, options), name: path }
      : path,
  );
  if (!isList || own !== regular) notices.push(...titleNotices(first));

  const onInvalid = (error: RecordError): void => {
    const path = regular?.path ?? name ?? '-';
    throw (
      (error.file === name ? textColumnError(error, figures, columns, path, options) : undefined) ??
      badRowError(error, dialect)
    );
  };
  const extent = {
    get size() {
      return totalSize(first, rest);
    },
  };
  const summary = await withProgress(extent, (onBytes) =>
    summarizeFile(isList ? [own, ...others] : own, query, {
      ...(isList ? { ...given, sniff: true } : dialect),
      onInvalid,
      onProgress: ({ bytes }) => onBytes(bytes),
      threads: options.threads,
    }),
  ).catch(async (error: unknown) => {
    throw await explained(error, [first]);
  });
  const skipped = summary.notices.find(({ option }) => option === 'onInvalid');
  for (const notice of summary.notices)
    notices.push(
      sentences(notice.message, notice === skipped && adviceFor(summary.invalid!.first, dialect)),
    );
  return summary as Summary<Row>;
}
