import { type GroupCount, groupsOf, mergeSummaries, type Summary } from '@bytestring/records';
import { MissingFieldError, DataError, UsageError, isUserFacing } from '../errors.js';
import { checkConditions } from '../input/conditions.js';
import { dialectFromFlags } from '../input/options.js';
import { printNotice } from '../output/terminal.js';
import { filePrefixer, quoted } from '../output/wording.js';
import { chartOf, MAX_EMPTY_BUCKETS } from './chart.js';
import { type Outcome, summarizeOne } from './one-file.js';
import {
  checkStatistics,
  withImpliedOptions,
  repeatedFlagNotices,
  requestOf,
  type StatsOptions,
} from './options.js';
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
    const unit = parts.find((part) => part.unit)?.unit;
    if (unit && summary.unit && summary.unit !== unit)
      throw new DataError(
        `The values in this file are in ${quoted(summary.unit)}, but those of an earlier file are in ${quoted(unit)}.`,
      );
    parts.push(summary);
    const size = parts.reduce((sum, part) => sum + part.size, 0);
    if (this.mergesEarly && size > 2 * parts[0]!.size) this.parts = [this.summary];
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

/** A column that is chosen by number may have a different name, and meaning, in another file. */
function nameMismatchNotices({ names }: Outcome, first: Outcome): string[] {
  return names.flatMap((name, i) => {
    const earlier = first.names[i];
    return name && earlier && name.toLowerCase() !== earlier.toLowerCase()
      ? [
          `${quoted(name)} is in the position where the first file has ${quoted(earlier)}. If these are different columns, specify the column by name.`,
        ]
      : [];
  });
}

export async function stats(files: readonly string[], flags: StatsOptions): Promise<void> {
  const options = withImpliedOptions(flags);
  checkConditions(options);
  const asked = requestOf(options);
  checkStatistics(asked, options);
  const given = { ...(await dialectFromFlags(options)), trim: true };
  const notices = repeatedFlagNotices(options);
  const merger = new SummaryMerger(options.percentiles === undefined);
  let first: Outcome | undefined;
  let absent: MissingFieldError | undefined;

  for (const path of files.length > 0 ? files : ['-']) {
    const inFile = filePrefixer(path, files);
    try {
      const request = first?.request ?? asked;
      const outcome = await summarizeOne({
        path,
        request,
        isRequestFinal: Boolean(first),
        given,
        options,
      });
      if (!outcome) {
        notices.push(inFile('The file is empty.'));
        continue;
      }
      first ??= outcome;
      merger.add(outcome.summary);
      notices.push(...[...outcome.notices, ...nameMismatchNotices(outcome, first)].map(inFile));
    } catch (error) {
      if (isUserFacing(error)) error.message = inFile(error.message);
      if (!(error instanceof MissingFieldError)) throw error;
      absent ??= error;
      notices.push(`${error.message} The file is skipped.`);
    }
  }
  if (absent && !first) throw absent;

  const name = [...asked.by, asked.value].find((column) => typeof column === 'string');
  if (!first && name)
    throw new UsageError(`The file is empty, so no column is named ${quoted(name)}.`);
  const { request = asked, names = [], timeName = 'time' } = first ?? {};
  const summary = merger.summary as Summary<Row>;
  const { sort, reverse, top, chart, every, percentiles = [] } = options;
  // An empty summary may lack the statistic to sort by.
  const ordered =
    summary.size === 0
      ? []
      : groupsOf(summary, { sort, reverse, top, emptyBuckets: chart ? MAX_EMPTY_BUCKETS : 0 });
  // The groups are iterated several times, so they are kept in an array unless there are too many.
  const groups =
    Math.min(summary.size, top ?? Infinity) <= MAX_CACHED_GROUPS ? [...ordered] : ordered;
  const hasValues = request.value !== undefined && !options.count;
  if (hasValues && (groups !== ordered || hasInfiniteSum(summary))) checkSums(groups);
  // Notices are printed after everything that can fail, so that a failed run prints only its error.
  notices.forEach(printNotice);
  const hasKeys = options.by !== undefined || request.by.length === 0 || every !== undefined;
  const keyNames = request.by.map(
    (column, i) => names[i] ?? (typeof column === 'string' ? column : `key${i + 1}`),
  );
  const statistics = statisticsOf(hasValues, percentiles);
  const columns = {
    keyNames: hasKeys ? [...(every ? [timeName] : []), ...keyNames] : undefined,
    statistics,
  };
  await print(
    groups,
    columns,
    options.format,
    chart ? chartOf(groups, statistics, options) : undefined,
  );
}
