// The parts of a query that a summary stores, so that only summaries of the same query can be merged.

export interface QuerySignature {
  readonly where: readonly string[];
  /** The length of a bucket in milliseconds, or 0 without buckets. */
  readonly interval: number;
  readonly zone: string;
  readonly percentiles: readonly number[];
}

export const DEFAULT_SIGNATURE: QuerySignature = {
  where: [],
  interval: 0,
  zone: 'UTC',
  percentiles: [],
};

const DESCRIBERS: Readonly<Record<string, (signature: QuerySignature) => string>> = {
  filters: ({ where }) => where.join(' and '),
  'time buckets': ({ interval, zone }) => (interval > 0 ? `${interval / 1000} s in ${zone}` : ''),
  percentiles: ({ percentiles }) => percentiles.toSorted((a, b) => a - b).join(', '),
};

/** Describes how two signatures differ, or returns `undefined` if they are equivalent. */
export function differenceOf(
  first: QuerySignature = DEFAULT_SIGNATURE,
  second: QuerySignature = DEFAULT_SIGNATURE,
): string | undefined {
  const [name, describe] =
    Object.entries(DESCRIBERS).find(([, each]) => each(first) !== each(second)) ?? [];
  return (
    describe &&
    `different ${name!}: one has ${describe(first) || 'none'}, and another has ${describe(second) || 'none'}`
  );
}
