import { expect, it } from 'vitest';
import { files, shell } from './run.js';

const path = files()(Array.from({ length: 2e6 }, (_, i) => `k${i};${i % 10}.5\n`).join(''));

it.each([
  ['table', 2_000_002],
  ['json', 2_000_002],
  ['csv', 2_000_001],
])('prints two million keys as %s in a heap of 256 MB', (format, lines) => {
  const { stdout, stderr } = shell(
    `bytestring stats "$INPUT" --threads 2 --format ${format} | wc -l`,
    {
      INPUT: path,
      NODE_OPTIONS: '--max-old-space-size=256',
    },
  );
  expect([Number(stdout), stderr]).toEqual([lines, '']);
});
