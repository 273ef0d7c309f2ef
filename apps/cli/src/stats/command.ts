import { empty } from '@bytestring/bytes-core';
import { groupsOf, type SniffOptions, summarizeSync, type Summary } from '@bytestring/records';
import { DataError } from '../errors.js';
import { checkConditions } from '../input/conditions.js';
import { openInput } from '../input/open.js';
import { dialectFromFlags } from '../input/options.js';
import { openTable, type Table } from '../input/table.js';
import { printNotice } from '../output/terminal.js';
import { quoted, withName } from '../output/wording.js';
import { chartOf, MAX_EMPTY_BUCKETS } from './chart.js';
import { type Figure, figureIn, type Row } from './figures.js';
import { summarizeAll } from './files.js';
import { checkFlags, type StatsOptions } from './options.js';
import { print } from './output.js';
import { namesQuery, type Question, questionOf, questionOfEmpty } from './query.js';

const MAX_CACHED_GROUPS = 50_000;

/** Throws if a sum has overflowed, and so cannot be printed. */
function checkSum(groups: Iterable<Row>, sum: Figure): void {
  for (const group of groups) {
    if (Number.isFinite(figureIn(group, sum) ?? 0)) continue;
    const which = group.keys.length > 0 ? ` for ${group.keys.map(quoted).join(', ')}` : '';
    throw new DataError(`The ${sum.name}${which} is too large for a 64-bit floating-point number.`);
  }
}

/** Checks only the largest and smallest sums, which is faster than listing every group. */
const hasInfinite = (summary: Summary<Row>, sum: Figure): boolean =>
  [false, true].some((reverse) =>
    [...groupsOf(summary, { sort: sum.name, reverse, top: 1 })].some(
      (group) => !Number.isFinite(figureIn(group, sum) ?? 0),
    ),
  );

/** Returns the groups to print, which can be iterated more than once. */
function groupsToPrint(
  summary: Summary<Row>,
  question: Question,
  { reverse, top }: StatsOptions,
): Iterable<Row> {
  const { sort, chart, figures } = question;
  const emptyBuckets = chart ? MAX_EMPTY_BUCKETS : 0;
  const ordered = groupsOf(summary, { sort: sort?.name, reverse, top, emptyBuckets });
  const areFew = Math.min(summary.size, top ?? Infinity) <= MAX_CACHED_GROUPS;
  const groups = areFew ? [...ordered] : ordered;
  for (const figure of figures)
    if (figure.statistic === 'sum' && (areFew || hasInfinite(summary, figure)))
      checkSum(groups, figure);
  return groups;
}

/** Returns the first file that is not empty, which gives the flags their meaning, and the paths after it. */
async function findFirst(
  paths: readonly string[],
  given: SniffOptions,
  options: StatsOptions,
  notices: string[],
): Promise<readonly [Table | undefined, string[]]> {
  for (const [i, path] of paths.entries()) {
    const name = paths.length > 1 ? path : undefined;
    const table = await openTable(openInput(path), name, given, options);
    if (table) return [table, paths.slice(i + 1)];
    notices.push(withName('The file is empty.', name));
  }
  return [undefined, []];
}

export async function stats(files: readonly string[], options: StatsOptions): Promise<void> {
  checkFlags(options);
  checkConditions(options);
  const given = await dialectFromFlags(options);
  const notices: string[] = [];
  const paths = files.length > 0 ? files : ['-'];
  const [first, rest] = await findFirst(
    paths,
    { ...given, query: namesQuery(options) },
    options,
    notices,
  );
  const question = first ? questionOf(first, options) : questionOfEmpty(options);
  const summary = first
    ? await summarizeAll(first, rest, { question, given, options }, notices)
    : (summarizeSync(empty, question.query, { header: false }) as Summary<Row>);
  const groups = groupsToPrint(summary, question, options);
  // Notices are printed after everything that can fail, so that a failed run prints only its error.
  notices.forEach(printNotice);
  await print(
    groups,
    question,
    options,
    question.chart && chartOf(groups, question.chart, options),
  );
}
