// What the flags say of how records are to be read.
import type { Condition, Dialect, Field } from '@bytestring/records';
import { BadUsage } from '../errors.js';
import { resolveEncoding } from './encodings.js';
import { type FormatOptions, givenFormat } from './formats.js';

/** A number from 1, or a header name. */
export type Column = number | string;

export const fieldOf = (column: Column): Field =>
  typeof column === 'number' ? column - 1 : column;

/** One `--where`. */
export interface Test {
  readonly column: Column;
  readonly op: Condition['op'];
  readonly value: string;
}

export interface ReadingOptions extends FormatOptions {
  readonly where?: readonly Test[];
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
  readonly skipLines: number;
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
    throw new BadUsage('A column can have a name only if there is a header. Drop --no-header.');
}

/** What the flags say of the file. */
export async function knownDialect(options: ReadingOptions): Promise<Dialect> {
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
    // Once the mark is known, the other one can only group digits.
    grouping: decimal && true,
  };
}
