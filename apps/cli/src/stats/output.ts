import { escapeControls, stdoutIsTerminal, toJson } from '../terminal.js';
import type { Row } from './merge.js';
import type { StatsOptions } from './options.js';

const COLUMNS = ['key', 'count', 'min', 'mean', 'max', 'sum'] as const;

/** One long key does not widen every row. */
const WIDEST_COLUMN = 60;

/** An apostrophe keeps a spreadsheet from taking the key for a formula. */
function csvKey(key: string, forTerminal: boolean): string {
  const inert = /^([\t\r\n]|\s*[=+\-@＝＋－＠])/.test(key) ? `'${key}` : key;
  const text = forTerminal ? escapeControls(inert) : inert;
  return /^[\s#]|\s$|[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Four decimals, or four significant digits if that is more. */
const shortMean = (mean: number): number =>
  Number(Math.abs(mean) < 1 ? mean.toPrecision(4) : mean.toFixed(4));

async function table(rows: readonly Row[]): Promise<string> {
  const [{ markdownTable }, { default: stringWidth }] = await Promise.all([
    import('markdown-table'),
    import('string-width'),
  ]);
  const cells = rows.map(({ key, count, min, mean, max, sum }) => [
    escapeControls(key),
    ...[count, min, shortMean(mean), max, sum].map(String),
  ]);
  return markdownTable([[...COLUMNS], ...cells], {
    align: COLUMNS.map((column) => (column === 'key' ? 'l' : 'r')),
    stringLength: (text) =>
      Math.min(/^[ -~]*$/.test(text) ? text.length : stringWidth(text), WIDEST_COLUMN),
  });
}

export async function render(
  rows: readonly Row[],
  format: StatsOptions['format'],
): Promise<string> {
  if (format === 'table') return table(rows);
  if (format === 'json')
    return rows.length === 0 ? '[]' : `[\n${rows.map((row) => `  ${toJson(row)}`).join(',\n')}\n]`;
  const forTerminal = stdoutIsTerminal();
  const lines = rows.map((row) =>
    COLUMNS.map((column) => (column === 'key' ? csvKey(row.key, forTerminal) : row[column])).join(),
  );
  return [COLUMNS.join(), ...lines].join('\n');
}
