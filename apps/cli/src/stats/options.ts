import type { Dialect, Field } from '@bytestring/records';
import { resolveEncoding } from '../encodings.js';
import { BadUsage } from '../faults.js';

export interface StatsOptions {
  /** A number from 1, or a header name. */
  readonly key: number | string;
  readonly value: number | string;
  readonly delimiter?: string;
  readonly decimal?: 'point' | 'comma';
  readonly encoding?: string;
  readonly header?: boolean;
  readonly skipLines: number;
  readonly skipInvalid?: boolean;
  readonly threads?: number;
  readonly maxLineLength: number;
  readonly format: 'table' | 'json' | 'csv';
}

export interface StatsQuery {
  readonly by: Field;
  readonly value: Field;
  readonly infer: true;
}

const fieldOf = (column: number | string): Field =>
  typeof column === 'number' ? column - 1 : column;

export function queryOf({ key, value, header }: StatsOptions): StatsQuery {
  if (header === false && [key, value].some((column) => typeof column === 'string'))
    throw new BadUsage('A column can have a name only if there is a header. Drop --no-header.');
  return { by: fieldOf(key), value: fieldOf(value), infer: true };
}

/** What the flags say of the file, and what the command takes for granted. */
export async function knownDialect(options: StatsOptions): Promise<Dialect> {
  const { delimiter, decimal, encoding, header, skipLines, maxLineLength } = options;
  return {
    delimiter,
    decimal: decimal && (decimal === 'point' ? '.' : ','),
    encoding:
      encoding === undefined ? undefined : (await resolveEncoding(encoding, '--encoding')).encoding,
    header,
    skipLines,
    maxRecordLength: maxLineLength,
    comment: '#',
    trim: true,
    missing: [],
  };
}
