import { checkChoice, invalidArgument } from '@bytestring/bytes-core/extend';
import { checkField, type Field } from '../../columns.js';
import type { Group, GroupCount, Summary } from './summary.js';

/** What to summarize. */
export interface Query {
  /** The column or columns to group by. Without any, there is one group. */
  readonly by?: Field | readonly Field[] | undefined;
  /** A column of numbers. Rows in which it is empty or missing are left out. Without it, rows are only counted. */
  readonly value?: Field | undefined;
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
export type SummaryOf<Q extends Query> = Summary<Q extends { value: Field } ? Group : GroupCount>;

export interface CheckedQuery extends Query {
  readonly by: readonly Field[];
  readonly infer: boolean;
}

export function checkQuery(query: Query): CheckedQuery {
  if (typeof query !== 'object' || !(query as unknown))
    throw invalidArgument('query', 'an object such as { by, value }', query);
  const { by = [], value, infer = false, skipInvalid = false } = query;
  return {
    by: [by].flat().map((field) => checkField(field, 'by')),
    value: value === undefined ? value : checkField(value, 'value'),
    skipInvalid: checkChoice(skipInvalid, [true, false], 'skipInvalid'),
    infer: checkChoice(infer, [true, false], 'infer'),
  };
}
