// Looks up the columns that the flags refer to in a file's first rows.
import type { ColumnSample, Sniffed } from '@bytestring/records';
import { UsageError } from '../errors.js';
import { plural } from '../output/wording.js';
import { formatName, isKeyed } from './formats.js';
import type { Column } from './options.js';

/**
 * Converts a column number to the name that `inspect` lists for it, because a field may change position.
 */
function byName(column: Column, names: readonly string[]): Column {
  if (typeof column === 'string') return column;
  const name =
    names.includes(String(column)) && column > names.length ? String(column) : names[column - 1];
  if (name !== undefined) return name;
  throw new UsageError(
    `There is no column ${column}: the first rows have ${plural(names.length, 'field')}. Specify the column by name.`,
  );
}

/**
 * Resolves a column for this file. A number stays a position if the columns have a fixed order, as in
 * JSON arrays. Otherwise it becomes a name.
 */
export function resolveColumn({ dialect, names = [] }: Sniffed<unknown>, column: Column): Column {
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
