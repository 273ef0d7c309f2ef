import * as B from '@bytestring/bytes-core';
import { forAllSeeds, randomChunks, thrownBy } from '@bytestring/test-kit';
import { deserialize, serialize } from 'node:v8';
import { describe, expect, it } from 'vitest';
import { exactly } from '../../test/exact.js';
import { pick, times } from '../../test/random.js';
import { groupsOf, mergeSummaries, rowsSync, summarize, summarizeSync } from '../index.js';

const groups = (input, query, dialect) => [
  ...groupsOf(summarizeSync(B.utf8(input), query, dialect)),
];

/** A simple model: the expected groups for rows that have keys and then a value. */
function model(rows) {
  const byKeys = new Map();
  for (const row of rows) {
    const id = JSON.stringify(row.slice(0, -1));
    if (!byKeys.has(id)) byKeys.set(id, []);
    byKeys.get(id).push(row.at(-1));
  }
  const order = (a, b) =>
    a.map((key, i) => B.compare(B.utf8(key), B.utf8(b[i]))).find(Boolean) ?? 0;
  return Array.from(byKeys, ([id, values]) => {
    const { count, mean, sum } = exactly(values);
    return {
      keys: JSON.parse(id),
      count,
      min: Math.min(...values) + 0,
      mean,
      max: Math.max(...values) + 0,
      sum,
    };
  }).sort((a, b) => order(a.keys, b.keys));
}

it('computes exact statistics for any keys, chunks and division of the rows', () => {
  forAllSeeds(60, (random) => {
    const width = random(6);
    const value = () =>
      pick(random, [
        random(2000) / 10 - 100,
        999_999_999.5,
        (random(1e9) - 5e8) / 7,
        10 ** (random(80) - 40),
        -0,
      ]);
    const key = () => pick(random, ['', 'a', 'ab', 'é', '😻', '\uffff', 'x'.repeat(40)]);
    const rows = times(random(300), () => [...times(width, key), value()]);
    const query = { by: times(width, (i) => i), value: width };
    const summaryOf = (some) =>
      summarizeSync(
        randomChunks(B.utf8(some.map((row) => `${row.join()}\n`).join('')), random),
        query,
        { header: false },
      );
    expect([...groupsOf(summaryOf(rows))]).toEqual(model(rows));
    const parts = randomChunks(rows, random).slice(0, 5);
    const partial = [...parts, rows.slice(parts.flat().length)].map(summaryOf).reverse();
    expect([...groupsOf(mergeSummaries(structuredClone(partial)))]).toEqual(model(rows));
  });
});

it('stays exact when a sum outgrows a count of millionths', () => {
  const rows = times(30_000, (i) => ['ab'[i % 2], 987_654_321.000_001 + (i % 3)]);
  expect(groups(rows.join('\n'), { by: 0, value: 1 }, { header: false })).toEqual(model(rows));
});

it('keeps apart keys that differ only in the last of many columns', () => {
  // A reader of rows leaves a memory with room for many dictionaries.
  expect([...rowsSync(B.empty)]).toEqual([]);
  const input = 'a,a,a,a,a,a\nb,b,b,b,b,b\nb,b,b,b,b,c\n';
  expect(groups(input, { by: [0, 1, 2, 3, 4, 5] }, { header: false })).toHaveLength(3);
});

it('only counts without a value, and leaves out bad rows', async () => {
  const bad = [];
  const input = B.latin1('a,b\nx,1\nx\n\xff,2\n,\nx,NA\n');
  const summary = await summarize(input, { by: 'a' }, { onInvalid: ({ line }) => bad.push(line) });
  expect([[...groupsOf(summary)], bad]).toEqual([[{ keys: ['x'], count: 2 }], [3, 4]]);
});

it('has notices for rows without a value', () => {
  const summary = summarizeSync(
    B.utf8('k,v\na,1\n,\n,,\nb,NA\n"\n",\n#c,2\n# note\n'),
    { by: 'k', value: 'v' },
    { comment: '#' },
  );
  expect(summary).toMatchObject({
    size: 1,
    missing: 2,
    notices: [
      {
        option: 'missing',
        message: 'Skipped 2 rows with an empty or missing value, first on line 5.',
      },
    ],
  });
});

