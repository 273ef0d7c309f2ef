// The rows that a summary leaves out, as plain data that can cross threads.
import { type Notice, plural } from '../../errors.js';
import type { Options } from '../../core/options.js';

/** A row without a value, one without a key, and a comment that would pass for a row. */
type Reason = 'value' | 'key' | 'comment';

export type Omissions = Partial<Record<Reason, { count: number; readonly firstLine: number }>>;

export function omit(omissions: Omissions, reason: Reason, line: number, count = 1): void {
  (omissions[reason] ??= { count: 0, firstLine: line }).count += count;
}

/** Adds those of a later part of the file, whose lines count from `linesBefore`. */
export function addOmissions(all: Omissions, later: Omissions, linesBefore: number): void {
  for (const [reason, { count, firstLine }] of Object.entries(later))
    omit(all, reason as Reason, firstLine + linesBefore, count);
}

export const countMissing = ({ value, key }: Omissions): number =>
  (value?.count ?? 0) + (key?.count ?? 0);

export function noticesOfOmissions(omissions: Omissions, { missing }: Options): Notice[] {
  const notice = (
    reason: Reason,
    noun: string,
    why: string,
    option?: Notice['option'],
  ): Notice[] => {
    const { count, firstLine } = omissions[reason] ?? {};
    if (count === undefined) return [];
    const message = `Skipped ${plural(count, noun)} ${why}, first on line ${firstLine!}.`;
    return [{ ...(option && { option }), message }];
  };
  return [
    ...notice('key', 'row', 'without the key'),
    ...notice(
      'value',
      'row',
      `with an empty ${missing?.length === 0 ? '' : 'or missing '}value`,
      'missing',
    ),
    ...notice('comment', 'comment', 'that could be data', 'comment'),
  ];
}
