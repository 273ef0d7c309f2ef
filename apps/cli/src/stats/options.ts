import type { GroupOrder } from '@bytestring/records';
import { UsageError } from '../errors.js';
import { checkNames, type Column, type ReadingOptions } from '../input/options.js';

export type Statistic = 'count' | 'min' | 'mean' | 'max' | 'sum' | `p${number}`;

export interface StatsOptions extends ReadingOptions, Pick<GroupOrder, 'reverse' | 'top'> {
  readonly sort?: 'key' | Statistic;
  /** One entry for each time the flag was given. Only the last is used. */
  readonly key?: readonly Column[];
  readonly value?: readonly Column[];
  readonly by?: readonly Column[];
  readonly count?: boolean;
  readonly every?: string;
  readonly time?: Column;
  readonly percentiles?: readonly number[];
  readonly chart?: boolean;
  readonly format: 'table' | 'json' | 'csv' | 'tsv';
  readonly threads?: number;
}

/** The columns to summarize. Without a value, rows are counted. */
export interface Request {
  readonly by: readonly Column[];
  readonly value: Column | undefined;
}

/** The request as adapted to a file, with a notice if it differs from the defaults of the flags. */
export interface AdaptedRequest {
  /** This request applies to later files too. */
  readonly request: Request;
  readonly notice?: string | undefined;
}

export function requestOf(options: StatsOptions): Request {
  const { key, by, value, count, time } = options;
  const request = { by: by ?? [key?.at(-1) ?? 1], value: value?.at(-1) ?? (count ? undefined : 2) };
  checkNames([...request.by, request.value, time], options);
  return request;
}

/** Returns the options with the defaults that some flags imply. Throws for flags that conflict. */
export function withImpliedOptions(options: StatsOptions): StatsOptions {
  const { every, key, by, time, chart, format, sort = 'key', percentiles = [] } = options;
  if (time !== undefined && !every)
    throw new UsageError(
      '--time only chooses the column for --every. Add an interval, such as --every 1h.',
    );
  if (chart && format !== 'table')
    throw new UsageError(`--chart works only with table output. Remove --format ${format}.`);
  if (sort.startsWith('p') && !percentiles.includes(Number(sort.slice(1))))
    throw new UsageError(`--sort ${sort} needs --percentiles ${sort.slice(1)}.`);
  return every && !(key ?? by) ? { ...options, by: [] } : options;
}

export function checkStatistics(
  { value }: Request,
  { sort = 'key', percentiles }: StatsOptions,
): void {
  if (value !== undefined) return;
  const flag = percentiles
    ? '--percentiles'
    : sort !== 'key' && sort !== 'count' && `--sort ${sort}`;
  if (flag) throw new UsageError(`${flag} needs a column of numbers. Specify one with --value.`);
}

export function repeatedFlagNotices({ key = [], value = [] }: StatsOptions): string[] {
  return [
    new Set(key).size > 1 &&
      'Only the last --key is used. To group by several columns, use --by for each.',
    new Set(value).size > 1 && 'Only the last --value is used.',
  ].filter((notice) => notice !== false);
}
