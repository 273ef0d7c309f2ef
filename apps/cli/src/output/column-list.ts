import type { ColumnSample } from '@bytestring/records';
import { escapeControls } from './terminal.js';

const LISTED_COLUMNS = 50;
const LONGEST_CELL = 40;

const cell = (text: string): string =>
  escapeControls(text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}...` : text);

/** A line for each column: its number, any name, and a sample. */
export function listColumns(columns: readonly ColumnSample[]): string[] {
  const listed = columns.slice(0, LISTED_COLUMNS);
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
