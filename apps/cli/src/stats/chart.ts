// The bars of --chart.
import { stdoutIsTerminal } from '../output/terminal.js';
import { type Figure, figureIn, type Row } from './figures.js';
import type { StatsOptions } from './options.js';
import type { Chart } from './output.js';

/** At most this many consecutive empty buckets are listed, because one outlying time could add millions. */
export const MAX_EMPTY_BUCKETS = 100;

const DEFAULT_WIDTH = 80;
const MIN_CHART_WIDTH = 10;
const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];
/** The usual length of each unit of `--every`. */
const SECONDS: Readonly<Record<string, number>> = {
  s: 1,
  m: 60,
  h: 3600,
  d: 86_400,
  w: 604_800,
  mo: 2_629_746,
  y: 31_556_952,
};

const terminalWidth = (): number =>
  (stdoutIsTerminal() ? process.stdout.columns : Number(process.env.COLUMNS)) || DEFAULT_WIDTH;

/** `share` is from -1 to 1. Only zero has no bar, and a negative value is drawn in a lighter shade. */
function bar(share: number, scale: number): string {
  if (!share) return '';
  if (share < 0) return '░'.repeat(Math.ceil(-share * scale));
  const eighths = Math.max(Math.round(share * scale * 8), 1);
  return '█'.repeat(eighths >> 3) + EIGHTHS[eighths & 7]!;
}

export function chartOf(
  groups: Iterable<Row>,
  figure: Figure,
  { every, reverse }: StatsOptions,
): Chart {
  let largest = 0;
  for (const group of groups)
    largest = Math.max(largest, Math.abs(figureIn(group, figure) ?? 0) || 0);
  const columns = terminalWidth();
  const interval = every ? 1000 * parseInt(every) * SECONDS[every.replace(/^\d+/, '')]! : Infinity;
  return {
    title: figure.name,
    barOf: (row, tableWidth) =>
      bar(
        (figureIn(row, figure) ?? 0) / largest,
        Math.max(Math.floor(columns) - tableWidth - 1, MIN_CHART_WIDTH),
      ),
    skips: (before, after) =>
      (reverse ? after : before).count === 0 &&
      Math.abs(Date.parse(after.keys[0]!) - Date.parse(before.keys[0]!)) > 1.75 * interval,
  };
}
