import type { Dialect, GroupOrder } from '@bytestring/records';
import { resolveEncoding } from '../input/encodings.js';
import { type FormatOptions, givenFormat } from '../input/formats.js';
import { BadUsage } from '../errors.js';

/** A number from 1, or a header name. */
export type Column = number | string;

export interface StatsOptions extends GroupOrder, FormatOptions {
  /** Each time that the flag was given. The last counts. */
  readonly key?: readonly Column[];
  readonly value?: readonly Column[];
  readonly by?: readonly Column[];
  readonly count?: boolean;
  readonly format: 'table' | 'json' | 'csv' | 'tsv';
  readonly delimiter?: string;
  readonly quote?: string | false;
  readonly escape?: string | false;
  readonly comment?: string | false;
  readonly missing?: readonly string[];
  readonly decimal?: 'point' | 'comma';
  readonly encoding?: string;
  readonly header?: boolean;
  readonly skipLines: number;
  readonly skipInvalid?: boolean;
  readonly threads?: number;
  readonly maxLineLength: number;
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

export function requestOf({ key, by, value, count, header }: StatsOptions): Request {
  const request = { by: by ?? [key?.at(-1) ?? 1], value: value?.at(-1) ?? (count ? undefined : 2) };
  if (header === false && [...request.by, request.value].some((each) => typeof each === 'string'))
    throw new BadUsage('A column can have a name only if there is a header. Drop --no-header.');
  return request;
}

export function checkSort({ value }: Request, { sort = 'key' }: StatsOptions): void {
  if (value === undefined && sort !== 'key' && sort !== 'count')
    throw new BadUsage(`--sort ${sort} needs a column of numbers. Name one with --value.`);
}

export function noticesOfRepeats({ key = [], value = [] }: StatsOptions): string[] {
  return [
    new Set(key).size > 1 && 'Only the last --key counts. For several keys, give each with --by.',
    new Set(value).size > 1 && 'Only the last --value counts.',
  ].filter((notice) => notice !== false);
}

/** What the flags say of the file, and what the command takes for granted. */
export async function knownDialect(options: StatsOptions): Promise<Dialect> {
  const { delimiter, quote, comment, missing, decimal, encoding, header, skipLines } = options;
  if (quote && quote === delimiter) throw new BadUsage('--quote and --delimiter must differ.');
  if (options.escape && options.escape === delimiter)
    throw new BadUsage('--escape and --delimiter must differ.');
  return {
    // A quote as its own escape is the usual doubling.
    escape:
      options.escape === false ? (quote === false ? undefined : (quote ?? '"')) : options.escape,
    ...{ delimiter, quote, comment, missing, header, skipLines },
    format: givenFormat(options),
    decimal: decimal && (decimal === 'point' ? '.' : ','),
    encoding:
      encoding === undefined ? undefined : (await resolveEncoding(encoding, '--encoding')).encoding,
    maxRecordLength: options.maxLineLength,
    trim: true,
  };
}
