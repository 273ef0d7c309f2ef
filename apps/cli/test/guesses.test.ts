// Files on which a guess could silently go wrong.
import { expect, it } from 'vitest';
import { call } from './call.js';

const wide = (width) => [1, 2, 3].map((row) => `${Array(width).fill(`x${row}`)}\n`).join('');

it.each([
  ['mpg cyl\nMazda 21 6\nDatsun 22.8 4\n', ['--value', 'cyl'], 10, /^$/],
  ['"a \\"b\\"",1\n', [], 1, /^$/],
  ['"a ^"b",1\n', ['--escape', '^'], 1, /^$/],
  ['"C:\\",1\n"D:\\",2\n', [], 3, /^$/],
  ['a,5.00-\nb,$1-\n', [], -6, /^$/],
  ['a,1\na,n/a\na,null\na,nan\n', [], 1, /3 rows with an empty or missing value/],
  ['a,1\nb,2\nc,3\n', [], 6, /^$/],
  ['a,1\nb,2\nTotal,4\n', [], 7, /^$/],
])('adds up %j', async (input, flags, sum, notices) => {
  const { stdout, stderr } = await call(['stats', '--format', 'json', ...flags], input);
  const total = JSON.parse(stdout).reduce((all, group) => all + group.sum, 0);
  expect([total, stderr]).toEqual([sum, expect.stringMatching(notices)]);
});

it.each([
  ['a,1\nb,3\nc,2\nd,5\n', ['--value', '3'], 'There is no column 3'],
  ['"a \\"b\\"",1\n', ['--escape', 'none', '--no-header', '-d', ','], 'use --escape'],
  ['a,1\nb,-5-\n', [], 'is not a finite number'],
  [wide(100_000), [], 'limit of 65536 fields'],
])('rejects input %#', async (input, flags, message) => {
  expect(await call(['stats', ...flags], input)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

it('inspects all the columns of a wide file', async () => {
  const input = wide(60_000).replaceAll('x', 'column');
  expect((await call(['inspect'], input)).stdout).toMatch(/Columns: +60000\n/);
});
