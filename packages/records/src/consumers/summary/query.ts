import { checkChoice, invalidArgument } from '@bytestring/bytes-core/extend';
import { checkField, type Field } from '../../columns.js';
import { lengthOf } from '../../core/time/intervals.js';
import type { TimeOptions } from '../../core/time/time-options.js';
import { TimeSyntax } from '../../core/time/time-syntax.js';
import type { Condition } from '../../dialect.js';
import { checkConditions, conditionText } from '../filter/conditions.js';
import { differenceOf, PLAIN, type Question } from './question.js';
import type { Group, GroupCount, Summary } from './summary.js';

/** Rows grouped by time. `format` says how the column writes its times, and `zone` also where days begin. */
export interface TimeBuckets extends TimeOptions {
  /** The column of times. Rows in which it is missing are left out. */
  readonly column: Field;
  /** A number of seconds, minutes, hours or days: `'30s'`, `'5m'`, `'1h'` or `'1d'`. */
  readonly interval: string;
}

/** What to summarize. */
export interface Query {
  /** The column or columns to group by. Without any, there is one group. */
  readonly by?: Field | readonly Field[] | undefined;
  /** A column of numbers. Rows in which it is empty or missing are left out. Without it, rows are only counted. */
  readonly value?: Field | undefined;
  /** Only the rows that pass all of these count, as with the dialect's `where`. */
  readonly where?: readonly Condition[] | undefined;
  /** Adds the start of each row's time bucket, in ISO 8601, as the first key. */
  readonly every?: TimeBuckets | undefined;
  /**
   * Numbers from 0 to 100. For 95, each group gets `p95`, which is exact and interpolated linearly. The
   * summary then keeps 12 bytes for each row, for up to 100 million rows.
   */
  readonly percentiles?: readonly number[] | undefined;
  /**
   * Lets the whole input settle a `decimal` and an `encoding` that the dialect leaves unset, and allows
   * `grouping`. The first value that only one mark can read settles that. Keys that are not UTF-8
   * mean windows-1252. A value may have a currency sign, a `%`, or parentheses for a minus. The
   * summary's notices tell of each, and a contradiction or a doubt throws.
   */
  readonly infer?: boolean | undefined;
  /**
   * Leaves bad rows out and counts them in `summary.invalid`, which is much faster than `onInvalid`. A
   * row whose broken quotes may hide other rows is still reported.
   */
  readonly skipInvalid?: boolean | undefined;
}

/** What a query gives: figures if it has a `value`, and otherwise counts. */
export type SummaryOf<Q extends Query> = Summary<
  Q extends { value: Field }
    ? Q extends { percentiles: readonly (infer Percent extends number)[] }
      ? Group & Readonly<Record<`p${Percent}`, number>>
      : Group
    : GroupCount
>;

export interface CheckedQuery extends Query {
  readonly by: readonly Field[];
  readonly infer: boolean;
  readonly where: readonly Condition[];
  readonly percentiles: readonly number[];
}

function checkBuckets(every: TimeBuckets): TimeBuckets {
  if (Object(every) !== every)
    throw invalidArgument('every', "an object such as { column: 'time', interval: '1h' }", every);
  const { column, interval, format, zone } = every;
  lengthOf(interval);
  return {
    column: checkField(column, 'column'),
    interval,
    ...new TimeSyntax({ format, zone }).options,
  };
}

function checkPercentiles({ percentiles = [], value }: Query): number[] {
  const isPercent = (each: unknown): boolean =>
    typeof each === 'number' && each >= 0 && each <= 100;
  if (!Array.isArray(percentiles) || !percentiles.every(isPercent))
    throw invalidArgument('percentiles', 'an array of numbers from 0 to 100', percentiles);
  if (percentiles.length > 0 && value === undefined)
    throw invalidArgument('value', 'a column, which percentiles need', value);
  return [...new Set<number>(percentiles)];
}

export function checkQuery(query: Query): CheckedQuery {
  if (typeof query !== 'object' || !(query as unknown))
    throw invalidArgument('query', 'an object such as { by, value }', query);
  const { by = [], value, infer = false, skipInvalid = false, where, every } = query;
  return {
    by: [by].flat().map((field) => checkField(field, 'by')),
    value: value === undefined ? value : checkField(value, 'value'),
    where: checkConditions(where),
    every: every === undefined ? every : checkBuckets(every),
    percentiles: checkPercentiles(query),
    skipInvalid: checkChoice(skipInvalid, [true, false], 'skipInvalid'),
    infer: checkChoice(infer, [true, false], 'infer'),
  };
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
