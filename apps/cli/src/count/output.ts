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

export function showOne(tally: Tally, wanted: readonly Measure[], format: Format): string {
  const counts = countsOf([tally], wanted);
  return format === 'json' ? toJson(counts) : Object.values(counts).join(' ');
}

/** A line for each file, and one for the total. */
export function showSeveral(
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

  // Even in a pipe, a name may not pass for another line.
  const escaped = stdoutIsTerminal()
    ? (name: string): string => escapeControls(name)
    : (name: string): string => name.replace(/[\r\n]/g, (end) => escapeControls(end));
  const figures = (row: Counts): string[] =>
    wanted.map((measure) => String(row[measure]).padStart(String(total[measure]).length));
  return [...files, { file: 'total', ...total }]
    .map((row) => [...figures(row), escaped(row.file)].join(' '))
    .join('\n');
}
