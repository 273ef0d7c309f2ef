import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/**
 * Whether this run repeats the main run without built-ins or WebAssembly. Tests of types or of child
 * processes are unaffected by that, so they can be skipped.
 */
export const isRepeat = ['simd', 'portable'].includes(process.env.BYTESTRING_MODE ?? '');

/**
 * Creates a folder that is removed after the file's tests, and returns a function that builds paths in it.
 */
export function scratchFolder(): (...names: string[]) => string {
  const folder = mkdtempSync(join(tmpdir(), 'bytestring-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (...names) => join(folder, ...names);
}

/** Runs an ES module in a new process, from the current package and against its build. */
export function runModule(source: string, flags: string[] = []): SpawnSyncReturns<string> {
  // Run it through a shell, because a direct child would inherit this process's peak memory as its own.
  const command = [process.execPath, ...flags, '--input-type=module', '-e', source];
  return spawnSync('sh', ['-c', '"$@"; exit $?', 'sh', ...command], {
    encoding: 'utf8',
  });
}

/** Returns the error that `action` throws, or `undefined` if it does not throw. */
export function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}
