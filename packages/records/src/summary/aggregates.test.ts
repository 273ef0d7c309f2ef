import * as B from '@bytestring/bytes-core';
import { summarizeFile } from '@bytestring/records/node';
import { forAllSeeds, isRepeat, randomChunks, scratchFolder, thrownBy } from '@bytestring/test-kit';
import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { exactly } from '../../test/exact.js';
import { pick, times } from '../../test/random.js';
import {
  decodeSummary,
  encodeSummary,
  groupsOf,
  jsonLines,
  mergeSummaries,
  summarizeSync,
} from '../index.js';
import { Distinct } from './accumulators/distinct.js';

const scratch = scratchFolder();
const summaryOf = (text, query, dialect) => summarizeSync(B.utf8(text), query, dialect);
const groups = (...args) => [...groupsOf(summaryOf(...args))];

const QUERY = {
  by: 'k',
  aggregates: {
    sum: { sum: 'a' },
    mean: { mean: 'b' },
    min: { min: 'b' },
    max: { max: 'a' },
    as: { count: 'a' },
    words: { count: 'w' },
    different: { distinct: 'w' },
    median: { percentile: 50, of: 'c' },
  },
};

function model(rows) {
  return [...new Set(rows.map(({ k }) => k))].sort().map((key) => {
    const own = rows.filter(({ k }) => k === key);
    const [a, b, c, w] = [...'abcw'].map((name) =>
      own.map((row) => row[name]).filter((value) => value !== null),
    );
    const of = (values, figure) => (values.length > 0 ? figure(values) + 0 : undefined);
    c.sort((x, y) => x - y);
    return {
      keys: [key],
      count: own.length,
      sum: of(a, () => exactly(a).sum),
      mean: of(b, () => exactly(b).mean),
      min: of(b, () => Math.min(...b)),
      max: of(a, () => Math.max(...a)),
      as: a.length,
      words: w.length,
      different: new Set(w).size,
      median: of(c, () => (c[(c.length - 1) >> 1] + c[c.length >> 1]) / 2),
    };
  });
}

function randomRows(random, count) {
  const [keys, words] = [1 + random(40), 1 + random(300)];
  const maybe = (value) => (random(4) ? value : null);
  const number = () =>
    pick(random, [random(2000) / 100 - 5, random(1e9) / 7, 999_999_999.5, 10 ** (random(24) - 12)]);
  return times(count, () => ({
    k: `k${random(keys)}`,
    a: maybe(number()),
    b: maybe(number()),
    c: maybe(random(50)),
    w: maybe(`${pick(random, ['w', 'é', 'x'.repeat(26)])}${random(words)}`),
  }));
}

const csvOf = (rows) => ['k,a,b,c,w', ...rows.map((row) => Object.values(row).join())].join('\n');

it('computes each aggregate from its own values, for any format, chunks and division of the rows', () => {
  forAllSeeds(40, (random) => {
    const rows = randomRows(random, pick(random, [3, 60, 1500]));
    const of = (some) =>
      random(2)
        ? summarizeSync(randomChunks(B.utf8(csvOf(some)), random), QUERY)
        : summaryOf(
            some.map((row) => JSON.stringify(row)).join('\n'),
            JSON.parse(JSON.stringify(QUERY)),
            jsonLines,
          );
    expect([...groupsOf(of(rows))]).toStrictEqual(model(rows));
    const cut = random(rows.length);
    const parts = [
      decodeSummary(encodeSummary(of(rows.slice(cut)))),
      structuredClone(of(rows.slice(0, cut))),
    ];
    expect([...groupsOf(mergeSummaries(parts))]).toStrictEqual(model(rows));
    expect([...groupsOf(parts[0])]).toStrictEqual(model(rows.slice(cut)));
  });
});

it.skipIf(isRepeat)('returns the same figures and notices on several threads', async () => {
  const rows = times(120_000, (i) => [
    `k${i % 11}`,
    i % 9 ? i / 8 : '',
    i % 13,
    i % 7 ? i % 101 : 'NA',
    i % 5 ? i % 9973 : 'NULL',
  ]);
  writeFileSync(scratch('rows'), ['k,a,b,c,w', ...rows].join('\n'));
  const [alone, threaded] = [
    await summarizeFile(scratch('rows'), QUERY, { threads: 1 }),
    await summarizeFile(scratch('rows'), QUERY, { threads: 3 }),
  ];
  expect([threaded.notices, ...groupsOf(threaded)]).toEqual([alone.notices, ...groupsOf(alone)]);
  expect(alone.notices.map(({ message }) => message)).toEqual([
    'Skipped 13334 missing values in the column "a", first on line 2.',
    'Skipped 17143 missing values in the column "c", first on line 2.',
    'Skipped 24000 missing values in the column "w", first on line 2.',
  ]);
});

it('leaves a bad row out of every aggregate', () => {
  const input = B.latin1('k,a,b,c,w\nx,1,1,1,u\ny,2,?!,2,v\nx,4,4,4,\xff\nx,,3,3,u\n');
  const summary = summarizeSync(input, { ...QUERY, skipInvalid: true });
  expect([summary.invalid.count, summary.missing, ...groupsOf(summary)]).toEqual([
    2,
    0,
    {
      keys: ['x'],
      count: 2,
      sum: 1,
      mean: 2,
      min: 1,
      max: 1,
      as: 1,
      words: 2,
      different: 1,
      median: 2,
    },
  ]);
});

