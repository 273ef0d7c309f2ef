// What a summary remembers of its query, so that only summaries of the same one are merged.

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
