// What a summary computes, as plain data. A summary stores its plan, so that it can list its groups without
// the query, and is merged only with summaries of the same query.
import { invalidArgument } from '@bytestring/bytes-core/extend';
import type { Field } from '../column.js';
import { type Interval, intervalOf } from '../columns/time/intervals.js';
import { conditionText } from '../read/filter/conditions.js';
import { KINDS, type KindName } from './accumulators/kinds.js';
import { type Measure, measureOf } from './aggregates.js';
import type { CheckedQuery } from './query.js';

/**
 * Stands for the column `value` of a query without `aggregates`. A row that lacks this column is left out of
 * the whole summary, and the column may have another name in each file.
 */
export const VALUE = true;
/** Stands for the rows themselves, which can only be counted. */
export const ROWS = null;

type Subject = Field | typeof VALUE | typeof ROWS;

/** A property of each group. */
export interface Figure extends Measure<Subject> {
  readonly name: string;
  /** The kind of accumulator that it is read from. Figures of one kind and subject share theirs. */
  readonly kind: KindName;
}

export interface Plan {
  /** How many parts a key has, including the time bucket. */
  readonly keyColumns: number;
  /** The canonical text of each condition, in sorted order. */
  readonly where: readonly string[];
  readonly every?: { readonly interval: Interval; readonly zone: string };
  readonly figures: readonly Figure[];
}

type NamedMeasure = Omit<Figure, 'kind'>;

const STATISTICS_OF_VALUE = ['min', 'mean', 'max', 'sum'] as const;
/** `groupsOf` sorts by `key`, and an object cannot have a plain property called `__proto__`. */
const RESERVED_NAMES = ['key', 'keys', '__proto__'];

/** The name under which a summary stores the units of a subject. */
export const subjectId = (of: Subject): string => JSON.stringify(of);

/** The name under which a summary stores the state of an accumulator. */
export const accumulatorId = ({ kind, of }: Pick<Figure, 'kind' | 'of'>): string =>
  `${kind} ${subjectId(of)}`;

export const readsNumbers = ({ kind }: Figure): boolean => KINDS[kind].readsNumbers;

function kindOf({ statistic, of }: NamedMeasure, all: readonly NamedMeasure[]): KindName {
  if (statistic === 'percentile') return 'samples';
  if (statistic === 'distinct') return 'distinct';
  const needsTotals = (other: NamedMeasure): boolean =>
    other.of === of && STATISTICS_OF_VALUE.some((each) => each === other.statistic);
  return all.some(needsTotals) ? 'totals' : 'counts';
}

/** Returns the count, the figures of the column `value` if there is one, and then `aggregates`. */
export function figuresFor(
  value: Subject | undefined,
  percentiles: readonly number[],
  aggregates: readonly NamedMeasure[] = [],
): Figure[] {
  const all: NamedMeasure[] = [
    { name: 'count', statistic: 'count', of: value === VALUE ? VALUE : ROWS },
  ];
  if (value !== undefined) {
    for (const statistic of STATISTICS_OF_VALUE)
      all.push({ name: statistic, statistic, of: value });
    for (const percent of percentiles)
      all.push({ name: `p${percent}`, statistic: 'percentile', of: value, percent });
  }
  const taken = [...RESERVED_NAMES, ...all.map(({ name }) => name)];
  for (const aggregate of aggregates) {
    if (taken.includes(aggregate.name))
      throw invalidArgument('aggregates', `a name other than ${taken.join(', ')}`, aggregate.name);
    all.push(aggregate);
  }
  return all.map((measure) => ({ ...measure, kind: kindOf(measure, all) }));
}

export function planOf({
  by,
  value,
  percentiles,
  aggregates = {},
  where,
  every,
}: CheckedQuery): Plan {
  const named = Object.entries(aggregates).map(([name, each]) => ({
    name,
    ...measureOf(name, each),
  }));
  return {
    keyColumns: by.length + (every ? 1 : 0),
    where: [...new Set(where.map(conditionText))].sort(),
    ...(every && { every: { interval: intervalOf(every.interval), zone: every.zone ?? 'UTC' } }),
    figures: figuresFor(
      value === undefined || named.length > 0 ? value : VALUE,
      percentiles,
      named,
    ),
  };
}

function figureText({ name, statistic, of, percent }: Figure): string {
  if (of === ROWS) return name;
  if (of === VALUE) return `${name} of the value`;
  return `${name} as ${statistic}${percent === undefined ? '' : ` ${percent}`} of ${subjectId(of)}`;
}

const listOf = (figures: readonly Figure[]): string => figures.map(figureText).sort().join(', ');

const DESCRIBERS: Readonly<Record<string, (plan: Plan) => string>> = {
  filters: ({ where }) => where.join(' and '),
  'time buckets': ({ every }) =>
    every ? `${every.interval.count} ${every.interval.unit} in ${every.zone}` : '',
  'numbers of keys': ({ keyColumns }) => String(keyColumns),
  percentiles: ({ figures }) => listOf(figures.filter(({ kind }) => kind === 'samples')),
  aggregates: ({ figures }) => listOf(figures),
};

/** Describes how two plans differ, or returns `undefined` if they are equivalent. */
export function differenceOf(first: Plan, second: Plan): string | undefined {
  const [name, describe] =
    Object.entries(DESCRIBERS).find(([, each]) => each(first) !== each(second)) ?? [];
  return (
    describe &&
    `different ${name!}: one has ${describe(first) || 'none'}, and another has ${describe(second) || 'none'}`
  );
}
