import * as B from '@bytestring/bytes-core';
import { forAllSeeds, randomChunks } from '@bytestring/test-kit';
import assert from 'node:assert';
import { afterEach, expect, it, vi } from 'vitest';
import { exactly } from '../../test/exact.js';
import { pick, times } from '../../test/random.js';
import { groupsOf, mergeSummaries, summarizeSync } from '../index.js';

afterEach(() => void vi.restoreAllMocks());

const csvOf = (rows) => B.utf8(rows.map((row) => `${row.join()}\n`).join(''));
const HEADLESS = { header: false, infer: false, skipEmptyRows: true };

/** The expected statistics by joined keys, for rows whose last field is the value. */
function modelOf(rows) {
  const groups = new Map();
  for (const row of rows) {
    const [key, value] = [row.slice(0, -1).join(), row.at(-1)];
    if (value === '') continue;
    if (!groups.has(key)) groups.set(key, { values: [], min: value, max: value });
    const group = groups.get(key);
    group.values.push(value);
    [group.min, group.max] = [Math.min(group.min, value), Math.max(group.max, value)];
  }
  return new Map(
    Array.from(groups, ([key, { values, min, max }]) => {
      const { count, mean, sum } = exactly(values);
      return [key, [count, min + 0, mean, max + 0, sum].join()];
    }),
  );
}

function expectModel(summary, rows) {
  const model = modelOf(rows);
  assert.equal(summary.size, model.size);
  for (const { keys, count, min, mean, max, sum } of groupsOf(summary))
    assert.equal([count, min, mean, max, sum].join(), model.get(keys.join()), keys.join());
}

it('groups by keys of any length and number, and adds any values exactly', () => {
  forAllSeeds(25, (random) => {
    const filler = pick(random, ['x', '\0', 'é', '語', '😻']);
    const length = () => pick(random, [0, 1, 7, 14, 15, 16, 29, 30, 31, 32, 33, 62, 63, 64, 200]);
    const pool = times(1 + random(200), () =>
      pick(random, [
        () => `${filler.repeat(length())}${random(3)}`,
        () => `${random(3)}${filler.repeat(length())}`,
        () => filler.repeat(length()),
      ])(),
    );
    const kinds = times(1 + random(2), () =>
      pick(random, [
        () => random(1e5) / 100,
        () => 999_999_999.5 - random(10),
        () => random(2 ** 30) / 2 ** 30 / 3,
        () => Number(`${random(1e6)}e${random(600) - 300}`),
        () => 9e299,
      ]),
    );
    const value = () => (random(50) ? pick(random, [1, 1, -1]) * pick(random, kinds)() + 0 : '');
    const width = random(4);
    const rows = times(1500, () => [...times(width, () => pick(random, pool)), value()]);
    const query = { by: times(width, (i) => i), value: width };
    const summaryOf = (some) => summarizeSync(randomChunks(csvOf(some), random), query, HEADLESS);
    expectModel(summarizeSync(csvOf(rows), query, HEADLESS), rows);
    expectModel(mergeSummaries([rows.slice(0, 700), rows.slice(700)].map(summaryOf)), rows);
  });
});

const MANY = times(30_000, (i) => [`${i % 3 ? '' : 'x'.repeat(40)}${i % 20_011}`, i / 8]);

it('keeps every group while the table grows', () => {
  expectModel(summarizeSync(csvOf(MANY), { by: 0, value: 1 }, HEADLESS), MANY);
});

it.skipIf(!globalThis.WebAssembly)('continues without the kernel when its memory is full', () => {
  const { Memory } = WebAssembly;
  const created = vi.spyOn(WebAssembly, 'Memory').mockImplementation(function ({ initial }) {
    return new Memory({ initial, maximum: Math.max(initial, 30) });
  });
  expectModel(summarizeSync(csvOf(MANY), { by: 0, value: 1 }, HEADLESS), MANY);
  expect(created).toHaveBeenCalled();
});

it('rejects every key that is not UTF-8, even one that looks like two joined keys', () => {
  const bad = [
    '\xc3',
    '\xc0\x80',
    '\xed\xa0\x80',
    '\xf4\x90\x80\x80',
    '\xe0\x9f\xbf',
    '\x80',
    'a\xffb',
  ];
  const good = 'a,b,1\n\xc3\xa9,\xe8\xaa\x9e,1\n'.repeat(200);
  const input = B.latin1(
    good + bad.map((key) => `${key},b,1\nb,${key},1\n`).join('') + '\xc3,\xa9,1\n',
  );
  for (const by of [
    [0, 1],
    [1, 0, 1],
  ]) {
    const summary = summarizeSync(input, { by, value: 2, skipInvalid: true }, HEADLESS);
    expect([summary.size, summary.invalid.count]).toEqual([2, 2 * bad.length + 1]);
  }
});

it('lists many groups in the order of their keys, part by part', () => {
  forAllSeeds(10, (random) => {
    const part = () => times(random(12), () => pick(random, ['\0', 'a', 'a', 'a', 'é'])).join('');
    const rows = times(2000, () => [random(2) ? '' : part(), part(), 1]);
    const summary = summarizeSync(csvOf(rows), { by: [0, 1], value: 2 }, HEADLESS);
    const listed = Array.from(groupsOf(summary), ({ keys }) => keys);
    const compare = (a, b) => B.compare(B.utf8(a), B.utf8(b));
    expect(listed).toEqual(listed.toSorted((a, b) => compare(a[0], b[0]) || compare(a[1], b[1])));
    expect(new Set(listed.map(String)).size).toBe(summary.size);
  });
});

it('lists the top groups as the start of the whole order', () => {
  forAllSeeds(30, (random) => {
    const rows = times(300, () => [random(100), random(9)]);
    const summary = summarizeSync(csvOf(rows), { by: 0, value: 1 }, HEADLESS);
    const order = { sort: pick(random, ['key', 'count', 'mean', 'max']), reverse: random(2) === 0 };
    const top = pick(random, [0, 1, 2, 10, 49, 200]);
    expect([...groupsOf(summary, { ...order, top })]).toEqual(
      [...groupsOf(summary, order)].slice(0, top),
    );
  });
});