it('counts a nested value, but does not compare it', () => {
  const log = '{"w":[1]}\n{"w":null}\n{}\n';
  expect(groups(log, { aggregates: { n: { count: 'w' } } }, jsonLines)).toEqual([
    { keys: [], count: 3, n: 1 },
  ]);
  expect(
    thrownBy(() => groups(log, { aggregates: { n: { distinct: 'w' } } }, jsonLines)),
  ).toMatchObject({ line: 1, column: 'w' });
});

it.each([
  ['NA;NO;NA;;""', {}, 3, 2],
  ['NA;NO;NA', { missing: ['NA'] }, 1, 1],
  ['NA;null;7;"NA";7; ', {}, 2, 1],
  ['2026-03-01;N/A', {}, 1, 1],
  ['NULL;NULL', {}, 0, 0],
  ['7;NA', { infer: false }, 2, 2],
])(
  'takes a marker for a missing value unless the column holds text: %s',
  (fields, dialect, n, different) => {
    const csv = B.utf8(['k,w', ...fields.split(';').map((field) => `a,${field}`)].join('\n'));
    const aggregates = { n: { count: 'w' }, different: { distinct: 'w' } };
    for (const source of [csv, B.chunksOf(csv, 1)])
      expect([...groupsOf(summarizeSync(source, { aggregates }, dialect))]).toMatchObject([
        { n, different },
      ]);
  },
);

it('gives one total over no rows the count 0', () => {
  const where = [{ column: 'a', op: '>', value: 9 }];
  const aggregates = { top: { max: 'a' }, n: { distinct: 'a' } };
  expect(groups('a\n1', { where, aggregates })).toStrictEqual([
    { keys: [], count: 0, top: undefined, n: 0 },
  ]);
  expect(groups('a\n1', { where, value: 'a' })).toEqual([{ keys: [], count: 0 }]);
  expect(groups('a\n1', { where, by: 'a', aggregates })).toEqual([]);
});

it('keeps every row if there are aggregates beside a value', () => {
  expect(groups('a,b\n1,5\n,6\n', { value: 'a', aggregates: { all: { sum: 'b' } } })).toEqual([
    { keys: [], count: 2, min: 1, mean: 1, max: 1, sum: 1, all: 11 },
  ]);
});

it('sorts the groups without a figure last', () => {
  const summary = summaryOf('k,a\np,\nq,1\nr,2\ns,\n', {
    by: 'k',
    aggregates: { top: { max: 'a' } },
  });
  const keys = (order) =>
    Array.from(groupsOf(summary, { sort: 'top', ...order }), ({ keys }) => keys).join('');
  expect([keys(), keys({ reverse: true }), keys({ reverse: true, top: 1 })]).toEqual([
    'rqps',
    'qrsp',
    'q',
  ]);
});

it('refuses to add a total row', () => {
  const query = { by: 'b', aggregates: { all: { sum: 'a' } } };
  expect(thrownBy(() => groups('k,a,b\nx,1,y\nTotal,1,y\n', query)).option).toBe('totals');
});

it('refuses more distinct values than the limit', () => {
  const keys = (count) => ({
    bytes: Uint8Array.from(times(count, (i) => [0, 0, 0, 0, i]).flat()),
    bounds: Uint32Array.from(times(count + 1, (i) => 5 * i)),
  });
  const distinct = new Distinct(3);
  for (let i = 0; i < 2; i++) distinct.merge(Int32Array.of(0), keys(3));
  expect(thrownBy(() => distinct.merge(Int32Array.of(0), keys(4))).code).toBe('LIMIT_EXCEEDED');
});

describe('merging', () => {
  const aggregates = { $array: { sum: 'a' }, overflows: { mean: 'b' } };
  const dollars = summaryOf('a,b\n$1,5%', { aggregates });

  it('keeps a unit for each column, whatever the names and their order', () => {
    const other = summaryOf('b,a\n7%,2', {
      aggregates: { overflows: { mean: 'b' }, $array: { sum: 'a' } },
    });
    const merged = mergeSummaries([decodeSummary(encodeSummary(dollars)), other]);
    expect([merged.units, ...groupsOf(merged)]).toEqual([
      { $array: '$', overflows: '%' },
      { keys: [], count: 2, $array: 3, overflows: 6 },
    ]);
    expect(() => mergeSummaries([dollars, summaryOf('a,b\n€1,5%', { aggregates })])).toThrow(
      'column "a"',
    );
  });

  it.each([{ sum: 'b' }, { max: 'a' }])('refuses %j under the same name', ($array) => {
    const other = summaryOf('a,b\n1,2', { aggregates: { ...aggregates, $array } });
    expect(() => mergeSummaries([dollars, other])).toThrow('different aggregates');
  });
});

it.each([
  [[{ sum: 'a' }], 'an object such as'],
  [{ x: 'a' }, 'one statistic'],
  [{ x: { sum: 'a', mean: 'a' } }, 'one statistic'],
  [{ x: { percentile: 50 } }, 'one statistic'],
  [{ x: { summ: 'a' } }, '"sum"'],
  [{ x: { percentile: 101, of: 'a' } }, 'from 0 to 100'],
  [{ count: { count: 'a' } }, 'a name other than'],
  [{ keys: { sum: 'a' } }, 'a name other than'],
])('rejects the aggregates %j', (aggregates, message) =>
  expect(() => groups('a\n1', { aggregates })).toThrow(message),
);
