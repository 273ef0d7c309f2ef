// pnpm matrix [name…] [--skip name]: runs the rows of matrix.json, installing each runtime from npm.
import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import matrix from '../matrix.json' with { type: 'json' };
import { runInBrowser } from './browser.js';
import type { Outcome } from './cases.js';
import { runInWorkerd } from './workerd.js';

type Row = (typeof matrix)[number];

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Installs the row's runtime, if it has one, and returns an environment that has it first in `PATH`. */
function environmentFor({ install }: Row): NodeJS.ProcessEnv {
  if (install === undefined) return process.env;
  const folder = join(tmpdir(), 'bytestring-runtimes', install);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  execFileSync('npm', ['install', '--loglevel=error', install], { cwd: folder, stdio: 'inherit' });
  return {
    ...process.env,
    PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH!,
  };
}

/** Returns the outcome as JSON. */
async function runCasesOn(row: Row, env: NodeJS.ProcessEnv): Promise<string> {
  if (row.kind === 'browser') return runInBrowser(row.csp!, row.options);
  if (row.kind === 'workerd') return runInWorkerd(row.flags!, env);
  const [command, ...args] = row.command!;
  return execFileSync(command!, [...args, here('on-server.js')], {
    cwd: here('..'),
    env,
    encoding: 'utf8',
  });
}

async function run(row: Row): Promise<void> {
  const env = environmentFor(row);
  if (row.kind === 'suite') {
    // The tests' setup fails if they run on any other version.
    for (const script of ['test', 'test:fallbacks']) {
      execFileSync('pnpm', [script], {
        cwd: here('../../..'),
        env: { ...env, BYTESTRING_NODE: row.install!.split('@')[1] },
        stdio: 'inherit',
      });
    }
    return;
  }
  const { passed, failed, runtime, violations } = JSON.parse(await runCasesOn(row, env)) as Outcome;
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
  options: { skip: { type: 'string' } },
});
const unknown = positionals.find((name) => !matrix.some((row) => row.name === name));
if (unknown !== undefined) throw new Error(`${unknown} is not in matrix.json.`);

for (const row of matrix) {
  if (row.name === values.skip || (positionals.length > 0 && !positionals.includes(row.name)))
    continue;
  console.log(`\n== ${row.name}`);
  await run(row);
}
