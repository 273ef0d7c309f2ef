import type { GroupOrder, Query } from '@bytestring/records';
import { UsageError } from '../errors.js';
import { checkNames, type Column, type ReadingOptions } from '../input/options.js';

export type Statistic = 'count' | 'min' | 'mean' | 'max' | 'sum' | `p${number}`;

export interface StatsOptions extends ReadingOptions, Pick<GroupOrder, 'reverse' | 'top'> {
  readonly sort?: 'key' | Statistic;
  readonly by?: readonly Column[];
  readonly value?: Column;
  readonly totals?: 'skip' | 'keep';
  readonly count?: boolean;
  readonly every?: string;
  readonly time?: Column;
  readonly percentiles?: readonly number[];
  readonly chart?: boolean;
  readonly format: 'table' | 'json' | 'csv' | 'tsv';
  readonly threads?: number;
}

/** Throws for flags that conflict. */
export function checkFlags(options: StatsOptions): void {
  const { every, by = [], value, time, chart, format, sort = 'key', percentiles = [] } = options;
  checkNames([...by, value, time], options);
  if (time !== undefined && !every)
    throw new UsageError(
      '--time only chooses the column for --every. Add an interval, such as --every 1h.',
    );
  if (chart && format !== 'table')
    throw new UsageError(`--chart works only with table output. Remove --format ${format}.`);
  if (sort.startsWith('p') && !percentiles.includes(Number(sort.slice(1))))
    throw new UsageError(`--sort ${sort} needs --percentiles ${sort.slice(1)}.`);
}

export function checkStatistics(
  { value }: Query,
  { sort = 'key', percentiles }: StatsOptions,
): void {
  if (value !== undefined) return;
  const flag = percentiles
    ? '--percentiles'
    : sort !== 'key' && sort !== 'count' && `--sort ${sort}`;
  if (flag) throw new UsageError(`${flag} needs a column of numbers. Specify one with --value.`);
}
