// Looks up the columns that the flags refer to in a file's first rows.
import type { Field, Sniffed } from '@bytestring/records';
import { DataError, UsageError } from '../errors.js';
import { plural } from '../output/wording.js';
import { formatName, isKeyed } from './formats.js';
import type { Column } from './options.js';

/** What `sniff` finds of a file's columns. */
export type Layout = Pick<Sniffed<unknown>, 'dialect' | 'names' | 'width' | 'columns'>;

/** Returns the names that help to find the header. A year is a name far more often than a position. */
export const namesAmong = (columns: readonly (Column | undefined)[]): string[] =>
  columns
    .filter((column) => typeof column === 'string' || /^(19|20)\d\d$/.test(String(column)))
    .map(String);

/**
 * Resolves a column against the first file. A number becomes the name of that column, so that other files are
 * matched by name. It stays a position if the column has no name of its own. Past the last column, it is a name.
 */
export function resolveColumn({ dialect, names = [], width }: Layout, column: Column): Column {
  if (typeof column === 'string') return column;
  if (column > width && names.includes(String(column))) return String(column);
  const name = names[column - 1];
  if (name && names.indexOf(name) === names.lastIndexOf(name)) return name;
  if (column <= width || width === 0 || dialect.ragged) return column;
  const text = `There is no column ${column}: the first rows have ${plural(width, 'field')}.`;
  throw isKeyed(dialect) && names.length > 0
    ? new UsageError(`${text} Specify the column by name.`)
    : new DataError(formatName(dialect) ? text : `${text} Check --delimiter.`);
}

export const fieldOf = (column: Column): Field =>
  typeof column === 'number' ? column - 1 : column;
