// Time buckets, percentiles, and the merging and encoding of summaries.
import * as B from '@bytestring/bytes-core';
import { summarizeFile } from '@bytestring/records/node';
import { forAllSeeds, isRepeat, scratchFolder, thrownBy } from '@bytestring/test-kit';
import { readFileSync, writeFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { describe, expect, it } from 'vitest';
import { ENCODED_CSV, ENCODED_QUERY } from '../../test/fixtures/summaries/input.js';
import { pick, times } from '../../test/random.js';
import {
  decodeSummary,
  encodeSummary,
  groupsOf,
  jsonLines,
  mergeSummaries,
  summarizeSync,
} from '../index.js';
import { Samples } from './accumulators/samples.js';

const scratch = scratchFolder();
const summaryOf = (lines, query, dialect) =>
  summarizeSync(B.utf8(lines.join('\n')), query, dialect);
const fixture = (name) =>
  readFileSync(new URL(`../../test/fixtures/summaries/${name}`, import.meta.url));

describe('time buckets', () => {
  const counts = (lines, every, order) =>
    Array.from(
      groupsOf(summaryOf(['t', ...lines], { every: { column: 't', ...every } }), order),
      ({ keys, count }) => `${keys} ${count}`,
    );
  const hours = (from, count) =>
    times(count, (hour) => new Date(Date.parse(from) + hour * 36e5).toISOString());

  it('start at multiples of the interval, before 1970 too', () => {
    expect(
      counts(['2026-03-01T10:04:59Z', '1969-12-31T23:59:59Z', '2026-03-01T11:00+01:00'], {
        interval: '5m',
      }),
    ).toEqual(['1969-12-31T23:55:00Z 1', '2026-03-01T10:00:00Z 2']);
    expect(counts(['2026-03-01T10:00Z'], { interval: '1h', zone: '+05:30' })).toEqual([
      '2026-03-01T15:00:00+05:30 1',
    ]);
  });

  it('give a day 23 or 25 hours', () => {
    const every = { interval: '1d', zone: 'Europe/Oslo' };
    expect(counts(hours('2026-03-28T23:00Z', 24), every)).toEqual([
      '2026-03-29T00:00:00+01:00 23',
      '2026-03-30T00:00:00+02:00 1',
    ]);
    expect(counts(hours('2026-10-24T22:00Z', 26), every)).toEqual([
      '2026-10-25T00:00:00+02:00 25',
      '2026-10-26T00:00:00+01:00 1',
    ]);
    expect(counts(['2026-09-06T12:00Z'], { ...every, zone: 'America/Santiago' })).toEqual([
      '2026-09-06T01:00:00-03:00 1',
    ]);
  });

  it('keep a repeated hour apart, in the order of time, and list empty ones on request', () => {
    const every = { interval: '1h', zone: 'Europe/Oslo' };
    const lines = ['2026-10-25T02:00Z', '2026-10-24T23:00Z'];
    const all = [
      '01:00:00+02:00 1',
      '02:00:00+02:00 0',
      '02:00:00+01:00 0',
      '03:00:00+01:00 1',
    ].map((end) => `2026-10-25T${end}`);
    expect(counts(lines, every, { emptyBuckets: Infinity })).toEqual(all);
    expect(counts(lines, every, { emptyBuckets: 1, reverse: true })).toEqual([
      all[3],
      all[1],
      all[0],
    ]);
    expect(counts(hours('2026-10-25T00:00Z', 2), every)).toEqual(
      all.slice(1, 3).map((each) => each.replace(/0$/, '1')),
    );
  });

  it('follow the calendar of the zone for weeks, months and years', () => {
    const lines = [
      '2026-02-28T23:30Z',
      '2026-03-01T23:30Z',
      '2025-12-31T23:00Z',
      '1969-12-28T12:00Z',
    ];
    const starts = (interval) =>
      counts(lines, { interval, zone: 'Europe/Berlin' }).map((text) =>
        text.replace('T00:00:00+01:00', ''),
      );
    expect(starts('1w')).toEqual(['1969-12-22 1', '2025-12-29 1', '2026-02-23 1', '2026-03-02 1']);
    expect(starts('1mo')).toEqual(['1969-12-01 1', '2026-01-01 1', '2026-03-01 2']);
    expect(starts('3mo')).toEqual(['1969-10-01 1', '2026-01-01 3']);
    expect(starts('1y')).toEqual(['1969-01-01 1', '2026-01-01 3']);
  });

  it('put each time in the month and week that the zone shows, in any order of the rows', () => {
    forAllSeeds(40, (random) => {
      const zone = pick(random, [
        'UTC',
        'America/Asuncion',
        'America/Havana',
        'America/St_Johns',
        'Pacific/Apia',
      ]);
      const format = new Intl.DateTimeFormat('sv', { timeZone: zone });
      const around = Date.UTC(
        pick(random, [1600, 1969, 2009, 2011, 2020, 2023, 9990]),
        pick(random, [0, 2, 9, 10]),
      );
      const instants = times(400, () => around + (random(9600) - 4800) * pick(random, [3e4, 6e6]));
      if (random(2)) instants.sort((a, b) => a - b);
      const days = instants.map((time) => format.format(time));
      const mondayOf = (day) =>
        new Date(Date.parse(day) - ((new Date(day).getUTCDay() + 6) % 7) * 864e5).toISOString();
      for (const [interval, startOf] of [
        ['1mo', (day) => `${day.slice(0, 7)}-01`],
        ['1w', mondayOf],
      ]) {
        const want = new Map();
        for (const start of days.map((day) => startOf(day).slice(0, 10)).sort())
          want.set(start, (want.get(start) ?? 0) + 1);
        const csv = B.utf8(
          ['t', ...instants.map((time) => new Date(time).toISOString())].join('\n'),
        );
        const summary = summarizeSync(B.chunksOf(csv, 100), {
          every: { column: 't', interval, zone },
        });
        expect(
          Array.from(groupsOf(summary), ({ keys, count }) => [keys[0].slice(0, 10), count]),
        ).toEqual([...want]);
      }
    });
  });

  it('take a block in which no row is left', () => {
    const every = { column: 't', interval: '1mo', zone: 'Europe/Oslo' };
    const where = [{ column: 'k', op: '=', value: 'b' }];
    expect(summaryOf(['k,t', 'a,2026-03-01', ''], { every, where }).size).toBe(0);
    expect(summaryOf(['k,t', 'a,', ''], { every })).toMatchObject({ size: 0, missing: 1 });
  });

  it('list empty months', () => {
    const every = { interval: '1mo', zone: 'Europe/Oslo' };
    expect(counts(['2024-01-31', '2024-04-01'], every, { emptyBuckets: 9 })).toEqual([
      '2024-01-01T00:00:00+01:00 1',
      '2024-02-01T00:00:00+01:00 0',
      '2024-03-01T00:00:00+01:00 0',
      '2024-04-01T00:00:00+02:00 1',
    ]);
  });

  it('count the rows without a time, and throw for an invalid time', () => {
    const query = { by: 'k', every: { column: 't', interval: '1d', format: 'unix' } };
    const summary = summaryOf(['{"k":"a"}', '{"k":"b","t":86400}'], query, jsonLines);
    expect([summary.missing, summary.notices[0].message, ...groupsOf(summary)]).toEqual([
      1,
      'Skipped 1 row without a time, first on line 1.',
      { keys: ['1970-01-02T00:00:00Z', 'b'], count: 1 },
    ]);
    for (const time of ['soon', '1772359200000'])
      expect(thrownBy(() => summaryOf(['k,t', `a,${time}`], query))).toMatchObject({
        line: 2,
        column: 't',
      });
  });
});

describe('percentiles', () => {
  const PERCENTS = [0, 25, 50, 99.9, 100];

  it('interpolate linearly', () => {
    const [group] = groupsOf(
      summaryOf(['x', 4, 1, 3, 2], { value: 'x', percentiles: [25, 50, 100] }),
    );
    expect(group).toMatchObject({ p25: 1.75, p50: 2.5, p100: 4 });
    const [wide] = groupsOf(summaryOf(['x', -1e308, 1e308], { value: 'x', percentiles: [50] }));
    expect(wide.p50).toBe(0);
  });

  it('match the result of sorting, however the rows are ordered and divided', () => {
    forAllSeeds(40, (random) => {
      const range = pick(random, [2, 1000]);
      const rows = times(pick(random, [1, 7, 3000]), () => [random(3), (random(range) - 5) / 8]);
      const of = (part) =>
        summaryOf(['k,x', ...part], { by: 'k', value: 'x', percentiles: PERCENTS });
      const cut = random(rows.length);
      const groups = [...groupsOf(of(rows))];
      expect([...groupsOf(mergeSummaries([of(rows.slice(cut)), of(rows.slice(0, cut))]))]).toEqual(
        groups,
      );
      for (const group of groups) {
        const sorted = Float64Array.from(
          rows.filter(([key]) => key === Number(group.keys[0])),
          ([, x]) => x,
        ).sort();
        for (const percent of PERCENTS) {
          const position = ((sorted.length - 1) * percent) / 100;
          const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
          expect(group[`p${percent}`]).toBeCloseTo(low + (high - low) * (position % 1), 9);
        }
      }
    });
  });

  it('include the values that waited for the decimal mark', () => {
    const [group] = groupsOf(
      summaryOf(
        ['x', '1.500', '2.500', '0,5'],
        { value: 'x', percentiles: [50], infer: true },
        { delimiter: ';' },
      ),
    );
    expect(group.p50).toBe(1500);
  });

  it('throw when there are more values than the limit', () => {
    const samples = new Samples(1500);
    const add = (count) =>
      samples.add({ ids: new Int32Array(count), values: new Float64Array(count), count });
    add(1500);
    expect(thrownBy(() => add(1)).code).toBe('LIMIT_EXCEEDED');
  });
});

it.skipIf(isRepeat)('returns the same result on several threads', async () => {
  const lines = times(40_000, (i) =>
    JSON.stringify({ t: i * 60, k: `k${i % 7}`, level: i % 3, x: (i * 7919) % 1013 }),
  );
  writeFileSync(scratch('log'), lines.join('\n'));
  const query = {
    by: 'k',
    value: 'x',
    percentiles: [95],
    every: { column: 't', interval: '1d', format: 'unix' },
  };
  const dialect = { ...jsonLines, where: [{ column: 'level', op: '>', value: 0 }] };
  const threaded = await summarizeFile(scratch('log'), query, { ...dialect, threads: 3 });
  const alone = summaryOf(lines, query, dialect);
  expect([...groupsOf(threaded)]).toEqual([...groupsOf(alone)]);
  expect(mergeSummaries([threaded, alone]).size).toBe(28 * 7);
});

describe('merging', () => {
  const base = { value: 'amount', every: { column: 'time', interval: '1d' } };
  const merged = (...changes) =>
    mergeSummaries(
      changes.map((change) => summarizeSync(B.utf8(ENCODED_CSV), { ...base, ...change })),
    );
  const [first, second] = ['Rome', 'Lagos'].map((value) => ({ column: 'city', op: '!=', value }));

  it.each([
    [
      { where: [{ ...first, op: '=', value: 'none' }] },
      /different filters: one has none, and another has "city" = "none"/,
    ],
    [{ every: { column: 'time', interval: '1h' } }, /different time buckets/],
    [{ every: { ...base.every, zone: 'Asia/Tokyo' } }, /different time buckets/],
    [{ percentiles: [50] }, /different percentiles/],
  ])('rejects a summary with %j', (change, message) =>
    expect(() => merged({}, change)).toThrow(message),
  );

  it('ignores the order of conditions and percentiles', () => {
    const summary = merged(
      { where: [first, second], percentiles: [5, 50] },
      { where: [second, first], percentiles: [50, 5] },
    );
    expect([...groupsOf(mergeSummaries([mergeSummaries([]), summary]))]).toMatchObject([
      { count: 10, p50: 0.1234567891 },
    ]);
  });
});

describe('the encoding', () => {
  const fresh = summarizeSync(B.utf8(ENCODED_CSV), ENCODED_QUERY);

  it('round-trips every kind of summary', () => {
    const skipping = summaryOf(['x', '5%', 'junk'], { value: 'x', infer: true, skipInvalid: true });
    for (const summary of [
      fresh,
      skipping,
      mergeSummaries([]),
      deserialize(fixture('format-1.bin')),
    ]) {
      const copy = decodeSummary(B.from(encodeSummary(summary)));
      expect({ ...copy, state: [...groupsOf(copy)] }).toEqual({
        ...summary,
        state: [...groupsOf(summary)],
      });
    }
  });

  it('rejects bytes that are changed, truncated or extended', () => {
    const bytes = encodeSummary(fresh);
    const attempts = times(bytes.length, (at) => [
      bytes.with(at, bytes[at] ^ 4),
      bytes.subarray(0, at),
    ]).flat();
    const codes = [...attempts, Uint8Array.of(...bytes, 0)].map(
      (each) => thrownBy(() => decodeSummary(each))?.code,
    );
    expect(new Set(codes)).toEqual(new Set(['INVALID_ENCODING']));
    expect(() => decodeSummary(bytes.with(4, 2))).toThrow(/version 2.*Upgrade/);
  });
});
