// The command's saved-tables.test.ts runs the saved forms of a table through every reader. These tests are about
// when detection decides, and what it leaves alone.
import * as B from '@bytestring/bytes-core';
import { forAllSeeds, thrownBy } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
import { pick, times } from '../../test/random.js';
import { expectParity, firstError, read } from '../../test/reading.js';
import * as R from '../index.js';

it('decides from the bytes alone, however they arrive', () => {
  forAllSeeds(400, (random) => {
    const delimiter = pick(random, [',', ';', '\t']);
    const value = () => pick(random, ['1', '2', '1.234', '"1,234"', '"2,5"', '2.5', ' 3', '']);
    const key = () =>
      pick(random, ['a', 'b', '#c', '"d\n#e"', '"\\"f\\""', '"g\\\\"', '03/04/2026', '23/04/2026']);
    const line = () =>
      random(8)
        ? key() + delimiter + value()
        : pick(random, ['# note', '', delimiter, `k${delimiter}v`]);
    const title = pick(random, [[], [], ['Sales'], ['# made'], ['Sales, by shop', '']]);
    const input = B.utf8(
      [...title, `k${delimiter}v`, ...times(random(9), line)].join(pick(random, ['\n', '\r\n'])),
    );
    const columns = pick(random, [undefined, { k: R.text(), v: R.double() }, { k: R.timestamp() }]);
    expectParity(input, columns, {}, random);
  });
});

it.each([
  ['k;v\na;1,5\n', { v: R.double() }],
  ['Sales\nk;v\na;1\n', { v: R.int() }],
  ['k,v\n# note\n#a\na,1\n', undefined],
  ['k,v\n#general,1\n', undefined],
  ['name\nann\n', { name: R.text() }],
  ['n\n1\n', undefined],
])('delivers the first row of %j without waiting for more', (start, columns) => {
  function* live() {
    yield B.utf8(start);
    throw new Error('The reader asked for more.');
  }
  const [first] = columns ? R.recordsSync(live(), columns) : R.rowsSync(live());
  expect(first).toBeDefined();
});

it('never overrides an option, and detects nothing without infer', () => {
  expect(read('a;b\n1; 2\n', undefined, { delimiter: ',' })).toEqual([['1; 2']]);
  expect(read('a, b\n1, 2\n', undefined, { trim: false })).toEqual([['1', ' 2']]);
  expect(read('k;v\na;1.234\nb;2,5\n', { v: R.double() }, { decimal: '.' })).toEqual([
    { v: 1.234 },
    'bad line 3',
  ]);
  expect(read('a,b\n,\na,b\n# c\n', undefined, { infer: false })).toEqual([
    ['', ''],
    ['a', 'b'],
    'bad line 4',
  ]);
  expect(firstError('Title\na,b\n1,2\n', { a: R.int() }, { infer: false }).code).toBe(
    'OUT_OF_RANGE',
  );
});

it('does not take a value for a wanted name', () => {
  expect(firstError('key,value\namount,5\n', { amount: R.text() }).code).toBe('OUT_OF_RANGE');
});

it('calls mapHeader once for each name', () => {
  let calls = 0;
  const mapHeader = (name) => name + ++calls;
  expect(read('a,b\n1,2\n¦# note\n3,4\n', { b2: R.int() }, { mapHeader })).toEqual([
    { b2: 2 },
    { b2: 4 },
  ]);
});

it.each([
  ['{"a":1,"b":2}\n', 'jsonLines'],
  ['::1 - - [17/May/2026:10:05:03 +0000] "GET /a HTTP/1.1" 200 5\n', 'accessLog'],
  ['a=1 b=2\n', 'logfmt'],
  ['#Version: 1.0\n#Fields: a b\n1 2\n', 'extendedLog'],
])('names the dialect of %j', (log, dialect) => {
  expect(firstError(log, { a: R.int() })).toMatchObject({
    reason: 'other-format',
    message: expect.stringContaining(dialect),
  });
});

it('says that the header of an empty input is missing', () => {
  expect(firstError('', { a: R.int() }).message).toContain('the header is missing');
});

