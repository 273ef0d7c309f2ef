// The type of a query's result.
import type { Field } from '../column.js';
import type { Aggregates, FiguresOf } from './aggregates.js';
import type { Query, TimeBuckets } from './query.js';
import type { Group, GroupCount, Summary } from './summary.js';

type ValueFigures<Q> = Q extends { percentiles: readonly (infer Percent extends number)[] }
  ? Group & Readonly<Record<`p${Percent}`, number>>
  : Group;

type MayBeUndefined<G> = {
  readonly [Name in keyof G]: Name extends keyof GroupCount ? G[Name] : G[Name] | undefined;
};

/** The only group of a query without keys may have no rows, and so no values. */
type WithValue<Q> = Q extends { value: Field }
  ? Q extends { by: Field | readonly Field[] } | { every: TimeBuckets }
    ? ValueFigures<Q>
    : MayBeUndefined<ValueFigures<Q>>
  : GroupCount;

/** The summary that a query returns. Its groups have a property for each figure of the query. */
export type SummaryOf<Q extends Query> = Summary<
  Q extends { aggregates: infer A extends Aggregates }
    ? MayBeUndefined<WithValue<Q>> & FiguresOf<A>
    : WithValue<Q>
>;
