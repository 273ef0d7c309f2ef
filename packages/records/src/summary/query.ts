import {
  checkChoice,
  checkOptions,
  invalidArgument,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { checkField, type Field } from '../column.js';
import { intervalOf } from '../columns/time/intervals.js';
import type { TimeOptions } from '../columns/time/time-options.js';
import { TimeSyntax } from '../columns/time/time-syntax.js';
import type { Condition } from '../dialect.js';
import { checkConditions } from '../read/filter/conditions.js';
import { type Aggregates, isPercent } from './aggregates.js';

/**
 * How to group rows by time. `format` is the format of the column's times. `zone` applies to times
 * without an offset, and also decides where days, weeks and months begin.
 */
export interface TimeBuckets extends TimeOptions {
  /** The column of times. Rows in which it is missing are left out. */
  readonly column: Field;
  /** A length such as `'30s'`, `'5m'`, `'1h'`, `'1d'`, `'1w'` (from Monday), `'3mo'` or `'1y'`. */
  readonly interval: string;
}

/** What to summarize. */
export interface Query {
  /** The column or columns to group by. Without any, there is one group. */
  readonly by?: Field | readonly Field[] | undefined;
  /**
   * The figures to compute for each group, by name, such as `{ revenue: { sum: 'total' } }`. A missing value is
   * left out of its own aggregate only.
   */
  readonly aggregates?: Aggregates | undefined;
  /**
   * A column of numbers or amounts, which gives each group a `min`, `mean`, `max` and `sum`. Unless there are
   * `aggregates` too, the rows in which it is missing are left out.
   */
  readonly value?: Field | undefined;
  /** Only the rows that pass all of these conditions are included, as with the dialect's `where`. */
  readonly where?: readonly Condition[] | undefined;
  /** Adds the start of each row's time bucket, in ISO 8601, as the first key. */
  readonly every?: TimeBuckets | undefined;
  /**
   * The percentiles of `value` to compute, as numbers from 0 to 100. For 95, each group gets a property `p95`, which
   * is exact and interpolated linearly. The summary then keeps 12 bytes for each row, for up to 100
   * million rows.
   */
  readonly percentiles?: readonly number[] | undefined;
  /** The same as the dialect's `infer`, which takes precedence. */
  readonly infer?: boolean | undefined;
  /**
   * What to do with a row whose first field is `Total`, `Subtotal` or `Grand total`. By default it is an error
   * if its value would be added to those of other rows.
   */
  readonly totals?: 'skip' | 'keep' | undefined;
  /**
   * Leaves bad rows out and counts them in `summary.invalid`, which is much faster than `onInvalid`. A
   * row whose broken quotes may hide other rows is still passed to `onInvalid` or thrown.
   */
  readonly skipInvalid?: boolean | undefined;
}

export interface CheckedQuery extends Query {
  readonly by: readonly Field[];
  readonly where: readonly Condition[];
  readonly percentiles: readonly number[];
}

const BUCKET_OPTIONS: OptionNames<TimeBuckets> = {
  column: true,
  interval: true,
  format: true,
  zone: true,
};

const QUERY_OPTIONS: OptionNames<Query> = {
  by: true,
  aggregates: true,
  value: true,
  where: true,
  every: true,
  percentiles: true,
  infer: true,
  totals: true,
  skipInvalid: true,
};

function checkBuckets(every: TimeBuckets): TimeBuckets {
  if (Object(every) !== every)
    throw invalidArgument('every', "an object such as { column: 'time', interval: '1h' }", every);
  const { column, interval, format, zone } = checkOptions(every, BUCKET_OPTIONS, 'every');
  intervalOf(interval);
  return {
    column: checkField(column, 'column'),
    interval,
    ...new TimeSyntax({ format, zone }).options,
  };
}

function checkPercentiles({ percentiles = [], value }: Query): number[] {
  if (!Array.isArray(percentiles) || !percentiles.every(isPercent))
    throw invalidArgument('percentiles', 'an array of numbers from 0 to 100', percentiles);
  if (percentiles.length > 0 && value === undefined)
    throw invalidArgument('value', 'a column to compute the percentiles of', value);
  return [...new Set<number>(percentiles)];
}

export function checkQuery(query: Query): CheckedQuery {
  if (typeof query !== 'object' || !(query as unknown))
    throw invalidArgument('query', 'an object such as { by, value }', query);
  checkOptions(query, QUERY_OPTIONS, 'query');
  const {
    by = [],
    aggregates = {},
    value,
    infer,
    totals,
    skipInvalid = false,
    where,
    every,
  } = query;
  if (Object.prototype.toString.call(aggregates) !== '[object Object]')
    throw invalidArgument(
      'aggregates',
      "an object such as { revenue: { sum: 'total' } }",
      aggregates,
    );
  return {
    by: [by].flat().map((field) => checkField(field, 'by')),
    aggregates,
    value: value === undefined ? value : checkField(value, 'value'),
    where: checkConditions(where),
    every: every === undefined ? every : checkBuckets(every),
    percentiles: checkPercentiles(query),
    skipInvalid: checkChoice(skipInvalid, [true, false], 'skipInvalid'),
    infer: checkChoice(infer, [true, false, undefined], 'infer'),
    totals: checkChoice(totals, ['skip', 'keep', undefined], 'totals'),
  };
}