describe('a time', () => {
  const instants = (fields, options) =>
    read(['t|x', ...fields.map((field) => `${field}|x`)].join('\n'), { t: R.date(options) }).map(
      (each) => each.t?.toISOString() ?? each,
    );

  it.each([
    ...['2026/03/01', '1 Mar 2026', 'March 1, 2026', '01.03.2026', '2026-03-01'].map((text) => [
      text,
      '2026-03-01T00:00',
    ]),
    ['2026-03-01T10', '2026-03-01T10:00'],
    ['2026-03-01T11:00:00+01:00[Europe/Oslo]', '2026-03-01T10:00'],
    ['2026-03-01 10:00:00 +0000 UTC', '2026-03-01T10:00'],
    ['1772359200000000', '2026-03-01T10:00', 'unix-us'],
    ['1772359200000000999', '2026-03-01T10:00', 'unix-ns'],
  ])('can be written as %s', (text, want, format) => {
    expect(instants([text], { format })).toEqual([`${want}:00.000Z`]);
  });

  it('takes its order from another date of the sample, and is an error without one', () => {
    expect(instants(['03/04/2026', '23/04/2026'])[0]).toMatch(/^2026-04-03/);
    expect(instants(['03/04/2026', '04/23/2026'])[0]).toMatch(/^2026-03-04/);
    expect(firstError('t\n03/04/2026\n', { t: R.date() })).toMatchObject({
      code: 'AMBIGUOUS_VALUE',
      option: 'format',
    });
  });

  it('is never in the wrong unit or zone', () => {
    expect(instants(['1772359200000'], { format: 'unix' })).toEqual(['bad line 2']);
    expect(thrownBy(() => R.date({ zone: 'BST' })).code).toBe('INVALID_ARGUMENT');
  });

  it('is in a bucket that starts at or before it', () => {
    const every = { column: 't', interval: '150m', zone: 'America/New_York' };
    const [{ keys }] = R.groupsOf(
      R.summarizeSync(B.utf8('t\n2026-03-08T03:10-04:00\n'), { every }),
    );
    expect(Date.parse(keys[0])).toBeLessThanOrEqual(Date.parse('2026-03-08T03:10-04:00'));
  });
});

describe('a number', () => {
  it.each([
    ['9007199254740993', R.json()],
    ['1e999', R.json()],
    ['"$90,071,992,547,409.93"', R.money()],
    ['19.505', R.money({ scale: 2 })],
  ])('%s is a bad row rather than other digits', (field, v) => {
    expect(read(`v\n${field}\n`, { v })).toEqual(['bad line 2']);
  });

  it('is an integer if it ends in .0, but not if it could have thousands', () => {
    expect(read('n\n3.0\n1.000\n', { n: R.int() })).toEqual([{ n: 3 }, 'bad line 3']);
  });

  it('can be read and written as whole cents', () => {
    const columns = { v: R.money({ scale: 2 }) };
    expect(R.parseCsv('v\n$19.5\n', { columns })).toEqual([{ v: 1950 }]);
    expect(R.formatCsv([{ v: 1950 }], { columns })).toBe('v\r\n19.50\r\n');
  });

  it('is compared with a bigint exactly, in rows of any length', () => {
    const where = [{ column: 'id', op: '>', value: 1725884862351626138n }];
    const input = 'x,id\na,1725884862351626138\nb\nc,1725884862351626139,d\n';
    expect(read(input, undefined, { where, ragged: true })).toEqual([
      ['c', '1725884862351626139', 'd'],
    ]);
  });
});

describe('what formatCsv writes', () => {
  it.each([
    [[{ a: '', b: '' }]],
    [[{ 'a|b': '1|2' }]],
    [[{ x: '1', 'a|b': '1|2' }]],
    [[{ a: 'a', b: 'b' }]],
    [[{ a: ' x ', b: ' 1' }]],
    [[{ a: ',x\n', b: 'y' }]],
    [[{ h: 'a;b' }, { h: 'x;1' }]],
  ])('reads back as %j', (records) => expect(R.parseCsv(R.formatCsv(records))).toEqual(records));

  it('keeps a record whose values are all missing', () => {
    const columns = { a: R.optional(R.text()), b: R.optional(R.int()) };
    expect(R.parseCsv(R.formatCsv([{}], { columns }), { columns })).toStrictEqual([
      { a: undefined, b: undefined },
    ]);
  });

  it.each(['country,2019,2020', 'name,code,2020,2019', '2019,country'])(
    'keeps the order of %s in a copy',
    (header) => {
      const [record] = R.parseCsv(`${header}\n${header.replace(/\w+/g, 'x')}\n`);
      times(20, (i) => R.parseCsv(`2020,2019,country,c${i}\n1,2,3,4\n`));
      expect(R.formatCsv([{ ...record, sum: 1 }]).split('\r\n')[0]).toBe(`${header},sum`);
    },
  );
});
