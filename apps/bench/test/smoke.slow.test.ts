import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

// Times mean nothing at this size. It shows that the jobs run, and that all answers agree.
it.each([
  [[], 'thresholds/'],
  [['--polluted', 'bytes/slice'], 'bytes/slice'],
])('runs the benchmarks on tiny input with %j', (flags, lastJob) => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['dist/main.js', '--smoke', ...flags],
    { encoding: 'utf8' },
  );
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout.trim().split('\n').at(-1)).toContain(lastJob);
});