describe('an amount', () => {
  const summaryOf = (input) =>
    summarizeSync(B.utf8(input), { by: 0, value: 1 }, { delimiter: ';', header: false });

  it.each([
    ['$1,200.50', 1200.5, '$'],
    ['-$5', -5, '$'],
    ['$-5', -5, '$'],
    ['$ (5)', -5, '$'],
    ['(US$5)', -5, 'US$'],
    ['R$ 1.200,5', 1200.5, 'R$'],
    ['\u22121 200\u00a0€', -1200, '€'],
    ['(2.6)%', -2.6, '%'],
    ['+.5%', 0.5, '%'],
    ['(2.6)', -2.6, undefined],
  ])('can be written as %s', (field, sum, unit) => {
    const summary = summaryOf(`a;${field}`);
    expect([...groupsOf(summary), summary.unit]).toMatchObject([{ sum }, unit]);
  });

  it.each(['$5€', '$5%', '(5', '5)', '(-5)', '-$-5', '(5)%)', '$', '$000', '$1,2,3', '5 kg'])(
    'cannot be %s',
    (field) =>
      expect(thrownBy(() => summaryOf(`a;${field}`))).toMatchObject({ line: 1, column: 1 }),
  );

  it('takes its decimal mark from a later value', () => {
    const inputs = ['a;1,000\na;0,5', 'a;1,000\na;0.5', 'a;1.000\na;1.000,5'];
    expect(inputs.map((input) => [...groupsOf(summaryOf(input))][0].sum)).toEqual([
      1.5, 1000.5, 2000.5,
    ]);
  });

  it('is not merged with one in another unit', () => {
    const [dollars, plain, euros, percent] = ['a;$1', 'a;2', 'a;3€', 'a;4%'].map(summaryOf);
    expect(mergeSummaries([plain, dollars]).unit).toBe('$');
    for (const parts of [
      [dollars, plain, euros],
      [plain, percent],
    ])
      expect(thrownBy(() => mergeSummaries(parts)).code).toBe('AMBIGUOUS_VALUE');
  });
});

it('lists groups in any order', () => {
  const all = summarizeSync(B.utf8('k,v\na,1\nb,5\nb,-9\nc,1\n'), { by: 'k', value: 'v' });
  const keys = (order) => [...groupsOf(all, order)].map(({ keys }) => keys[0]).join('');
  expect(['key', 'count', 'min', 'max', 'sum'].map((sort) => keys({ sort }))).toEqual(
    'abc bac acb bac acb'.split(' '),
  );
  expect([keys({ sort: 'mean', reverse: true, top: 2 }), keys({ top: 0 })]).toEqual(['bc', '']);
  const counts = summarizeSync(B.utf8('k\na\n'), { by: 0 });
  expect(thrownBy(() => groupsOf(counts, { sort: 'sum' })).code).toBe('INVALID_ARGUMENT');
});

describe('a stored summary', () => {
  const current = () =>
    summarizeSync(B.utf8('k,l,v\né,,0.1\né,,1e305\né,,-1e305\né,,1e-9\na,b,2\na,b,\n'), {
      by: ['k', 'l'],
      value: 'v',
    });
  const WANT = [
    { keys: ['a', 'b'], count: 1, min: 2, mean: 2, max: 2, sum: 2 },
    { keys: ['é', ''], count: 4, min: -1e305, mean: 0.02500000025, max: 1e305, sum: 0.100000001 },
  ];

  it('is readable after v8.serialize', () => {
    expect([...groupsOf(deserialize(serialize(current())))]).toEqual(WANT);
  });

  it('is readable in format 1', () => {
    const stored = {
      size: 2,
      missing: 1,
      notices: [],
      state: {
        format: 1,
        keyColumns: 2,
        hasValues: true,
        keys: {
          bytes: Uint8Array.of(0xc3, 0xa9, 0xff, 0x61, 0xff, 0x62),
          bounds: Uint32Array.of(0, 3, 6),
        },
        totals: {
          figures: Float64Array.of(4, -1e305, 1e305, 100_000, 1e-9, 0, 1, 2, 2, 1_000_000, 0, 0),
          overflows: new Map([[1, 10n ** 1075n]]),
        },
      },
    };
    expect([...groupsOf(mergeSummaries([stored]))]).toEqual(WANT);
  });

  it('is rejected after a JSON round trip, or if it has a later format or another query', () => {
    const counts = summarizeSync(B.utf8('k\na'), { by: 'k' });
    const later = { ...counts, state: { ...counts.state, format: 4 } };
    expect(() => groupsOf(JSON.parse(JSON.stringify(counts)))).toThrow('JSON');
    expect(() => groupsOf(later)).toThrow('Upgrade');
    expect(() => mergeSummaries([counts, current()])).toThrow('same query');
  });
});
