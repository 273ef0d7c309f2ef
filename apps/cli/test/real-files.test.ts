// Messy real-world files, and typical queries on them.
import { publicData } from '@bytestring/test-kit';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { call } from './call.js';
import { files, run, shell } from './run.js';

const file = files();

async function stats(args, input) {
  const result = await call(['stats', ...args, '--format', 'json'], input);
  return { ...result, rows: result.status === 0 ? JSON.parse(result.stdout) : undefined };
}

/** Returns the sums by key, and the text of standard error. */
async function sums(content, ...flags) {
  const { rows, stderr } = await stats([file(content), ...flags]);
  return [rows && Object.fromEntries(rows.map(({ key, sum }) => [key, sum])), stderr];
}

const matching = (pattern) => expect.stringMatching(pattern);
const ALIGNED = 'a  1  10\nb 12 200\na 13 300\n';
const DITTO = 'A\t1\n"\t2\nB\t3\n"\t4\nC\t5\n';
const PROCESSES = 'USER RSS COMMAND\nann 1 init splash\nann 2 sh\nbob 3 node a.js --x=1,2\n';
const LONG = 'x,1\n'.repeat(500);

it.each([
  [ALIGNED, ['-v', '3'], { a: 310, b: 200 }, /^$/],
  [ALIGNED, ['-d', 'whitespace', '-v', '3'], { a: 310, b: 200 }, /^$/],
  ['a 1 two  spaces\nb 2 x\n', ['-d', ' ', '-v', '2', '--ragged'], { a: 1, b: 2 }, /^$/],
  ['a 1,5\nb 2,5\na 3,25\n', ['-d', 'whitespace'], { a: 4.75, b: 2.5 }, /^$/],
  ['k v\na 1,5\nb 2,5\na 3,25\n', [], { a: 4.75, b: 2.5 }, /^$/],
  ['My sales\nk;in euros\na;1 000\n', [], { a: 1000 }, /title/],
  ['Sales 2020\nmy key,n\na,1 000\n', [], { a: 1000 }, /title/],
  [PROCESSES, ['-v', 'RSS', '--ragged'], { ann: 3, bob: 3 }, /^$/],
  ['12,50\n3,99\n', [], { 12: 50, 3: 99 }, /^$/],
  ['New York,5\nSan Jose,7\n', [], { 'New York': 5, 'San Jose': 7 }, /^$/],
  [DITTO, ['--quote', 'none'], { '"': 6, A: 1, B: 3, C: 5 }, /^$/],
  ['a,1,"two\nlines"\n', ['-v', '2'], { a: 1 }, /^$/],
  ["'a,b',1\n", ['--quote', "'"], { 'a,b': 1 }, /^$/],
  ['a,1\nb,2\n#f00,3\n', [], { '#f00': 3, a: 1, b: 2 }, /^$/],
  ['a,1\nb,2\n#f00,3\n', ['--comment', 'none'], { '#f00': 3, a: 1, b: 2 }, /^$/],
  ['#a,1\n#b,2\nc,3\n', ['--comment', '#'], { c: 3 }, /^$/],
  ['% note\n#a,1\n', ['--comment', '%'], { '#a': 1 }, /^$/],
  ['# by hand\n#name,n\na,1\n', ['-k', 'name', '-v', 'n'], { a: 1 }, /^$/],
  ['# name n\na 1\nb 2\n', ['-k', 'name', '-v', 'n'], { a: 1, b: 2 }, /^$/],
  ['#,name,n\n1,a,5\n2,a,6\n', ['-k', '#', '-v', 'n'], { 1: 5, 2: 6 }, /^$/],
  ['#name,n\na,1\nb,2\n', ['--header'], { a: 1, b: 2 }, /^$/],
  ['shop,1,2,3\nA,10,20,30\n', ['--header', '-v', '2'], { A: 10 }, /^$/],
  [
    'a 1 2\nNew York 3 4\nb 5 6\n',
    ['-v', '3', '-d', ' ', '--ragged'],
    { a: 2, New: 3, b: 6 },
    /^$/,
  ],
  [
    'k x y\na 1 2\nb   6\n',
    ['-v', 'x', '--skip-invalid'],
    { a: 1 },
    /Skipped 1 invalid row.*line 3/,
  ],
  ['shop,1,2,3\na,7,8,7\nb,1,2,3\n', ['-v', '2', '--header'], { a: 7, b: 1 }, /^$/],
  [`${LONG}a,1\n",2\nb,3\n",4\n`, ['--quote', 'none'], { '"': 6, a: 1, b: 3, x: 500 }, /^$/],
  ['shop,1,2,3\nA,10,20,30\n', ['-v', 'name:2'], { A: 20 }, /^$/],
  ['country,2019,2020\nNO,5,6\n', ['-v', '2020'], { NO: 6 }, /^$/],
  [
    `NA,1\n${['NA', 'N/A', '#N/A', 'NULL', 'NaN', '?', '-', '***'].map((v) => `NA,${v}\n`).join('')}`,
    [],
    { NA: 1 },
    /Skipped 8 rows .*line 2/,
  ],
  ['a,***\nb,1\n', [], { b: 1 }, /Skipped 1 row/],
  ['a,tbd\nb,-999\nb,1\n', ['--missing', 'tbd,-999'], { b: 1 }, /Skipped 2 rows/],
  ['k,v\na,"$1,200.50"\na,-$0.5\na,($100)\na,7\n', [], { a: 1107 }, /^$/],
  ['a;$1,200\na;$5\n', [], { a: 1205 }, /^$/],
  ['a;12 €\na;1.200,5 €\n', [], { a: 1212.5 }, /^$/],
  ['a,15%\na,2.5 %\n', [], { a: 17.5 }, /^$/],
  ['a,(2.6)\na,1\n', [], { a: -1.6 }, /^$/],
])('reads %j with %j', async (content, flags, want, notice) => {
  expect(await sums(content, ...flags)).toEqual([want, matching(notice)]);
});

