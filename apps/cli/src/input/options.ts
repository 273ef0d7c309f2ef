// The options that control how records are read.
import type { Condition, Dialect } from '@bytestring/records';
import { UsageError } from '../errors.js';
import { resolveEncoding } from './encodings.js';
import { type FormatOptions, givenFormat } from './formats.js';

/** A column number, counted from 1, or a header name. */
export type Column = number | string;

/** The condition of one `--where` flag. */
export interface WhereCondition {
  readonly column: Column;
  readonly op: Condition['op'];
  readonly value: string | readonly string[];
  readonly loose: boolean;
}

export interface ReadingOptions extends FormatOptions {
  readonly where?: readonly WhereCondition[];
  readonly container?: boolean;
  readonly year?: number;
  readonly zone?: string;
  readonly timeFormat?: string;
  readonly delimiter?: string;
  readonly quote?: string | false;
  readonly escape?: string | false;
  readonly comment?: string | false;
  readonly missing?: readonly string[];
  readonly decimal?: 'point' | 'comma';
  readonly encoding?: string;
  readonly header?: boolean;
  readonly skipLines?: number;
  readonly ragged?: boolean;
  readonly skipInvalid?: boolean;
  readonly maxLineLength: number;
}

export function checkNames(
  columns: readonly (Column | undefined)[],
  { header, where = [] }: ReadingOptions,
): void {
  if (
    header === false &&
    [...columns, ...where.map(({ column }) => column)].some((each) => typeof each === 'string')
  )
    throw new UsageError('Column names need a header. Use column numbers, or remove --no-header.');
}

/** Returns the parts of the dialect that the flags specify. */
export async function dialectFromFlags(options: ReadingOptions): Promise<Dialect> {
  const { delimiter, quote, comment, missing, decimal, encoding, header, skipLines, ragged } =
    options;
  if (quote && quote === delimiter) throw new UsageError('--quote and --delimiter must differ.');
  if (options.escape && options.escape === delimiter)
    throw new UsageError('--escape and --delimiter must differ.');
  return {
    // With `--escape none`, the quote is its own escape character, which is the usual doubling of quotes.
    escape:
      options.escape === false ? (quote === false ? undefined : (quote ?? '"')) : options.escape,
    ...{ delimiter, quote, comment, missing, header, skipLines, ragged },
    format: givenFormat(options),
    year: options.year,
    decimal: decimal && (decimal === 'point' ? '.' : ','),
    encoding:
      encoding === undefined ? undefined : (await resolveEncoding(encoding, '--encoding')).encoding,
    maxRecordLength: options.maxLineLength,
  };
}
