import { checkChangingFile, scratchFolder } from '@bytestring/test-kit';
import * as fs from 'node:fs';
import { expect, it, vi } from 'vitest';
import { call } from './call.js';

const scratch = scratchFolder();
const hook = vi.hoisted(() => ({ change: () => undefined }));

// Every command shows progress once it has opened its input and looked at the start.
vi.mock('../src/output/progress.js', () => ({
  withProgress: async (_, work) => (hook.change(), work(() => undefined)),
}));

const sumOfLines = (text) => text.split('\n').reduce((sum, line) => sum + Number(line), 0);

it.each([
  [['stats', '--value', '1', '--format', 'json'], (out) => Number(/"sum": ?(\d+)/.exec(out)[1])],
  [['count', '--lines'], (out) => 12_345 * parseInt(out)],
  [['inspect', '--format', 'json'], (out) => (12_345 * JSON.parse(out).bytes) / 6],
  [['convert', '--to', 'utf-8'], sumOfLines],
])('%j handles a file that changes while it is read', (args, sumOf) =>
  checkChangingFile(scratch('changing'), async (path, change) => {
    hook.change = change;
    const { status, stdout, stderr } = await call([...args, path]);
    if (status === 0) return sumOf(stdout);
    return status === 1 && stderr.includes('while it was being read') ? 'FILE_CHANGED' : stderr;
  }),
);

it('dump fails on a file that is truncated while it is read', async () => {
  fs.writeFileSync(scratch('dumped'), Buffer.alloc(70_000));
  hook.change = () => fs.truncateSync(scratch('dumped'), 69_000);
  const { status, stderr } = await call(['dump', '--offset', '1', scratch('dumped')]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('was truncated')]);
});

it('convert --in-place does not overwrite the new file after a log rotation', async () => {
  const path = scratch('rotated');
  fs.writeFileSync(path, 'old\n');
  hook.change = () => (fs.renameSync(path, `${path}.1`), fs.writeFileSync(path, 'new\n'));
  const { status } = await call(['convert', '--to', 'utf-16le', '--in-place', path]);
  expect([status, fs.readFileSync(path, 'utf8')]).toEqual([1, 'new\n']);
});