it.each([
  [ALIGNED, ['-d', ' ', '-v', '3'], /--delimiter whitespace/],
  ['Room 1,5\nRoom 2,7\n', [], /could be "," or whitespace/],
  ['a 1 2\nNew York 3 4\nb 5 6\nc 7 8\nd 9 1\n', ['-v', '3'], /Line 2: found 4 fields.*--ragged/],
  [PROCESSES, ['-v', 'RSS'], /Line 2: .*--ragged/],
  ['shop,1,2,3\nA,10,20,30\n', ['-v', '2'], /--header/],
  [DITTO, [], /Line 2: .*--quote none/],
  [`${LONG}a,1\n",2\nb,3\n",4\n`, [], /Line 502: .*--quote none/],
  ['a,1,"\nb,2,"\nc,3,x\n', [], /--quote none/],
  ['# colours\nhex,n\n#f00,1\n#0f0,2\nred,3\n', [], /--comment/],
  [`${'b 12 200\n'.repeat(500)}a  1  10\n`, ['-d', ' ', '-v', '3'], /Line 501: .*whitespace/],
  ['k   x   y\na 1 10\n', ['-d', ' ', '-v', '3'], /--delimiter whitespace/],
  ['A\t1\n"\t2\nB\t3\n', [], /Line 2: .*--quote none/],
  ['a,$5\nb,6\nc,7 €\n', [], /Line 3: "7 €" is in "€", but an earlier value is in "\$"/],
  ['a,5%\nb,$6\n', [], /Line 2: .*is in "%"/],
  ['a,1\nb,NA\n', ['--missing', 'none'], /Line 2: "NA"/],
  ['a,1\nb,n.d.\n', [], /Line 2: .*--missing/],
  ['a,1\nb,(5\n', [], /Line 2: "\(5"/],
  [`${'a\n'.repeat(500)}b,c\n`, [], /Line 501: found 2 fields/],
  [`PK\x03\x04${'\0'.repeat(26)}xl/workbook.xml`, [], /Excel workbook.*Export it as CSV/],
  [`PK\x03\x04${'\0'.repeat(26)}a.csv`, [], /zip archive/],
  [gzipSync(LONG).subarray(0, -3), [], /gzip data is cut short/],
])('rejects case %#', async (content, flags, message) => {
  expect(await stats([file(content), ...flags])).toMatchObject({
    status: 1,
    stderr: matching(message),
  });
});

