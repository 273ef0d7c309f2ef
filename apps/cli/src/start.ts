// Runs the command's bundle with V8's code cache. Compiling the functions that a run uses takes longer
// than summarizing a small file, so the first run of each command saves the compiled code beside the
// bundle, as Python does. Where that folder is read-only, every run compiles.
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

const BUNDLE = `${__dirname}/main.cjs`;
const COMMANDS = ['stats', 'select', 'count', 'inspect', 'convert', 'dump'];

/**
 * V8 checks that a cache matches its version and flags, but not that it matches the source. So the file
 * name includes the size and modification time of the bundle.
 */
function cachePath(command: string): string {
  const { size, mtimeMs } = statSync(BUNDLE);
  return `${__dirname}/${[command, process.version, process.arch, size, mtimeMs].join('-')}.cache`;
}

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function writeCache(path: string, script: Script): void {
  const temporary = `${path}.${process.pid}.cache`;
  try {
    // In a read-only folder, this fails before any time is spent on creating the cache.
    writeFileSync(temporary, '');
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, path);
  } catch {
    // The cache only saves time, so a failure to write it is ignored.
    if (statSync(temporary, { throwIfNoEntry: false })) rmSync(temporary);
  }
}

const command = process.argv[2] ?? '';
const usesCache = COMMANDS.includes(command) && !process.env.NODE_DISABLE_COMPILE_CACHE;
const path = usesCache ? cachePath(command) : undefined;
const cachedData = path === undefined ? undefined : readCache(path);
const source = `(function (require, __filename) {${readFileSync(BUNDLE, 'utf8')}\n})`;
const script = new Script(source, { filename: BUNDLE, cachedData });

if (path !== undefined && (!cachedData || script.cachedDataRejected))
  process.once('exit', (code) => code === 0 && writeCache(path, script));
(script.runInThisContext() as (...scope: unknown[]) => void)(require, BUNDLE);
