// Checks how a reader copes with a file that changes in various ways while it is being read.
import * as fs from 'node:fs';
import { expect } from 'vitest';

/** Every line of the file is this number, so a truncated line or a line of another file changes the sum. */
export const FILE_LINE = '12345';
/** Enough for more than one chunk, and for more than one thread. */
export const FILE_LINE_COUNT = 200_000;

const linesOf = (line: string, count: number): string => `${line}\n`.repeat(count);
const SIZE = (FILE_LINE.length + 1) * FILE_LINE_COUNT;

function replace(path: string): void {
  fs.writeFileSync(`${path}.new`, linesOf('67890', FILE_LINE_COUNT));
  fs.renameSync(`${path}.new`, path);
}

const CHANGES = {
  grows: (path) => fs.appendFileSync(path, linesOf(FILE_LINE, 1)),
  'is touched': (path) => fs.utimesSync(path, 1, 1),
  'is rotated'(path) {
    fs.renameSync(path, `${path}.1`);
    fs.writeFileSync(path, linesOf('67890', 10));
  },
  'is replaced': replace,
  'is deleted': (path) => fs.rmSync(path),
  'is emptied': (path) => fs.truncateSync(path),
  'is cut inside a line': (path) => fs.truncateSync(path, SIZE / 2 + 2),
  'is cut after a line': (path) => fs.truncateSync(path, SIZE / 2),
  'is rewritten': (path) => fs.writeFileSync(path, linesOf('67890', FILE_LINE_COUNT)),
  'is rewritten with more': (path) => fs.writeFileSync(path, linesOf('678', 2 * FILE_LINE_COUNT)),
} satisfies Record<string, (path: string) => void>;

export type FileChange = keyof typeof CHANGES;

/**
 * Reads the file, calls `change` after opening it, and returns the sum of the lines. Only the first call of
 * `change` has an effect. A reader that delivers lines one by one also passes each line to `see`.
 */
export type FileReading = (
  path: string,
  change: () => void,
  see: (line: unknown) => void,
) => unknown;

/**
 * Checks that `read` either returns the sum of the file that it opened or throws `FILE_CHANGED`, and that
 * it never delivers a wrong line. A file that only grows or is touched must not throw. The test files are
 * created at `path`.
 */
export async function checkChangingFile(
  path: string,
  read: FileReading,
  skipped: readonly FileChange[] = [],
): Promise<void> {
  for (const name of Object.keys(CHANGES) as FileChange[]) {
    if (skipped.includes(name)) continue;
    fs.writeFileSync(path, linesOf(FILE_LINE, FILE_LINE_COUNT));
    let isChanged = false;
    const change = (): void => {
      if (!isChanged) CHANGES[name](path);
      isChanged = true;
    };
    const wrongLines = new Set<string>();
    const see = (line: unknown): void => {
      if (String(line) !== FILE_LINE) wrongLines.add(String(line));
    };
    let outcome: unknown;
    try {
      outcome = await read(path, change, see);
    } catch (error) {
      outcome = (error as { code?: unknown }).code ?? error;
    }
    const sum = Number(FILE_LINE) * FILE_LINE_COUNT;
    const allowed: unknown[] = [sum];
    if (name !== 'grows' && name !== 'is touched') allowed.push('FILE_CHANGED');
    expect([isChanged, [...wrongLines]], `the file ${name}`).toEqual([true, []]);
    expect(allowed, `the file ${name}`).toContain(outcome);
  }
}
