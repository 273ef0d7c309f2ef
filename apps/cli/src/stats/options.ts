import type { GroupOrder } from '@bytestring/records';
import { BadUsage } from '../errors.js';
import { checkNames, type Column, type ReadingOptions } from '../input/options.js';

export type Figure = 'count' | 'min' | 'mean' | 'max' | 'sum' | `p${number}`;

export interface StatsOptions extends ReadingOptions, Pick<GroupOrder, 'reverse' | 'top'> {
  readonly sort?: 'key' | Figure;
  /** Each time that the flag was given. The last counts. */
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

/** What is asked of a file, and a notice if that is not what the flags' defaults say. */
export interface Choice {
  /** As it applies to later files too. */
  readonly request: Request;
  readonly notice?: string | undefined;
}

export function requestOf(options: StatsOptions): Request {
  const { key, by, value, count, time } = options;
  const request = { by: by ?? [key?.at(-1) ?? 1], value: value?.at(-1) ?? (count ? undefined : 2) };
  checkNames([...request.by, request.value, time], options);
  return request;
}

/** The options with what some flags imply. It throws for flags that do not go together. */
export function completed(options: StatsOptions): StatsOptions {
  const { every, key, by, time, chart, format, sort = 'key', percentiles = [] } = options;
  if (time !== undefined && !every)
    throw new BadUsage('--time names the column for --every. Add that, such as --every 1h.');
  if (chart && format !== 'table')
    throw new BadUsage(`--chart draws beside a table. Drop --format ${format}.`);
  if (sort.startsWith('p') && !percentiles.includes(Number(sort.slice(1))))
    throw new BadUsage(`--sort ${sort} needs --percentiles ${sort.slice(1)}.`);
  return every && !(key ?? by) ? { ...options, by: [] } : options;
}

export function checkFigures(
  { value }: Request,
  { sort = 'key', percentiles }: StatsOptions,
): void {
  if (value !== undefined) return;
  const flag = percentiles
    ? '--percentiles'
    : sort !== 'key' && sort !== 'count' && `--sort ${sort}`;
  if (flag) throw new BadUsage(`${flag} needs a column of numbers. Name one with --value.`);
}

export function noticesOfRepeats({ key = [], value = [] }: StatsOptions): string[] {
  return [
    new Set(key).size > 1 && 'Only the last --key counts. For several keys, give each with --by.',
    new Set(value).size > 1 && 'Only the last --value counts.',
  ].filter((notice) => notice !== false);
}
