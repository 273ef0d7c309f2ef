// Input within the stated limits must not exhaust a small heap.
import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { BIN, files } from './run.js';

const file = files();
const groups = (values) =>
  Array.from({ length: 8e5 }, (_, i) => values.map((value) => `k${i},${value}\n`).join('')).join(
    '',
  );

it.each([
  ['a key of many lines', () => `a,1\n"${'a,1\n'.repeat(5e6)}",2\nb,1\n`, []],
  ['an unwanted field of many lines', () => `a,1,x\na,1,"${'a,1,1\n'.repeat(3e6)}"\nb,1,x\n`, []],
  ['a comment of commas', () => `a,1\n#${','.repeat(2e7)}\nb,1\n`, ['--comment', '#']],
  [
    'sums of very different sizes',
    () => groups(['1e300', '1e-300', '0.1234567891']),
    ['--top', '1'],
  ],
  ['sums near the largest double', () => groups(['1e305', '1']), ['--top', '1', '--sort', 'sum']],
])('summarizes %s in 85 MB', (_, content, flags) => {
  const args = [
    '--max-old-space-size=85',
    BIN,
    'stats',
    file(content()),
    '--format',
    'json',
    ...flags,
  ];
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
});
