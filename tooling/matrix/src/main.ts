// pnpm matrix [name…] [--skip name]: runs the rows of matrix.json, installing each runtime from npm.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import matrix from '../matrix.json' with { type: 'json' };
import { runInBrowser } from './browser.js';
import type { Outcome } from './cases.js';

type Row = (typeof matrix)[number];

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Installs the row's runtime, if it has one, and returns an environment that has it first in `PATH`. */
function environmentFor({ name, install }: Row): NodeJS.ProcessEnv {
  if (install === undefined) return process.env;
  const folder = join(tmpdir(), 'bytestring-runtimes', name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  execFileSync('npm', ['install', '--loglevel=error', install], { cwd: folder, stdio: 'inherit' });
  return {
    ...process.env,
    PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH!,
  };
}

async function run(row: Row): Promise<void> {
  const env = environmentFor(row);
  if (row.kind === 'suite') {
    // The tests' setup fails if they run on any other version.
    execFileSync('pnpm', ['test'], {
      cwd: here('../../..'),
      env: { ...env, BYTESTRING_NODE: row.install!.split('@')[1] },
      stdio: 'inherit',
    });
    return;
  }
  const [command, ...args] = row.command ?? [];
  const json = command
    ? execFileSync(command, [...args, here('on-server.js')], {
        cwd: here('..'),
        env,
        encoding: 'utf8',
      })
    : await runInBrowser(row.csp!);
  const { passed, failed, wasm } = JSON.parse(json) as Outcome;
  console.log([...failed, `${passed} passed, ${failed.length} failed`].join('\n'));
  if (failed.length > 0) throw new Error(`${row.name} failed.`);
  if (wasm !== row.wasm)
    throw new Error(`WebAssembly should ${row.wasm ? '' : 'not '}work on ${row.name}.`);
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
