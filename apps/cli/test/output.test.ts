import { expect, it } from 'vitest';
import { call } from './call.js';
import { files } from './run.js';

const file = files();
const FLAGS = ['--delimiter', ',', '--no-header', '--key', '1', '--value', '2'];

async function printed(key, format) {
  const path = file(`"${key.replaceAll('"', '""')}",1\n`);
  return (await call(['stats', path, ...FLAGS, '--format', format])).stdout;
}

it.each([
  ['-5', '-5', '-5'],
  ['-5+1', "'-5+1", "'-5+1"],
  ['x;=1+1', `"x;'=1+1"`, "x;'=1+1"],
  ['"=1+1"', '"""=1+1"""', '"""=1+1"""'],
])('escapes formulas in the key %j as the record writer does', async (key, csv, tsv) => {
  expect(await printed(key, 'csv')).toContain(`\n${csv},1,`);
  expect(await printed(key, 'tsv')).toContain(`\n${tsv}\t1\t`);
});

it('prints a long key whole, wherever its slices end', async () => {
  const [unit, count] = ['😻\\\\|a"', 20_000];
  const key = unit.repeat(count);
  expect(JSON.parse(await printed(key, 'json'))[0].key === key).toBe(true);
  const expected = { table: '😻\\\\\\\\\\|a"', csv: '😻\\\\|a""', tsv: '😻\\\\|a""' };
  for (const [format, text] of Object.entries(expected))
    expect((await printed(key, format)).includes(text.repeat(count)), format).toBe(true);
});
