// The aggregates of a query, as the caller writes them.
import { checkOptions, invalidArgument } from '@bytestring/bytes-core/extend';
import { checkField, type Field } from '../column.js';
import type { Statistic } from './accumulators/accumulator.js';

/**
 * One figure for each group. `count` counts the values of a column, and `distinct` its different values. The
 * others read the column as numbers or amounts.
 */
export type Aggregate =
  | { readonly sum: Field }
  | { readonly mean: Field }
  | { readonly min: Field }
  | { readonly max: Field }
  | { readonly count: Field }
  | { readonly distinct: Field }
  | { readonly percentile: number; readonly of: Field };

/** The aggregates of a query, by the name that each has in a group. */
export type Aggregates = Readonly<Record<string, Aggregate>>;

/** A count is always a number. Any other aggregate is `undefined` in a group without values. */
export type FiguresOf<A> = {
  readonly [Name in keyof A]: A[Name] extends { count: Field } | { distinct: Field }
    ? number
    : number | undefined;
};

/** An aggregate in one form for every statistic. */
export interface Measure<Column = Field> {
  readonly statistic: Statistic;
  readonly of: Column;
  readonly percent?: number;
}

const OPTIONS: Readonly<Record<Statistic | 'of', true>> = {
  sum: true,
  mean: true,
  min: true,
  max: true,
  count: true,
  distinct: true,
  percentile: true,
  of: true,
};

export const isPercent = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value <= 100;

/** Checks the aggregate called `name`. */
export function measureOf(name: string, aggregate: Aggregate): Measure {
  const caller = `aggregates.${name}`;
  const given: Partial<Record<Statistic | 'of', Field>> =
    typeof aggregate === 'object' ? checkOptions({ ...aggregate }, OPTIONS, caller) : {};
  const { of, ...others } = given;
  const [statistic, ...more] = Object.keys(others) as Statistic[];
  if (!statistic || more.length > 0 || (statistic === 'percentile') !== (of !== undefined)) {
    const expected = "one statistic, such as { sum: 'total' } or { percentile: 95, of: 'ms' }";
    throw invalidArgument(caller, expected, aggregate);
  }
  const argument = others[statistic]!;
  if (of === undefined) return { statistic, of: checkField(argument, caller) };
  if (!isPercent(argument)) throw invalidArgument(caller, 'a percentile from 0 to 100', argument);
  return { statistic, of: checkField(of, caller), percent: argument };
}
