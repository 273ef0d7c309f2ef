// Inputs that are small, but would take far too much time or memory if any step were quadratic.
import * as B from '@bytestring/bytes-core';
import { expect, it, vi } from 'vitest';
import { times } from '../test/random.js';
import { events, read } from '../test/reading.js';
import * as R from './index.js';

it('reads a wide table in little memory', () => {
  const names = times(32_768, (i) => `c${i}`);
  const before = process.memoryUsage().arrayBuffers;
  const [record] = R.parseCsv(`${names}\n${names.map(() => 1)}\n`);
  expect(Object.keys(record)).toHaveLength(32_768);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1e8);
});

it('reads lines that each bring a new key', () => {
  const input = B.utf8(times(600, (i) => `{"k${i}":1}\n`).join(''));
  expect(R.forEachRecordSync(input, R.allColumns(), () => undefined, R.jsonLines)).toBe(600);
});

it('makes one bad row of many bad columns', () => {
  const names = times(15_000, (i) => `c${i}`);
  const [error, ...others] = events(
    `${names}\n${names.map(() => 'x')}\n`,
    R.allColumns({}, R.int()),
  );
  expect([error.issues.length, others]).toEqual([15_000, []]);
});

it('merges summaries with many notices', () => {
  const summary = {
    ...R.summarizeSync(B.utf8('v\n1\n'), { value: 'v' }),
    notices: Array(200_000).fill({ message: '' }),
  };
  expect(R.mergeSummaries([summary, summary]).notices).toHaveLength(400_000);
});

it('reads a #Fields: line with a long run of spaces', () => {
  expect(
    read(
      `#Fields: a\tb${' '.repeat(80_000)}c\n1\t2\n`,
      { a: R.int() },
      { ...R.extendedLog, ragged: true },
    ),
  ).toEqual([{ a: 1 }]);
});

it('yields the empty buckets of a long gap one at a time', () => {
  const summary = R.summarizeSync(B.utf8('t\n2025-01-01\n2026-01-01\n'), {
    every: { column: 't', interval: '1s' },
  });
  const [, second] = R.groupsOf(summary, { emptyBuckets: Infinity });
  expect(second).toEqual({ keys: ['2025-01-01T00:00:01Z'], count: 0 });
});

it('waits for the sample in linear time', () => {
  const lines = times(20_000, () => B.utf8('# c\n'));
  expect(R.forEachRowSync([...lines, B.utf8('a,b\n1,2\n')], () => undefined)).toBe(1);
});

it.skipIf(!globalThis.WebAssembly)(
  'asks only once for a WebAssembly memory that cannot be reserved',
  async () => {
    // The failure is remembered, so no other test may share these modules.
    vi.resetModules();
    const { rowsSync } = await import('./index.js');
    vi.resetModules();
    const reserve = vi.spyOn(WebAssembly, 'Memory').mockImplementation(function () {
      throw new RangeError('could not allocate memory');
    });
    const readers = times(40, () => rowsSync(B.utf8('a,b\n1,2\n')));
    expect(readers.map((reader) => reader.next().value)).toEqual(Array(40).fill(['1', '2']));
    expect(reserve).toHaveBeenCalledTimes(1);
    reserve.mockRestore();
  },
);
