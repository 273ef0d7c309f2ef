import { type GroupCount, groupsOf, mergeSummaries, type Summary } from '@bytestring/records';
import { AbsentField, BadData, BadUsage, isForUser } from '../errors.js';
import { checkConditions } from '../input/conditions.js';
import { knownDialect } from '../input/options.js';
import { printNotice } from '../output/terminal.js';
import { aboutFile, quoted } from '../output/wording.js';
import { chartOf, LONGEST_GAP } from './chart.js';
import { type Outcome, summarizeOne } from './one-file.js';
import {
  checkFigures,
  completed,
  noticesOfRepeats,
  requestOf,
  type StatsOptions,
} from './options.js';
import { checkSums, figuresOf, print, type Row } from './output.js';

const MOST_KEPT_GROUPS = 50_000;

/** Merges summaries once the later ones outweigh the first, which bounds both time and memory. */
class Total {
  private parts: Summary<GroupCount>[] = [];

  /** Summaries that keep every value do not shrink when they are merged. */
  constructor(private readonly mergesEarly: boolean) {}

  add(summary: Summary<GroupCount>): void {
    const { parts } = this;
    const unit = parts.find((part) => part.unit)?.unit;
    if (unit && summary.unit && summary.unit !== unit)
      throw new BadData(
        `Its values are in ${quoted(summary.unit)}, but those of an earlier file are in ${quoted(unit)}.`,
      );
    parts.push(summary);
    const size = parts.reduce((sum, part) => sum + part.size, 0);
    if (this.mergesEarly && size > 2 * parts[0]!.size) this.parts = [this.summary];
  }

  get summary(): Summary<GroupCount> {
    return this.parts.length === 1 ? this.parts[0]! : mergeSummaries(this.parts);
  }
}

/** It is quicker than listing every group. */
const hasInfiniteSum = (summary: Summary<Row>): boolean =>
  [false, true].some((reverse) =>
    [...groupsOf(summary, { sort: 'sum', reverse, top: 1 })].some(
      ({ sum }) => !Number.isFinite(sum),
    ),
  );

/** Columns that are asked for by number may be other ones in another file. */
function noticesOfOtherNames({ names }: Outcome, first: Outcome): string[] {
  return names.flatMap((name, i) => {
    const earlier = first.names[i];
    return name && earlier && name.toLowerCase() !== earlier.toLowerCase()
      ? [
          `${quoted(name)} stands where the first file has ${quoted(earlier)}. If they differ, give the column by name.`,
        ]
      : [];
  });
}

export async function stats(files: readonly string[], flags: StatsOptions): Promise<void> {
  const options = completed(flags);
  checkConditions(options);
  const asked = requestOf(options);
  checkFigures(asked, options);
  const given = { ...(await knownDialect(options)), trim: true };
  const notices = noticesOfRepeats(options);
  const total = new Total(options.percentiles === undefined);
  let first: Outcome | undefined;
  let absent: AbsentField | undefined;

  for (const path of files.length > 0 ? files : ['-']) {
    const inFile = aboutFile(path, files);
    try {
      const request = first?.request ?? asked;
      const outcome = await summarizeOne({
        path,
        request,
        isSettled: Boolean(first),
        given,
        options,
      });
      if (!outcome) {
        notices.push(inFile('The file is empty.'));
        continue;
      }
      first ??= outcome;
      total.add(outcome.summary);
      notices.push(...[...outcome.notices, ...noticesOfOtherNames(outcome, first)].map(inFile));
    } catch (error) {
      if (isForUser(error)) error.message = inFile(error.message);
      if (!(error instanceof AbsentField)) throw error;
      absent ??= error;
      notices.push(`${error.message} The file is left out.`);
    }
  }
  if (absent && !first) throw absent;

  const name = [...asked.by, asked.value].find((column) => typeof column === 'string');
  if (!first && name)
    throw new BadUsage(`The file is empty, so no column is named ${quoted(name)}.`);
  const { request = asked, names = [], timeName = 'time' } = first ?? {};
  const summary = total.summary as Summary<Row>;
  const { sort, reverse, top, chart, every, percentiles = [] } = options;
  // An empty summary may lack the figure to sort by.
  const ordered =
    summary.size === 0
      ? []
      : groupsOf(summary, { sort, reverse, top, emptyBuckets: chart ? LONGEST_GAP : 0 });
  // The groups are listed several times, so a modest number of them is made only once.
  const groups =
    Math.min(summary.size, top ?? Infinity) <= MOST_KEPT_GROUPS ? [...ordered] : ordered;
  const hasValues = request.value !== undefined && !options.count;
  if (hasValues && (groups !== ordered || hasInfiniteSum(summary))) checkSums(groups);
  // The notices come after all that can fail, so that a run that fails prints one message.
  notices.forEach(printNotice);
  const hasKeys = options.by !== undefined || request.by.length === 0 || every !== undefined;
  const keyNames = request.by.map(
    (column, i) => names[i] ?? (typeof column === 'string' ? column : `key${i + 1}`),
  );
  const figures = figuresOf(hasValues, percentiles);
  const shape = {
    keyNames: hasKeys ? [...(every ? [timeName] : []), ...keyNames] : undefined,
    figures,
  };
  await print(groups, shape, options.format, chart ? chartOf(groups, figures, options) : undefined);
}