it('counts the items of a list, and adds up a list of numbers', async () => {
  expect((await stats([file('fig\npear\nFig, dried\nfig\n')])).rows).toMatchObject([
    { key: 'Fig, dried', count: 1 },
    { key: 'fig', count: 2 },
    { key: 'pear', count: 1 },
  ]);
  expect((await stats([file(`fruit\n${'fig\npear\n'.repeat(3)}`)])).rows).toHaveLength(2);
  for (const flags of [[], ['--by', 'none'], ['-v', 'n']])
    expect((await stats([file('n\n5\n7\n'), ...flags])).rows).toEqual([
      { keys: [], count: 2, min: 5, mean: 6, max: 7, sum: 12 },
    ]);
});

it.each([
  ['$1,200.50\n$2,500.00\n', 3700.5],
  ['amount\n12,50\n3,99\n', 16.49],
  ['1,5\n3\n', 4.5],
])('reads %j as one column of numbers', async (content, sum) => {
  expect(await stats([file(content)])).toMatchObject({
    rows: [{ keys: [], sum }],
    stderr: '',
  });
});

it('says that a file is empty', async () => {
  for (const content of ['', '\ufeff\r\n', gzipSync('')])
    expect(await stats([file(content)])).toMatchObject({ rows: [], stderr: matching(/is empty/) });
  expect(await stats(['-k', 'city'], '')).toMatchObject({
    status: 2,
    stderr: matching(/is empty/),
  });
});

describe('encodings', () => {
  const encoded = async (text, label) => (await call(['convert', '--to', label], text)).bytes;
  const cities = '都市,金額\n東京都の新宿区,1\n大阪府の堺市,2\n北海道の札幌市,3\nさいたま市,4\n';

  it.each([
    ['utf-32', 'Zoë'],
    ['utf-8-sig', 'Zoë'],
    ['cp850', 'Zoë'],
    ['cp932', '東京'],
  ])('accepts the label %s', async (label, key) => {
    expect(await sums(await encoded(`${key},1\n`, label), '--encoding', label)).toEqual([
      { [key]: 1 },
      '',
    ]);
  });

  it('names the likely encoding of a file that is not UTF-8', async () => {
    expect(await sums(await encoded(cities, 'shift_jis'), '-k', '都市')).toEqual([
      undefined,
      matching(/--encoding.*may be in shift_jis/),
    ]);
  });

  it('suggests --encoding if the header is in an undetected encoding', async () => {
    expect((await sums(await encoded('Größe,n\na,1\n', 'cp850'), '-k', 'Größe'))[1]).toMatch(
      /--encoding/,
    );
  });
});

describe('groups', () => {
  const path = file('city,kind,n\nOslo,a,5\nRome,a,1\nOslo,b,2\nRome,a,3\nBern,b,7\n,,\n');
  const csv = async (...flags) => (await call(['stats', path, '--format', 'csv', ...flags])).stdout;
  const order = async (...flags) =>
    (await stats([path, '-v', 'n', ...flags])).rows.map(({ key }) => key);

  it('have several keys, or none', async () => {
    expect((await stats([path, '--by', 'kind', '--by', '1', '-v', 'n'])).rows[1]).toEqual({
      keys: ['a', 'Rome'],
      ...{ count: 2, min: 1, mean: 2, max: 3, sum: 4 },
    });
    expect(await csv('--by', '2', '--by', 'city', '--count', '--top', '1')).toBe(
      'kind,city,count\na,Oslo,1\n',
    );
    expect(await csv('--by', 'none', '-v', 'n')).toBe('count,min,mean,max,sum\n5,1,3.6,7,18\n');
    expect(await csv('--by', 'none', '--count')).toBe('count\n5\n');
  });

  it('come in the requested order', async () => {
    expect(await order('--sort', 'count')).toEqual(['Oslo', 'Rome', 'Bern']);
    for (const by of ['min', 'mean', 'max', 'sum'])
      expect(await order('--sort', by), by).toEqual(['Bern', 'Oslo', 'Rome']);
    expect(await order('--reverse')).toEqual(['Rome', 'Oslo', 'Bern']);
    expect(await order('--sort', 'sum', '--reverse', '--top', '1')).toEqual(['Rome']);
  });

  it.each(['--count --sort sum', '--by none --by 1', '--comment ab'])(
    'are a usage error with %s',
    async (flags) => expect((await stats([path, ...flags.split(' ')])).status).toBe(2),
  );
});

