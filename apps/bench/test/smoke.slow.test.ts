import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

// Times mean nothing at this size. It shows that the jobs run, and that all answers agree.
it('runs the benchmarks on tiny input', () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/main.js', '--smoke'], {
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout.trim().split('\n').at(-1)).toContain('thresholds/');
});
