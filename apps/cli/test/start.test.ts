import { scratchFolder } from '@bytestring/test-kit';
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const scratch = scratchFolder();

it('saves compiled code on the first run, and runs without the cache if it is invalid or disabled', () => {
  const filter = (path) => !/\.(cache|map)$/.test(path);
  cpSync(new URL('../dist', import.meta.url), scratch(), { recursive: true, filter });
  const caches = () => readdirSync(scratch()).filter((name) => name.endsWith('.cache'));
  const count = (env) =>
    spawnSync(process.execPath, [scratch('start.cjs'), 'count', '-l'], {
      input: 'a\n',
      encoding: 'utf8',
      env,
    }).stdout;

  expect([count({ NODE_DISABLE_COMPILE_CACHE: '1' }), caches().length]).toEqual(['1\n', 0]);
  expect([count({}), count({}), caches().length]).toEqual(['1\n', '1\n', 1]);
  writeFileSync(scratch(caches()[0]), 'not compiled code');
  expect([count({}), caches().length]).toEqual(['1\n', 1]);
});
