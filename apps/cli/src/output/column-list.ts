import type { ColumnSample } from '@bytestring/records';
import { escapeControls } from './terminal.js';

const MAX_LISTED_COLUMNS = 50;
const MAX_CELL_LENGTH = 40;

const cell = (text: string): string =>
  escapeControls(text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH)}...` : text);

/** Returns a line for each column, with its number, its name if it has one, and a sample value. */
export function listColumns(columns: readonly ColumnSample[]): string[] {
  const listed = columns.slice(0, MAX_LISTED_COLUMNS);
  const names = listed.map(({ name = '' }) => cell(name));
  const width = Math.max(0, ...names.map(({ length }) => length));
  const lines = listed.map(({ sample }, i) =>
    [String(i + 1).padStart(2), ...(width > 0 ? [names[i]!.padEnd(width)] : []), cell(sample)]
      .join('  ')
      .trimEnd(),
  );
  const more = columns.length - listed.length;
  return more > 0 ? [...lines, `and ${more} more`] : lines;
}
