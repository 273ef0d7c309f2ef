import { escapeControls, stdoutIsTerminal, toJson } from '../output/terminal.js';
import type { Measure, Tally } from './tally.js';

export type Format = 'text' | 'json';

export interface CountedFile {
  readonly file: string;
  readonly tally: Tally;
}

type Counts = Partial<Record<Measure, number>>;

const countsOf = (tallies: readonly Tally[], wanted: readonly Measure[]): Counts =>
  Object.fromEntries(
    wanted.map((measure) => [measure, tallies.reduce((sum, tally) => sum + tally[measure], 0)]),
  );

export function formatOne(tally: Tally, wanted: readonly Measure[], format: Format): string {
  const counts = countsOf([tally], wanted);
  return format === 'json' ? toJson(counts) : Object.values(counts).join(' ');
}

/** Formats the counts of each file, followed by the total. */
export function formatSeveral(
  counted: readonly CountedFile[],
  wanted: readonly Measure[],
  format: Format,
): string {
  const files = counted.map(({ file, tally }) => ({ file, ...countsOf([tally], wanted) }));
  const total = countsOf(
    counted.map(({ tally }) => tally),
    wanted,
  );
  if (format === 'json') return toJson({ files, total });

  // Line ends are escaped even in a pipe, so that a file name cannot look like another line of output.
  const escaped = stdoutIsTerminal()
    ? (name: string): string => escapeControls(name)
    : (name: string): string => name.replace(/[\r\n]/g, (end) => escapeControls(end));
  const paddedCounts = (row: Counts): string[] =>
    wanted.map((measure) => String(row[measure]).padStart(String(total[measure]).length));
  return [...files, { file: 'total', ...total }]
    .map((row) => [...paddedCounts(row), escaped(row.file)].join(' '))
    .join('\n');
}
