// Finds the columns that the flags name among those of a file's first rows.
import type { ColumnSample, Sniffed } from '@bytestring/records';
import { BadUsage } from '../errors.js';
import { plural } from '../output/wording.js';
import { formatName, isKeyed } from './formats.js';
import type { Column } from './options.js';

/** A number means the name that `inspect` lists with it, since the position of a field may change. */
function byName(column: Column, names: readonly string[]): Column {
  if (typeof column === 'string') return column;
  const name =
    names.includes(String(column)) && column > names.length ? String(column) : names[column - 1];
  if (name !== undefined) return name;
  throw new BadUsage(
    `There is no column ${column}: the first rows have ${plural(names.length, 'field')}. Give a name.`,
  );
}

/** A number stays a position where the columns have a fixed order, as those of JSON arrays do. */
export function columnIn({ dialect, names = [] }: Sniffed<unknown>, column: Column): Column {
  const name = formatName(dialect);
  const mayMove =
    name === 'json-lines' ? names.length > 0 : isKeyed(dialect) || name === 'extended-log';
  return mayMove ? byName(column, names) : column;
}

export function sampleOf({ columns }: Sniffed<unknown>, column: Column): ColumnSample | undefined {
  if (typeof column === 'number') return columns[column - 1];
  return (
    columns.find(({ name }) => name === column) ??
    columns.find(({ name }) => name?.toLowerCase() === column.toLowerCase())
  );
}
