import { encode } from '@bytestring/text-convert';
import { charset } from '@bytestring/text-convert/charsets';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { call } from './call.js';
import { files, run } from './run.js';

const file = files();
const json = async (input, ...flags) =>
  JSON.parse((await call(['inspect', '--format', 'json', ...flags], input)).stdout);
const encoded = (text, label) => encode(text, charset(label)).toUint8Array();
const column = (position, name, sample, isNumeric) => ({ position, name, sample, isNumeric });

it.each([
  ['shift_jis', '都市', 'さいたま市'],
  ['gb18030', '我们的城市', '今天天气很好，我们一起去公园散步，然后在家里吃饭'],
  ['koi8-r', 'Город', 'Сегодня хорошая погода и мы пошли гулять в парк'],
  ['windows-1252', 'café', 'Zürich'],
  ['utf-16be', 'Город', 'Москва'],
  ['iso-2022-jp', '都市', '東京'],
])('reads a table in %s', async (encoding, name, value) => {
  expect(await json(encoded(`${name};n\r\n${value};1,5\r\n`, encoding))).toMatchObject({
    encoding,
    lines: 2,
    dialect: { delimiter: ';', header: true, skipLines: 0, comment: null, decimal: ',' },
    columns: [
      column(1, name, value, false),
      { ...column(2, 'n', '1,5', true), type: 'number', max: 1.5 },
    ],
  });
});

it('finds a legacy encoding that is evident only late in the file, or in the last byte', async () => {
  const late = encoded(
    `${'a,1\n'.repeat(80_000)}Сегодня хорошая погода и мы пошли гулять в парк,2\n`,
    'windows-1251',
  );
  expect(await json(late)).toMatchObject({
    encoding: 'windows-1251',
    firstInvalid: { line: 80_001 },
  });
  expect((await json(Buffer.from('caf\xe9', 'latin1'))).encoding).toBe('windows-1252');
});

it('says what a binary file is', async () => {
  const png = Buffer.from('89504e470d0a1a0a0000000d', 'hex');
  expect(run(['inspect'], png).stdout).toBe(
    'Likely encoding: binary (a PNG image)\nBytes:           12\n',
  );
  const xlsx = Buffer.from(
    `PK\x03\x04${'\0'.repeat(26)}a`.repeat(2).replace(/a$/, 'xl/workbook.xml'),
  );
  expect(await json(xlsx)).toMatchObject({
    encoding: 'binary',
    confidence: null,
    fileType: { name: 'xlsx' },
    columns: null,
  });
  expect(await json(Buffer.alloc(99))).toMatchObject({
    encoding: 'binary',
    fileType: null,
    bytes: 99,
  });
});

it('decompresses gzip, unless --raw is given', async () => {
  const packed = gzipSync('a,b\nx,1\n');
  expect(await json(packed)).toMatchObject({
    encoding: 'ascii',
    bytes: 8,
    unpacked: true,
    columns: { length: 2 },
  });
  expect(run(['inspect', file(packed)]).stderr).toMatch(/is gzip data, and was decompressed/);
  expect(await json(packed, '--raw')).toMatchObject({
    bytes: packed.length,
    unpacked: false,
    fileType: { name: 'gzip' },
  });
});

it('lists columns with their text escaped', () => {
  expect(
    run(['inspect'], 'na\x1bme\tn\tnote\n"a\n""b"\t1\t\nc\t2\t\n').stdout.split('\n').slice(-8),
  ).toEqual([
    'Dialect:         delimiter tab, a header',
    'Rows:            2',
    'Columns:         3',
    '      name      type     missing  min      max  first',
    String.raw`   1  na\x1bme  text     0        a\x0a"b  c    a\x0a"b`,
    '   2  n         integer  0        1        2    1',
    '   3  note      empty    2',
    '',
  ]);
});

it.each([
  'one\ntwo\n',
  'Hello, world.\nGoodbye, moon.\n',
  'First, this; then that.\nNext, those; then these.\n',
  'It was late, and dark, too.\nNobody came.\nSo we left, sadly.\n',
  '{\n  "a": 1,\n  "b": 2\n}\n',
  '"never closed,1\n',
])('finds no table in %j', async (text) => {
  expect(await json(text)).toMatchObject({ dialect: null, columns: null, ambiguity: null });
});

it('profiles the whole of a long table, and counts its bad rows', async () => {
  const rows = Array.from(
    { length: 50_000 },
    (_, i) => `2026-03-${10 + (i % 9)},${i % 7 ? i : 'NA'}\n`,
  );
  const input = gzipSync(`day,n\n${rows.join('')}too,many,fields\n`);
  expect(await json(input)).toMatchObject({
    lines: 50_002,
    rows: 50_000,
    badRows: 1,
    columns: [
      {
        type: 'time',
        missing: 0,
        min: '2026-03-10T00:00:00.000Z',
        max: '2026-03-18T00:00:00.000Z',
      },
      { type: 'integer', missing: 7143, min: 1, max: 49_999 },
    ],
  });
});

it('still counts every line if the table cannot be read to its end', async () => {
  const input = `a,b\n${'x,1\n'.repeat(70_000)}"open,1\n${'x,1\n'.repeat(70_000)}`;
  const report = await json(input, '--max-line-length', '1000');
  expect(report).toMatchObject({
    lines: 140_002,
    unreadable: expect.stringMatching(/^line 70002: /),
  });
});

it('recognizes an access log', () => {
  const { stdout } = run(
    ['inspect'],
    '::1 - - [17/May/2026:10:05:03 +0000] "GET /a HTTP/1.1" 200 5\n',
  );
  expect(stdout).toMatch(/Dialect: +access-log\n[^]* 6 +path +text .* \/a\n/);
});

it('reports an ambiguous delimiter', () => {
  expect(run(['inspect'], 'a;b|c\nd;e|f\n')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('unclear: the delimiter could be ";" or "|"'),
  });
});

it('says that a file is empty', () => {
  const path = file('');
  expect(run(['inspect', path])).toMatchObject({
    status: 0,
    stderr: `notice: ${path} is empty.\n`,
  });
});
