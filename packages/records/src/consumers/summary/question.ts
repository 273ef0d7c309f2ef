// What a summary remembers of its query, so that only summaries of the same one are merged.
import { lengthOf } from '../../core/time/intervals.js';
import { conditionText } from '../filter/conditions.js';
import type { CheckedQuery } from './query.js';

export interface Question {
  readonly where: readonly string[];
  /** The length of a bucket in milliseconds, or 0 without buckets. */
  readonly interval: number;
  readonly zone: string;
  readonly percentiles: readonly number[];
}

export const PLAIN: Question = { where: [], interval: 0, zone: 'UTC', percentiles: [] };

const ASPECTS: Readonly<Record<string, (question: Question) => string>> = {
  filters: ({ where }) => where.join(' and '),
  'time buckets': ({ interval, zone }) => (interval > 0 ? `${interval / 1000} s in ${zone}` : ''),
  percentiles: ({ percentiles }) => percentiles.toSorted((a, b) => a - b).join(', '),
};

/** How two questions differ, if they do. */
export function differenceOf(
  first: Question = PLAIN,
  second: Question = PLAIN,
): string | undefined {
  const [name, describe] =
    Object.entries(ASPECTS).find(([, each]) => each(first) !== each(second)) ?? [];
  return (
    describe &&
    `different ${name!}: one has ${describe(first) || 'none'}, and another has ${describe(second) || 'none'}`
  );
}

/** `undefined` for a query that only groups. */
export function questionOf({ where, every, percentiles }: CheckedQuery): Question | undefined {
  const question = {
    where: [...new Set(where.map(conditionText))].sort(),
    interval: every ? lengthOf(every.interval) : 0,
    zone: every?.zone ?? 'UTC',
    percentiles,
  };
  return differenceOf(question, PLAIN) === undefined ? undefined : question;
}
