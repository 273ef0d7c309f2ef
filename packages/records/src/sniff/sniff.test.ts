import * as B from '@bytestring/bytes-core';
import { file } from '@bytestring/line-io/node';
import { encode } from '@bytestring/text-convert';
import { publicData, scratchFolder, thrownBy } from '@bytestring/test-kit';
import { readdirSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import {
  accessLog,
  double,
  forEachRow,
  forEachRowSync,
  int,
  recordsSync,
  rowsSync,
  sniff,
  sniffSync,
  text,
} from '../index.js';

const scratch = scratchFolder();
const CLEAN = 'city,amount\nZoë €,1234.5\nOslo,-2\nRome,3\n';
const semicolons = CLEAN.replaceAll(',', ';');
const sniffed = (input, options) =>
  sniffSync(typeof input === 'string' ? B.utf8(input) : input, options);

it.each([
  [CLEAN, {}],
  [CLEAN.replaceAll(',', '\t'), { delimiter: '\t' }],
  [CLEAN.replaceAll(',', '|').replaceAll('\n', '\r'), { delimiter: '|' }],
  [`sep=:\n${CLEAN.replaceAll(',', ':')}`, { delimiter: ':', skipLines: 1 }],
  [semicolons.replace('.', ','), { delimiter: ';', decimal: ',' }],
  [semicolons.replace('1234.5', '1.234,5'), { delimiter: ';', decimal: ',' }],
  [CLEAN.replace('1234.5', '"1,234.5"'), {}],
  [`Sales, by city\n\n${CLEAN}`, { skipLines: 2 }],
  [`,\n${CLEAN}`, {}],
  [`# made today\n${CLEAN}`, { comment: '#', inferred: { comment: true } }],
  [CLEAN.replace(/[^,\n]+/g, ' "$&" '), { trim: true }],
  [encode(`\ufeff${CLEAN}`, 'utf-16le'), { encoding: 'utf-16le' }],
])('finds the dialect of variant %#, and says why', (input, found) => {
  const { dialect, reasons, source, names } = sniffed(input);
  expect([dialect, names]).toEqual([
    { delimiter: ',', header: true, ...found },
    ['city', 'amount'],
  ]);
  expect([...recordsSync(source, { city: text(), amount: double() }, dialect)]).toEqual([
    { city: 'Zoë €', amount: 1234.5 },
    { city: 'Oslo', amount: -2 },
    { city: 'Rome', amount: 3 },
  ]);
  expect(reasons.length).toBeGreaterThan(0);
});

it.each([
  ['', { delimiter: ',', header: true }],
  ['a;1\nb;2\n', { delimiter: ';', header: false }],
  ['a;1,5\nb;2,5\n', { delimiter: ';', header: false, decimal: ',' }],
  ['name,tags\nann,x;1\nbob,y\n', { delimiter: ',', header: true }],
  ['name\nann\n', { delimiter: ',', header: true }],
  [',a,b\n0,x,y\n1,z,w\n', { delimiter: ',', header: true }],
  ['id,a,b\n1,x,\n2,y,7\n', { delimiter: ',', header: true }],
  ['colour,n\n#f00,1\n#0f0,2\n', { delimiter: ',', header: true }],
])('reads %j', (input, dialect) => {
  expect(sniffed(input).dialect).toEqual(dialect);
});

it('marks only a skipped title as doubtful', () => {
  const doubtful = (input) =>
    sniffed(input).reasons.flatMap(({ option, doubtful }) => (doubtful ? option : []));
  expect(['a,1\nb,2', 'Title\na,b\nx,1', 'a,b\nx,1'].map(doubtful)).toEqual([
    [],
    ['skipLines'],
    [],
  ]);
});

it('throws if two delimiters fit equally well', () => {
  for (const input of ['a,1;2\n', 'a,b;c\nd,e;f\n', 'a 1,5\nb 2,5\n'])
    expect(thrownBy(() => sniffed(input))).toMatchObject({
      code: 'AMBIGUOUS_VALUE',
      option: 'delimiter',
    });
});

it('keeps the options that are given, and finds the header by the names of a query', () => {
  expect(sniffed('a,1,x;2\n', { delimiter: ';', header: true }).names).toEqual(['a,1,x', '2']);
  expect(sniffed('made,2026\nk,v\na,1\n', { query: { by: 'K' } }).dialect.skipLines).toBe(1);
});

it('loses nothing of a stream, and closes it with the reader', async () => {
  const pieces = () => B.chunksOf(B.utf8(`n;m\n${'1;2\n'.repeat(100_000)}`), 999).values();
  const once = sniffSync(pieces());
  expect(forEachRowSync(once.source, () => undefined, once.dialect)).toBe(100_000);
  const whole = await sniff(Readable.from(pieces()));
  expect(await forEachRow(whole.source, () => undefined, whole.dialect)).toBe(100_000);

  const stream = Readable.from(pieces());
  const { source, dialect } = await sniff(stream);
  await expect(
    forEachRow(source, () => Promise.reject(new Error('Enough.')), dialect),
  ).rejects.toThrow('Enough.');
  expect(stream.destroyed).toBe(true);
});

it.skipIf(process.platform !== 'linux')('leaves no file open', async () => {
  writeFileSync(scratch('long.csv'), CLEAN.repeat(20_000));
  const source = file(scratch('long.csv'));
  const before = readdirSync('/proc/self/fd');
  expect([sniffSync(source).source, (await sniff(source)).source]).toEqual([source, source]);
  expect(readdirSync('/proc/self/fd')).toEqual(before);
});

it.skipIf(!publicData)('reads public files', () => {
  expect(sniffSync(file(`${publicData}/csv/penguins_raw.csv`))).toMatchObject({
    dialect: { delimiter: ',', header: true },
    width: 17,
  });
  expect(sniffSync(file(`${publicData}/1brc/weather_stations.csv`)).dialect).toEqual({
    delimiter: ';',
    header: false,
    comment: '#',
    inferred: { comment: true },
  });
});

it.each([
  ['k  n\na  1\nbb 2\n', { delimiter: 'whitespace', header: true }],
  ['Price; net\n1\n2\n', { delimiter: ',', header: true }],
  ['day,n\n23/04/2026,1\n', { delimiter: ',', header: true, dateOrder: 'dmy' }],
  [
    '#made today\n#k,n\na,1\nb,2\n',
    {
      delimiter: ',',
      header: ['#k', 'n'],
      comment: '#',
      skipLines: 2,
      inferred: { comment: true },
    },
  ],
  ['::1 - - [17/May/2026:10:05:03 +0000] "GET /a HTTP/1.1" 200 5\n', accessLog],
])('finds the less usual dialect of %j', (input, dialect) => {
  expect(sniffed(input).dialect).toEqual(dialect);
});

it('has a sample of each column', () => {
  expect(sniffed('city,price,note\nOslo,NA,\nRome,$5,\n').columns).toEqual([
    { name: 'city', sample: 'Oslo', isNumeric: false },
    { name: 'price', sample: '$5', isNumeric: true },
    { name: 'note', sample: '', isNumeric: false },
  ]);
});

it.each([
  [true, '1;-2.5e3;1.234,5;$1,200.50;12 €;15%;(2.6);1 234;−3'],
  [false, 'a1;10.0.0.1;2020-01-02;01.02.2020;12:30;NA;1 2;Infinity'],
])('finds isNumeric %s in %s', (isNumeric, line) => {
  expect(sniffed(line, { delimiter: ';', header: false }).columns).toEqual(
    line.split(';').map((sample) => ({ name: undefined, sample, isNumeric })),
  );
});

it('asks an encoding detector only about text that is not UTF-8', () => {
  const detectEncoding = () => ({ encoding: 'latin1', confidence: 0.5 });
  const inputs = [B.latin1('caf\xe9,1\n'), B.utf8('café,1\n')];
  expect(inputs.map((input) => sniffed(input, { detectEncoding }).dialect.encoding)).toEqual([
    'latin1',
    undefined,
  ]);
});

it('names the type of a file that is not text', () => {
  expect(thrownBy(() => sniffed(B.hex('1f8b0800')))).toMatchObject({
    code: 'INVALID_ENCODING',
    message: expect.stringContaining('gzip'),
  });
});

it.each([
  ['k,v\na,1,\nb,2,\n', 'k', 'v'],
  ['k,v,\na,1\nb,2\n', 'k', 'v'],
  ['k;v\n"a \\"x\\"";1\nb;2\n', 'k', 'v'],
  ['v w\na 1 6\nb 2 4\n', 0, 'v'],
  ['"v" "w"\n"a" 1 "x"\n"b" 2 "y"\n', 0, 'v'],
  ...['2023 Q1', '2023-01', '1/22/20', '2023-01-31', '31.01.2023', '2023 Jan'].map((name) => [
    `k,${name}\na,1\nb,2\n`,
    'k',
    name,
  ]),
])('returns a dialect that reads %j', (input, key, value) => {
  const records = [
    ...recordsSync(B.utf8(input), { key: text(key), value: int(value) }, sniffed(input).dialect),
  ];
  expect(records.map(({ key, value }) => key[0] + value)).toEqual(['a1', 'b2']);
});

it.each([
  '{"a":1}\n{"b":2}\n',
  'a=1 b=2\nc=3\n',
  'Sales\n\ncity;amount\nOslo;1,5\n',
  'x;1\ny;2\n',
  '# note\nname value\na 1\nb 2\n',
  'Starting, port 80\n{"a":1,"b":2}\n',
  '[{"a":1},\n{"a":2}]',
  'price\n12,50\n3,99\n',
])('gives a live dialect for %j that does not depend on the chunks', (text) => {
  const rowsIn = (size, live) => {
    const { source, dialect, names } = sniffSync(B.chunksOf(B.utf8(text), size).values(), {
      live,
    });
    return [[...rowsSync(source, { ...dialect, onInvalid: () => undefined })], live && names];
  };
  for (const size of [1, 5]) expect(rowsIn(size, true)).toEqual(rowsIn(1000, true));
  expect(rowsIn(1, true)[0]).toEqual(rowsIn(1000, false)[0]);
});
