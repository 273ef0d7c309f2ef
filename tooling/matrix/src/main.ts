// pnpm matrix [name…] [--skip name]…: runs the rows of matrix.json, installing each runtime from npm.
import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import matrix from '../matrix.json' with { type: 'json' };
import { runInBrowser } from './browser.js';
import type { Outcome } from './cases.js';
import { type Launcher, windowsNode } from './windows.js';
import { runInWorkerd } from './workerd.js';

type Row = (typeof matrix)[number];

const RUNTIMES = join(tmpdir(), 'bytestring-runtimes');
const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Installs the row's runtime, if it has one, and returns an environment that has it first in `PATH`. */
function environmentFor({ install }: Row): NodeJS.ProcessEnv {
  if (install === undefined) return process.env;
  const folder = join(RUNTIMES, install);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  execFileSync('npm', ['install', '--loglevel=error', install], { cwd: folder, stdio: 'inherit' });
  return {
    ...process.env,
    PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH!,
  };
}

function runOnServer({ command: [command, ...args], env }: Launcher): string {
  const outcome = 'dist/outcome.json';
  rmSync(here(`../${outcome}`), { force: true });
  execFileSync(command!, [...args, 'dist/on-server.js', outcome], { cwd: here('..'), env });
  return readFileSync(here(`../${outcome}`), 'utf8');
}

/** Returns the outcome as JSON, or `undefined` if the row cannot run here. */
async function runCasesOn(row: Row, env: NodeJS.ProcessEnv): Promise<string | undefined> {
  if (row.kind === 'browser') return runInBrowser(row.csp!, row.options);
  if (row.kind === 'workerd') return runInWorkerd(row.flags!, env);
  const launcher =
    row.kind === 'windows'
      ? windowsNode(join(RUNTIMES, 'windows'))
      : { command: row.command!, env };
  return launcher && runOnServer(launcher);
}

async function run(row: Row): Promise<void> {
  const env = environmentFor(row);
  if (row.kind === 'suite') {
    // The tests' setup fails if they run on any other version.
    execFileSync('turbo', ['run', 'test', '--only', '--concurrency=150%'], {
      cwd: here('../../..'),
      env: { ...env, BYTESTRING_NODE: row.install!.split('@')[1] },
      stdio: 'inherit',
    });
    return;
  }
  const outcome = await runCasesOn(row, env);
  if (outcome === undefined) return console.log('Skipped, because Wine is not installed.');
  const { passed, failed, runtime, violations } = JSON.parse(outcome) as Outcome;
  console.log(
    [...failed, `${passed} passed, ${failed.length} failed`, ...runtime.reasons].join('\n'),
  );
  if (failed.length > 0) throw new Error(`${row.name} failed.`);
  const { webAssembly, generatedCode } = runtime;
  deepStrictEqual(
    { webAssembly, generatedCode, violations },
    { violations: undefined, ...row.expect },
  );
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { skip: { type: 'string', multiple: true, default: [] } },
});
const unknown = positionals.find((name) => !matrix.some((row) => row.name === name));
if (unknown !== undefined) throw new Error(`${unknown} is not in matrix.json.`);

for (const row of matrix) {
  if (values.skip.includes(row.name) || (positionals.length > 0 && !positionals.includes(row.name)))
    continue;
  console.log(`\n== ${row.name}`);
  await run(row);
}
