import { escapeControls, stdoutIsTerminal, toJson } from '../output/terminal.js';
import type { Measure, Counter } from './counter.js';

export type Format = 'text' | 'json';

export interface CountedFile {
  readonly file: string;
  readonly counter: Counter;
}

type Counts = Partial<Record<Measure, number>>;

const countsOf = (counters: readonly Counter[], wanted: readonly Measure[]): Counts =>
  Object.fromEntries(
    wanted.map((measure) => [
      measure,
      counters.reduce((sum, counter) => sum + counter[measure], 0),
    ]),
  );

export function formatOne(counter: Counter, wanted: readonly Measure[], format: Format): string {
  const counts = countsOf([counter], wanted);
  return format === 'json' ? toJson(counts) : Object.values(counts).join(' ');
}

/** Formats the counts of each file, followed by the total. */
export function formatSeveral(
  counted: readonly CountedFile[],
  wanted: readonly Measure[],
  format: Format,
): string {
  const files = counted.map(({ file, counter }) => ({ file, ...countsOf([counter], wanted) }));
  const total = countsOf(
    counted.map(({ counter }) => counter),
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
