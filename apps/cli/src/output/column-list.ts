import type { ColumnSample } from '@bytestring/records';
import { escapeControls } from './terminal.js';

export const MAX_LISTED_COLUMNS = 50;
const MAX_CELL_LENGTH = 40;

const cell = (text: string): string =>
  escapeControls(text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH)}...` : text);

/** Returns a line for each row, with the cells aligned, and then one for the number of rows that are left out. */
export function alignColumns(rows: readonly (readonly string[])[], more: number): string[] {
  const cells = rows.map((row) => row.map(cell));
  const widths = (cells[0] ?? []).map((_, i) => Math.max(...cells.map((row) => row[i]!.length)));
  const lines = cells.map((row) =>
    row
      .map((text, i) => text.padEnd(widths[i]!))
      .join('  ')
      .trimEnd(),
  );
  return more > 0 ? [...lines, `and ${more} more`] : lines;
}

/** Returns a line for each column, with its number, its name if it has one, and a sample value. */
export function listColumns(columns: readonly ColumnSample[]): string[] {
  const listed = columns.slice(0, MAX_LISTED_COLUMNS);
  const hasNames = listed.some(({ name }) => name);
  const rows = listed.map(({ name = '', sample }, i) => [
    String(i + 1).padStart(2),
    ...(hasNames ? [name] : []),
    sample,
  ]);
  return alignColumns(rows, columns.length - listed.length);
}
