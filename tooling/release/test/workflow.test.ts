import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../src/workspace.js';

it('releases the commit that passed CI', () => {
  const workflow = readFileSync(join(ROOT, '.github/workflows/release.yml'), 'utf8');
  const checkouts = workflow.split(/^ *- /m).filter((step) => step.includes('actions/checkout'));
  expect(checkouts).toEqual([
    expect.stringContaining('ref: ${{ github.event.workflow_run.head_sha }}'),
  ]);
});

describe('the tests of public data', () => {
  const scratch = scratchFolder();
  const spawn = (cwd, env, file, ...args) =>
    spawnSync(file, args, { cwd, env: { PATH: process.env.PATH, ...env }, encoding: 'utf8' });

  function runReportStep(env) {
    const workflow = readFileSync(join(ROOT, '.github/workflows/ci.yml'), 'utf8');
    const [, step] = /^ *- run: (.*report-public-data.*)$/m.exec(workflow);
    return spawn(ROOT, env, 'bash', '-c', step);
  }

  it('get a warning and a step summary in CI when they are skipped', () => {
    expect(runReportStep({ GITHUB_STEP_SUMMARY: scratch('absent.md') })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^::warning title=.*::The tests of public data are skipped/),
    });
    expect(readFileSync(scratch('absent.md'), 'utf8')).toContain('BYTESTRING_DATA is not set');
  });

  it('get neither when they run', () => {
    const env = { GITHUB_STEP_SUMMARY: scratch('present.md'), BYTESTRING_DATA: scratch() };
    expect(runReportStep(env)).toMatchObject({ status: 0, stdout: '' });
    expect(existsSync(scratch('present.md'))).toBe(false);
  });

  it('get a line in the test output only when they are skipped', () => {
    // The pattern matches no test, so the file is only loaded.
    const vitest = [
      join(ROOT, 'node_modules/vitest/vitest.mjs'),
      'run',
      'strict/floats',
      '-t',
      '^$',
    ];
    const run = (env) =>
      spawn(join(ROOT, 'packages/numeric-read'), env, process.execPath, ...vitest);
    expect(run({}).stderr).toContain(
      'Skipping the tests of public data in src/strict/floats.test.ts',
    );
    expect(run({ BYTESTRING_DATA: scratch() })).toMatchObject({
      status: 0,
      stderr: expect.not.stringContaining('Skipping'),
    });
  });
});
