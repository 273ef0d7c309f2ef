// Counts the rows that a summary leaves out, as plain data that can be sent between threads.
import type { Field } from '../column.js';
import type { Block } from '../scan/block.js';
import type { RecordError } from '../dialect.js';
import { type BadRow, columnName, type Notice, plural } from '../errors.js';
import type { Options } from '../scan/options.js';

/** Why a line was left out: it has no value, no key or no time, or it is a total. */
type OmissionReason = 'value' | 'key' | 'time' | 'total';

/** The bad rows that a summary has left out. */
export interface InvalidRows {
  readonly count: number;
  /** Details of the first bad row, as its `RecordError` would have them. */
  readonly first: Pick<RecordError, 'code' | 'line' | 'problem' | 'option'>;
}

interface Tally {
  count: number;
  readonly firstLine: number;
}

export interface Omissions {
  readonly rows: Partial<Record<OmissionReason, Tally>>;
  /** The missing values that were left out of the aggregates of their column only. */
  readonly values: Map<Field, Tally>;
  invalid?: InvalidRows | undefined;
}

export const noOmissions = (): Omissions => ({ rows: {}, values: new Map() });

export function omit(
  omissions: Omissions,
  reason: OmissionReason,
  line: number,
  count: number,
): void {
  (omissions.rows[reason] ??= { count: 0, firstLine: line }).count += count;
}

export function omitValues(
  { values }: Omissions,
  column: Field,
  line: number,
  count: number,
): void {
  const { count: earlier = 0, firstLine = line } = values.get(column) ?? {};
  values.set(column, { count: earlier + count, firstLine });
}

/**
 * Counts the skippable bad rows of a block and removes their problems, so that only the others are
 * reported.
 */
export function omitInvalid(omissions: Omissions, { problems }: Block): void {
  const others: [number, BadRow][] = [];
  let firstRow = Infinity;
  problems.forEach((problem, row) => {
    if (problem.isSkippable) firstRow = Math.min(firstRow, row);
    else others.push([row, problem]);
  });
  if (firstRow === Infinity) return;
  const { code, line, problem, option } = problems.get(firstRow)!.located();
  const first = { code, line, problem, ...(option && { option }) };
  omissions.invalid = addInvalid(omissions.invalid, {
    count: problems.size - others.length,
    first,
  });
  problems.clear();
  for (const [row, other] of others) problems.set(row, other);
}

export function addInvalid(
  all: InvalidRows | undefined,
  later: InvalidRows | undefined,
): InvalidRows | undefined {
  return all && later ? { count: all.count + later.count, first: all.first } : (all ?? later);
}

/** Merges in the omissions of a later part of the file, which starts after `linesBefore` lines. */
export function addOmissions(
  all: Omissions,
  { rows, values, invalid }: Omissions,
  linesBefore: number,
): void {
  for (const [reason, { count, firstLine }] of Object.entries(rows))
    omit(all, reason as OmissionReason, firstLine + linesBefore, count);
  for (const [column, { count, firstLine }] of values)
    omitValues(all, column, firstLine + linesBefore, count);
  const first = invalid && { ...invalid.first, line: invalid.first.line + linesBefore };
  if (first) all.invalid = addInvalid(all.invalid, { ...invalid, first });
}

function noticeOfInvalid({ count, first }: InvalidRows): Notice {
  const message = `Skipped ${plural(count, 'invalid row')}, first on line ${first.line}: ${first.problem}.`;
  return { option: 'onInvalid', message };
}

function noticesOfValues({ values }: Omissions): Notice[] {
  const inOrder = [...values].sort(
    ([a, x], [b, y]) => x.firstLine - y.firstLine || (String(a) < String(b) ? -1 : 1),
  );
  return inOrder.map(([column, { count, firstLine }]) => ({
    option: 'missing',
    message: `Skipped ${plural(count, 'missing value')} in the column ${columnName(column)}, first on line ${firstLine}.`,
  }));
}

export const countMissing = ({ rows: { value, key, time } }: Omissions): number =>
  (value?.count ?? 0) + (key?.count ?? 0) + (time?.count ?? 0);

export function noticesOfOmissions(omissions: Omissions, { missing }: Options): Notice[] {
  const notice = (
    reason: OmissionReason,
    noun: string,
    why: string,
    option?: Notice['option'],
  ): Notice[] => {
    const { count, firstLine } = omissions.rows[reason] ?? {};
    if (count === undefined) return [];
    const message = `Skipped ${plural(count, noun)} ${why}, first on line ${firstLine!}.`;
    return [{ ...(option && { option }), message }];
  };
  return [
    ...notice('key', 'row', 'without the key'),
    ...notice('time', 'row', 'without a time'),
    ...notice(
      'value',
      'row',
      `with an empty ${missing?.length === 0 ? '' : 'or missing '}value`,
      'missing',
    ),
    ...noticesOfValues(omissions),
    ...notice('total', 'row', 'with a total'),
    ...(omissions.invalid ? [noticeOfInvalid(omissions.invalid)] : []),
  ];
}
