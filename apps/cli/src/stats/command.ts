import { type GroupCount, groupsOf, mergeSummaries, type Summary } from '@bytestring/records';
import { MissingFieldError, UsageError, isUserFacing } from '../errors.js';
import { checkConditions } from '../input/conditions.js';
import { openInput } from '../input/open.js';
import { dialectFromFlags } from '../input/options.js';
import { withTable } from '../input/table.js';
import { printNotice } from '../output/terminal.js';
import { filePrefixer, quoted } from '../output/wording.js';
import { chartOf, MAX_EMPTY_BUCKETS } from './chart.js';
import { summarizeOne } from './one-file.js';
import { checkFlags, checkStatistics, type StatsOptions } from './options.js';
import { namesQuery, type Question, questionOf } from './query.js';
import { checkSums, statisticsOf, print, type Row } from './output.js';

const MAX_CACHED_GROUPS = 50_000;

/**
 * Combines the summaries of several files. They are merged whenever the later ones together have more
 * groups than the first, which bounds both time and memory.
 */
class SummaryMerger {
  private parts: Summary<GroupCount>[] = [];

  /** `mergesEarly` is false for summaries that keep every value, because merging does not shrink them. */
  constructor(private readonly mergesEarly: boolean) {}

  add(summary: Summary<GroupCount>): void {
    const { parts } = this;
    // Another unit may be an error, which should name this file.
    const hasOtherUnit = parts.some(({ unit }) => unit !== summary.unit);
    parts.push(summary);
    const size = parts.reduce((sum, part) => sum + part.size, 0);
    if (hasOtherUnit || (this.mergesEarly && size > 2 * parts[0]!.size))
      this.parts = [this.summary];
  }

  get isEmpty(): boolean {
    return this.parts.length === 0;
  }

  get summary(): Summary<GroupCount> {
    return this.parts.length === 1 ? this.parts[0]! : mergeSummaries(this.parts);
  }
}

/** Checks only the largest and smallest sums, which is faster than listing every group. */
const hasInfiniteSum = (summary: Summary<Row>): boolean =>
  [false, true].some((reverse) =>
    [...groupsOf(summary, { sort: 'sum', reverse, top: 1 })].some(
      ({ sum }) => !Number.isFinite(sum),
    ),
  );

export async function stats(files: readonly string[], options: StatsOptions): Promise<void> {
  checkFlags(options);
  checkConditions(options);
  const given = await dialectFromFlags(options);
  const notices: string[] = [];
  const merger = new SummaryMerger(options.percentiles === undefined);
  let question = undefined as Question | undefined;
  let absent: MissingFieldError | undefined;

  for (const path of files.length > 0 ? files : ['-']) {
    const inFile = filePrefixer(path, files);
    try {
      const outcome = await withTable(
        openInput(path),
        given,
        question?.query ?? namesQuery(options),
        (table) => {
          question ??= questionOf(table, options);
          checkStatistics(question.query, options);
          return summarizeOne(table, question.query, path, options);
        },
      );
      if (outcome) merger.add(outcome.summary);
      notices.push(...(outcome?.notices ?? ['The file is empty.']).map(inFile));
    } catch (error) {
      if (isUserFacing(error)) error.message = inFile(error.message);
      if (!(error instanceof MissingFieldError)) throw error;
      absent ??= error;
      notices.push(`${error.message} The file is skipped.`);
    }
  }
  if (absent && merger.isEmpty) throw absent;

  const name = [...(options.by ?? []), options.value].find((column) => typeof column === 'string');
  if (!question && name)
    throw new UsageError(`The file is empty, so the header with ${quoted(name)} is missing.`);
  const { query, keyNames } = question ?? { query: { value: 1 }, keyNames: ['key'] };
  const summary = merger.summary as Summary<Row>;
  const { sort, reverse, top, chart, percentiles = [] } = options;
  // An empty summary may lack the statistic to sort by.
  const ordered =
    summary.size === 0
      ? []
      : groupsOf(summary, { sort, reverse, top, emptyBuckets: chart ? MAX_EMPTY_BUCKETS : 0 });
  // The groups are iterated several times, so they are kept in an array unless there are too many.
  const groups =
    Math.min(summary.size, top ?? Infinity) <= MAX_CACHED_GROUPS ? [...ordered] : ordered;
  const hasValues = query.value !== undefined && !options.count;
  if (hasValues && (groups !== ordered || hasInfiniteSum(summary))) checkSums(groups);
  // Notices are printed after everything that can fail, so that a failed run prints only its error.
  notices.forEach(printNotice);
  const statistics = statisticsOf(hasValues, percentiles);
  await print(
    groups,
    { keyNames, statistics },
    options.format,
    chart ? chartOf(groups, statistics, options) : undefined,
  );
}
