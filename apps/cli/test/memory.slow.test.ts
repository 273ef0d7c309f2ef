import { expect, it } from 'vitest';
import { files, shell } from './run.js';

const file = files();
const path = file(Array.from({ length: 7e5 }, (_, i) => `k${i};${i % 10}.5\n`).join(''));

it.each([
  ['table', 700_002],
  ['json', 700_002],
  ['csv', 700_001],
])('prints 700,000 keys as %s in a heap of 90 MB', (format, lines) => {
  const { stdout, stderr } = shell(
    `bytestring stats "$INPUT" --threads 2 --format ${format} | wc -l`,
    {
      INPUT: path,
      NODE_OPTIONS: '--max-old-space-size=90',
    },
  );
  expect([Number(stdout), stderr]).toEqual([lines, '']);
});

it.each([
  ['table', 4],
  // JSON has the key in both `key` and `keys`.
  ['json', 12],
  ['csv', 1],
  ['tsv', 1],
])('prints a key of 5 million NULs as %s in a heap of 90 MB', (format, width) => {
  const { stdout, stderr } = shell(
    `bytestring stats "$INPUT" --delimiter , --no-header --key 1 --value 2 --encoding utf-8 --format ${format} | wc -c`,
    { INPUT: file(`a,1\n${'\0'.repeat(5e6)},2\n`), NODE_OPTIONS: '--max-old-space-size=90' },
  );
  expect([Math.floor(Number(stdout) / 5e6), stderr]).toEqual([width, '']);
});
