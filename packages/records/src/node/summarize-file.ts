import {
  checkChoice,
  checkOptions,
  checkSize,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { DIALECT_OPTIONS } from '../scan/options.js';
import { Aggregator } from '../summary/aggregator.js';
import type { Query } from '../summary/query.js';
import type { SummaryOf } from '../summary/summary-of.js';
import { addInputs } from './list.js';
import { entryOf, type FileInput } from './one-input.js';
import { newProgressCounter, progressOf } from './progress.js';
import { Pacer, type ThreadOptions } from './threads.js';

/** The options of `summarizeFile`. */
export interface SummarizeFileOptions extends ThreadOptions {
  /** Finds the format of each file as `sniff` does, so that it may be a log, JSON, or a table without a header. */
  readonly sniff?: boolean | undefined;
}

/**
 * Like `summarize`, but reads a file or a list of files on several threads, and decompresses them. The result, the
 * errors and their order are the same as on one thread, and callbacks run on the calling thread. If a file is moved,
 * replaced or truncated meanwhile, either the result is that of the whole original file, or `FILE_CHANGED` is thrown.
 *
 * Each file of a list has its own header and its own detection, and an error or a notice starts with its path. An
 * empty one is skipped. A source that has no path goes into the list as `{ source, name }`.
 *
 * @example
 * const dialect = { delimiter: ';', comment: '#' };
 * const summary = await summarizeFile('measurements.txt', { by: 0, value: 1 }, dialect);
 * summary.size; // => 4
 * const both = await summarizeFile(['measurements.txt', 'measurements.txt'], { by: 0 }, dialect);
 * both.size; // => 4
 */
export async function summarizeFile<const Q extends Query>(
  files: FileInput | readonly FileInput[],
  query: Q,
  options: SummarizeFileOptions = {},
): Promise<SummaryOf<Q>> {
  const names: OptionNames<SummarizeFileOptions> = {
    ...DIALECT_OPTIONS,
    threads: true,
    sniff: true,
  };
  const { threads, sniff = false, ...given } = checkOptions(options, names, 'summarizeFile');
  checkSize(threads ?? 1, 1, 'threads');
  const aggregator = new Aggregator(query, given);
  const entries = Array.isArray(files)
    ? (files as FileInput[]).map((input) => entryOf(input, true))
    : [entryOf(files as FileInput, false)];

  const { onProgress, signal } = given;
  const progressCounter = newProgressCounter();
  const size = entries.reduce((sum, entry) => sum + (entry.size || Infinity), 0);
  const lines = await addInputs(entries, {
    ...{ aggregator, threads, progressCounter },
    sequence: {},
    dialect: { ...given, onProgress: undefined },
    sniffs: checkChoice(sniff, [true, false], 'sniff'),
    pacer: new Pacer(signal, () => onProgress?.(progressOf(progressCounter, size))),
  });
  onProgress?.({ bytes: progressOf(progressCounter, size).bytes, lines });
  return aggregator.finish();
}
