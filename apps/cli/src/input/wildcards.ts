// The shells of Windows leave `*` and `?` to the program. No file name there can contain them.
import type { Command } from 'commander';
import { join } from 'node:path';
import { UsageError } from '../errors.js';

/** The folders before the first wildcard, after any `\\?\` of a long path, and the rest. */
const PATTERN = /^((?:\\\\\?\\)?(?:[^*?]*[\\/:])?)(?!\\\\\?\\)([^*?\\/]*[*?].*)$/;

/** Returns the files that match, in order. A path that matches none is kept, so that its error names it. */
async function expand(path: string): Promise<string[]> {
  const [, folder, rest] = PATTERN.exec(path) ?? [];
  if (folder === undefined) return [path];
  const { glob } = await import('tinyglobby');
  const pattern = rest!.replaceAll('\\', '/').replace(/[[\](){}!+@]/g, '\\$&');
  const found = await glob(pattern, {
    cwd: folder || '.',
    caseSensitiveMatch: false,
    expandDirectories: false,
  });
  return found.length > 0 ? found.sort().map((name) => join(folder, name)) : [path];
}

/** Expands the first argument of a command, which is its file or its list of files. */
export async function expandWildcards({ processedArgs }: Command): Promise<void> {
  const given = processedArgs[0] as string | string[] | undefined;
  if (given === undefined) return;
  const paths = (await Promise.all([given].flat().map(expand))).flat();
  if (typeof given === 'string' && paths.length > 1)
    throw new UsageError(`${given} matches ${paths.length} files, but this command takes one.`);
  processedArgs[0] = typeof given === 'string' ? paths[0] : paths;
}
