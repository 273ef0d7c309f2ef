import { publicData, seeded } from '@bytestring/test-kit';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { call } from './call.js';
import { files, run, shell } from './run.js';

const file = files();

async function stats(content, ...flags) {
  const result = await call(['stats', file(content), '--format', 'json', ...flags]);
  return { ...result, rows: result.status === 0 ? JSON.parse(result.stdout) : undefined };
}

const CLEAN = 'Zoë €;1234.5\nOslo;-2\nZoë €;5\nOslo;1000\n';
const WANT = [
  { key: 'Oslo', keys: ['Oslo'], count: 2, min: -2, mean: 499, max: 1000, sum: 998 },
  { key: 'Zoë €', keys: ['Zoë €'], count: 2, min: 5, mean: 619.75, max: 1234.5, sum: 1239.5 },
];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const commas = CLEAN.replaceAll(';', ',');

it.each([
  ['the clean file', CLEAN],
  ['a byte order mark', `\ufeff${CLEAN}`],
  ['UTF-16LE', utf16(`\ufeff${CLEAN}`)],
  ['UTF-16BE', utf16(`\ufeff${CLEAN}`).swap16()],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['no final newline', CLEAN.trim()],
  ['blank rows and comments', `# note\n\n${CLEAN.replaceAll('\n', '\n;\n \n')}`],
  ['a header', `city;temp\n${CLEAN}`],
  ['a title', `Readings, by city\n\ncity;temp\n${CLEAN}`, /title above the header on line 3/],
  ['a padded title', `Readings,\n,\ncity,temp\n${commas}`, /title above the header on line 3/],
  [
    'a title that holds the delimiter',
    `Sales, by city\ncity,amount\n${commas}`,
    /title above the header on line 2/,
  ],
  ['a long run of comments', `${'# note\n'.repeat(50_000)}${commas}`],
  ['commas', commas],
  ['tabs', CLEAN.replaceAll(';', '\t')],
  ['pipes', CLEAN.replaceAll(';', '|')],
  ["Excel's sep line", `sep=:\n${CLEAN.replaceAll(';', ':')}`],
  ['quotes', CLEAN.replace(/[^;\n]+/g, '"$&"')],
  ['spaces', CLEAN.replace(/[^;\n]+/g, ' $& ')],
  ['decimal commas', CLEAN.replace('.', ',')],
  ['grouping', commas.replace('1234.5', '"1,234.5"').replace('1000', '"1,000"')],
  ['grouping that a later row explains', 'Oslo;1.000\nOslo;-2\nZoë €;5\nZoë €;1.234,5'],
  ['spaces as grouping', CLEAN.replace('1234', '1\u00a0234').replace('1000', '1 000')],
  ['signs and exponents', CLEAN.replace(';5', ';+5').replace('1000', '1e3')],
  [
    'empty values',
    `${CLEAN}Oslo;\nRome; \n`,
    /2 rows with an empty or missing value, first on line 5/,
  ],
])('reads %s', async (_, content, notice = /^$/) => {
  expect(await stats(content)).toMatchObject({ rows: WANT, stderr: expect.stringMatching(notice) });
});

it('reads standard input, and columns by name or number', async () => {
  const content = `Temp,note,CITY\r\n${CLEAN.replace(/(.+);(.+)/g, '$2,"a, ""b""\r\nc",$1')}`;
  expect(
    JSON.parse(
      run(['stats', '--key', 'city', '--value', 'TEMP', '--format', 'json'], content).stdout,
    ),
  ).toEqual(WANT);
  expect((await stats(content, '--key', '3', '--value', '1')).rows).toEqual(WANT);
});

it('keeps apart keys that differ only in quoting', async () => {
  const { rows } = await stats('" a";1.5\n a;2\n"""q""";3\n"q";4\n"x;\ny";5\n');
  expect(rows.map(({ key, sum }) => [key, sum])).toEqual([
    [' a', 1.5],
    ['"q"', 3],
    ['a', 2],
    ['q', 4],
    ['x;\ny', 5],
  ]);
});

it('keeps the line ends of a quoted key', async () => {
  expect((await stats('"a\r\nb";1\n"a\nb";2\n')).rows.map(({ key }) => key)).toEqual([
    'a\nb',
    'a\r\nb',
  ]);
});

it.each([
  ['a;1\nb;oops\n', /Line 2: "oops" is not a finite number/],
  ['city,amount\nOslo,none\nRome,1\n', /Line 2: "none"/],
  ['city,amount\nOslo,oops\nRome,1\n', /Line 2: "oops"/],
  ['a;12x\nb;1\n', /Line 1: "12x"/],
  ['a;oops\na;1\n', /Line 1: .*--header/],
  ['a;1\nb;1e999\n', /Line 2/],
  ['a;1\n"b;2\nc;3\n', /Line 2: a quote opens here/],
  ['a;1,234\n', /Line 1: "1,234" is ambiguous.*--decimal/],
  ['a;1.5\nb;2,5\n', /Line 2: .*--decimal/],
  ['a,1\nb,1,5\n', /Line 2: found 3 fields/],
  ['name;v\nx;1\nx;2;3\n', /Line 3: found 3 fields, but the header has 2/],
  ['Oslo;1,5\nRome;2,5\nBern;<0,1\n', /--delimiter/],
  ['a,1;2\n', /--delimiter/],
  [Buffer.concat([Buffer.from('é;1\n'), Buffer.from('é;1\n', 'latin1')]), /Line 2: .*--encoding/],
])('rejects %j with one message', async (content, message) => {
  const { status, stdout, stderr } = await stats(content);
  expect([status, stdout, stderr.trim().split('\n').length]).toEqual([1, '', 1]);
  expect(stderr).toMatch(message);
});

