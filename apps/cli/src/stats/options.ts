import type { GroupOrder } from '@bytestring/records';
import { UsageError } from '../errors.js';
import { checkNames, type Column, type ReadingOptions } from '../input/options.js';

/** One flag such as `--sum total`. */
export interface AggregateFlag {
  readonly statistic: 'sum' | 'mean' | 'min' | 'max' | 'distinct';
  readonly column: Column;
}

export interface StatsOptions extends ReadingOptions, Pick<GroupOrder, 'reverse' | 'top'> {
  readonly sort: string;
  readonly by?: readonly Column[];
  readonly value?: readonly Column[];
  /** In the order of the flags. */
  readonly aggregates?: readonly AggregateFlag[];
  readonly totals?: 'skip' | 'keep';
  readonly count?: boolean;
  readonly every?: string;
  readonly time?: Column;
  readonly percentiles?: readonly number[];
  /** The figure to draw, which is empty for the default. */
  readonly chart?: string;
  readonly format: 'table' | 'json' | 'csv' | 'tsv';
  readonly formulas: 'escape' | 'keep';
  readonly threads?: number;
}

/** Returns the columns that the flags group by or compute from. */
export const columnsIn = ({
  by = [],
  value = [],
  aggregates = [],
  time,
}: StatsOptions): Column[] => [
  ...by,
  ...value,
  ...aggregates.map(({ column }) => column),
  ...(time === undefined ? [] : [time]),
];

/** Throws for flags that conflict. */
export function checkFlags(options: StatsOptions): void {
  const { every, time, chart, format, sort, percentiles = [] } = options;
  checkNames(columnsIn(options), options);
  if (time !== undefined && !every)
    throw new UsageError(
      '--time only chooses the column for --every. Add an interval, such as --every 1h.',
    );
  if (chart !== undefined && format !== 'table')
    throw new UsageError(`--chart works only with table output. Remove --format ${format}.`);
  const [, percent] = /^p([\d.]+)/.exec(sort) ?? [];
  if (percent && !percentiles.includes(Number(percent)))
    throw new UsageError(`--sort ${sort} needs --percentiles ${percent}.`);
}