describe('several files', () => {
  it('each have their own header and dialect', async () => {
    const paths = ['city,n\nOslo,1.5\n', '', gzipSync('n;city\n2,5;Oslo\n')].map(file);
    expect(await stats([...paths, '-k', 'city', '-v', 'n'])).toMatchObject({
      rows: [{ key: 'Oslo', count: 2, sum: 4 }],
      stderr: expect.stringContaining(`${paths[1]}: The file is empty`),
    });
  });

  it('are matched by the names in the first header, and named in their errors', async () => {
    const [first, swapped, euros] = ['k,a\nx,$1\n', 'a,k\n2,x\n', 'k,a\nx,1 €\n'].map(file);
    expect(await stats([first, swapped])).toMatchObject({
      rows: [{ key: 'x', sum: 3 }],
      stderr: '',
    });
    expect(await stats([first, swapped, euros])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${euros}: Line 2: "1 €" is in "€"`),
    });
  });
});

it('counts the paths of a gzipped access log, from a file or a pipe', async () => {
  const line = (path) => `::1 - - [17/May/2026:10:05:03 +0000] "GET ${path} HTTP/1.1" 200 5\n`;
  const log = gzipSync(['/b', '/a', '/b', '/c'].map(line).join(''));
  const flags = '-k path --count --sort count --top 2'.split(' ');
  const want = [
    { key: '/b', keys: ['/b'], count: 2 },
    { key: '/a', keys: ['/a'], count: 1 },
  ];
  expect((await stats([file(log), '--dialect', 'access-log', ...flags])).rows).toEqual(want);
  const piped = run(['stats', ...flags.toSpliced(2, 1), '--format', 'json'], log);
  expect(JSON.parse(piped.stdout)).toEqual(want);
});

it('keeps a key in its cell', () => {
  const path = file('"x | 9",1\n"y\\| 9",1\n"=a\tb\nc\\",1\n"""=1""",1\n');
  const table = run(['stats', path, '--count']).stdout;
  expect(table).toContain(String.raw`| x \| 9 `);
  expect(table).toContain(String.raw`| y\\\| 9 `);
  expect(run(['stats', path, '--count', '--format', 'tsv', '--top', '2']).stdout).toBe(
    'key\tcount\n"""=1"""\t1\n"\'=a\tb\nc\\"\t1\n',
  );
});

describe('a value column of text', () => {
  async function followAdvice(path, ...flags) {
    const { status, stderr } = await stats([path, ...flags]);
    const advised = shell(`${/^ *Try: (.*)$/m.exec(stderr)[1]} --format csv`);
    expect([status, advised.status]).toEqual([1, 0]);
    return { stderr, result: advised.stdout };
  }

  it('causes an error that lists the columns and suggests a working command', async () => {
    const { stderr, result } = await followAdvice(
      file("name:it's $(x):n\nann:\x1b[2J:5\n"),
      '-d',
      ':',
      '-v',
      '2',
    );
    expect(stderr).toMatch(/1 +name +ann\n +2 +it's \$\(x\) +\\x1b\[2J\n +3 +n +5\n/);
    expect(result).toContain(',1,5,5,5,5');
    expect((await followAdvice(file('name,city\nann,Oslo\n'))).result).toBe('city,count\nOslo,1\n');
  });

  it.skipIf(!publicData)('gets a working suggestion in the penguins data set', async () => {
    const { stderr, result } = await followAdvice(
      `${publicData}/csv/penguins_raw.csv`,
      '-v',
      'Island',
    );
    expect(stderr).toMatch(/Island +Torgersen/);
    expect(result).toContain('\nDream,124,32.1,');
  });
});