it('accepts the flags that resolve an ambiguity', async () => {
  const sum = async (...args) => (await stats(...args)).rows[0].sum;
  expect([
    await sum('a;1,234\n', '--decimal', 'point'),
    await sum('a;1,234\n', '--decimal', 'comma'),
  ]).toEqual([1234, 1.234]);
  expect([
    await sum('a,1,x;2\n', '-d', ';'),
    await sum('a;2024\nb;1\n', '--header'),
    await sum('a;5\nb;1\n', '--skip-lines', '1'),
  ]).toEqual([2, 1, 1]);
  expect(
    (await stats(Buffer.from([0xe4, 0x3b, 0x31]), '--encoding', 'windows-1251')).rows[0].key,
  ).toBe('д');
  expect((await stats('a;1\nb;x\nc\n', '--skip-invalid')).stderr).toMatch(
    /2 invalid rows, first on line 2/,
  );
  expect(await stats('city;temp\na;1\n', '--key', 'town')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"city", "temp"'),
  });
});

it('does not skip many rows as one, and asks whether a row of years is a header', async () => {
  expect(await stats('a,1\n"b,2\nc,3\n"f",6\n', '--skip-invalid')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('runs to line 4'),
  });
  expect((await stats('country,2023\nNO,5\n')).stderr).toContain('Use --header');
});

it('prints no rows for a header alone', async () => {
  expect(await stats('city,amount\n')).toMatchObject({
    rows: [],
    stderr: '',
  });
});

it('escapes control characters in a table and formulas in CSV', () => {
  const path = file('=1+1;1\n\x1b[2J\x9b;2\n"a,b";3\n');
  expect(run(['stats', path]).stdout).toContain(String.raw`\x1b[2J\x9b`);
  expect(run(['stats', path, '--format', 'csv']).stdout).toContain(
    '\n\'=1+1,1,1,1,1,1\n"a,b",1,3,3,3,3\n',
  );
});

it('rejects an endless line at the length limit', () => {
  expect(shell("tr '\\0' a < /dev/zero | bytestring stats")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Line 1: .*67108864 bytes/),
  });
});

describe('threads', () => {
  const random = seeded(1);
  const rows = Array.from(
    { length: 200_000 },
    () => `key ${random(50)};${random(2) ? random(1e4) / 10 : (random(1e9) - 5e8) / 7}`,
  );
  const outcomes = (lines) => {
    const path = file(`name;value\n${lines.join('\n')}`);
    const [one, four] = ['1', '4'].map((threads) =>
      run(['stats', path, '--format', 'csv', '--threads', threads]),
    );
    expect([four.stdout, four.stderr]).toEqual([one.stdout, one.stderr]);
    return four;
  };

  it('do not change the result', () => {
    expect(outcomes(rows).stdout.trim().split('\n')).toHaveLength(51);
  });

  it('report the first bad line', () => {
    expect(outcomes(rows.with(120_000, 'a;x').with(190_000, 'a;y')).stderr).toMatch(
      /Line 120002: "x"/,
    );
  });

  it('handle a quoted field that spans two ranges', () => {
    expect(
      outcomes([...rows.slice(0, 80_000), `"${rows.slice(0, 60_000).join('\n')}";`, 'a;1', 'a;2'])
        .stdout,
    ).toContain('\na,2,1,1.5,2,3\n');
  });

  it('skip a long preamble', () => {
    const content = `old,1,${'x'.repeat(3000)}\n`.repeat(900) + 'a,1,x\n';
    const flags = ['--skip-lines', '900', '--threads', '4', '--format', 'json'];
    expect(JSON.parse(run(['stats', file(content), ...flags]).stdout)).toMatchObject([
      { key: 'a' },
    ]);
  });

  it('agree on the decimal mark', () => {
    expect(outcomes(['a;0,5', ...Array(300_000).fill('a;1,000')]).stdout).toContain('300000.5');
  });
});

describe.skipIf(!publicData)('public data', () => {
  const read = (path) =>
    JSON.parse(run(['stats', `${publicData}/1brc/${path}`, '--format', 'json']).stdout);
  const tenths = (value) => (Math.round(value * 10) / 10 + 0).toFixed(1);

  it('agrees with every sample of the One Billion Row Challenge', () => {
    const names = readdirSync(`${publicData}/1brc/samples`).filter((name) => name.endsWith('.txt'));
    expect(names).not.toHaveLength(0);
    for (const name of names) {
      const got = read(`samples/${name}`).map(
        ({ key, min, mean, max }) => `${key}=${[min, mean, max].map(tenths).join('/')}`,
      );
      expect(`{${got.join(', ')}}`).toBe(
        readFileSync(`${publicData}/1brc/samples/${name.replace('.txt', '.out')}`, 'utf8').trim(),
      );
    }
  });

  it('reads the weather stations', () => {
    expect(read('weather_stations.csv').reduce((total, { count }) => total + count, 0)).toBe(
      44_691,
    );
  });
});
