// The bars of --chart.
import { stdoutIsTerminal } from '../output/terminal.js';
import type { Figure, StatsOptions } from './options.js';
import type { Chart, Row } from './output.js';

/** A longer run of empty buckets is cut short, since one stray time could bring millions. */
export const LONGEST_GAP = 100;

const USUAL_WIDTH = 80;
const SHORTEST_SCALE = 10;
const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];
const SECONDS: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };

const terminalWidth = (): number =>
  (stdoutIsTerminal() ? process.stdout.columns : Number(process.env.COLUMNS)) || USUAL_WIDTH;

/** `share` is from -1 to 1. Only zero has no bar, and a negative value has a lighter one. */
function bar(share: number, scale: number): string {
  if (!share) return '';
  if (share < 0) return '░'.repeat(Math.ceil(-share * scale));
  const eighths = Math.max(Math.round(share * scale * 8), 1);
  return '█'.repeat(eighths >> 3) + EIGHTHS[eighths & 7]!;
}

/** It shows the figure of `--sort`, or else the first percentile, the mean or the count. */
export function chartOf(
  groups: Iterable<Row>,
  figures: readonly Figure[],
  { sort = 'key', every, reverse }: StatsOptions,
): Chart {
  const usual =
    figures.find((each) => each.startsWith('p')) ?? (figures.includes('mean') ? 'mean' : 'count');
  const figure = sort === 'key' ? usual : sort;
  let largest = 0;
  for (const group of groups) largest = Math.max(largest, Math.abs(group[figure]!) || 0);
  const columns = terminalWidth();
  const interval = every ? 1000 * parseInt(every) * SECONDS[every.at(-1)!]! : Infinity;
  return {
    title: figure,
    barOf: (row, tableWidth) =>
      bar(row[figure]! / largest, Math.max(Math.floor(columns) - tableWidth - 1, SHORTEST_SCALE)),
    skips: (before, after) =>
      (reverse ? after : before).count === 0 &&
      Math.abs(Date.parse(after.keys[0]!) - Date.parse(before.keys[0]!)) > 1.75 * interval,
  };
}
