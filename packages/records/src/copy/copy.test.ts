import * as B from '@bytestring/bytes-core';
import { decompressed } from '@bytestring/line-io';
import { file, fileSink } from '@bytestring/line-io/node';
import { scratchFolder } from '@bytestring/test-kit';
import { readFileSync, writeFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import * as R from '../index.js';

const scratch = scratchFolder();
const stream = (text) => new Blob([text]).stream();

async function copied(source, { to, ...options } = {}) {
  const chunks = [];
  const sink = { writeSync: (bytes) => (chunks.push(bytes), bytes.length) };
  const input = typeof source === 'string' ? B.utf8(source) : source;
  await R.copyRecords(input, sink, { ...options, to: { newline: 'lf', ...to } });
  return String(Buffer.concat(chunks));
}

it.each([
  ['Title\n\na;b\n007;"x;1"\n', {}, 'a,b\n007,x;1\n'],
  ['a,b\n1,2\n3,4\n', { columns: [1, 'A'], limit: 1 }, 'b,A\n2,1\n'],
  ['a,b\n1,2\n3,4\n', { from: { where: [{ column: 'a', op: '>', value: 1 }] } }, 'a,b\n3,4\n'],
  ['a,b\n', {}, 'a,b\n'],
  ['a,b\n', { to: R.jsonArray() }, '[]\n'],
  ['', {}, ''],
  ['1,2\n', { from: { header: false } }, '1,2\n'],
  ['x,y\n', { from: { header: false }, to: R.jsonLines }, '{"1":"x","2":"y"}\n'],
  [
    '{"n":1.50,"s":"1.50"}',
    { from: R.jsonLines, to: { decimal: ',', delimiter: ';' } },
    'n;s\n1,50;1.50\n',
  ],
  [
    '{"id":12345678901234567890,"x":null,"y":[1, 2],"s":"\\ud800"}\n{}\n',
    { from: R.jsonLines, to: R.jsonLines },
    '{"id":12345678901234567890,"x":null,"y":[1, 2],"s":"\\ud800"}\n{}\n',
  ],
  ['{"a":{"b":1}}', { from: R.jsonLines, to: R.jsonLines, columns: ['a.b'] }, '{"a.b":1}\n'],
  ['a;b\n1.234;1.5x\n', { to: R.jsonLines, inferTypes: true }, '{"a":"1.234","b":"1.5x"}\n'],
  [
    'a;b\n1,234;NA\n1,5;1e3\n',
    { to: R.jsonLines, inferTypes: true },
    '{"a":1.234,"b":null}\n{"a":1.5,"b":1e3}\n',
  ],
])('copies %j with %j', async (input, options, output) => {
  expect(await copied(input, options)).toBe(output);
  expect(await copied(stream(input), options)).toBe(output);
});

it('leaves a value as a string if it is not of the type of its sample', async () => {
  const output = await copied(`n,m\n${'1,2\n'.repeat(1000)}007,x\n`, {
    to: R.jsonLines,
    inferTypes: true,
  });
  expect(output.split('\n').slice(-3)).toEqual(['{"n":1,"m":2}', '{"n":"007","m":"x"}', '']);
});

it('matches the columns of several inputs by name, and names the input of an error', async () => {
  const inputs = () => [
    { source: B.utf8('a,b\n1,2\n') },
    { source: stream('{"c":3,"a":4}\n'), dialect: R.jsonLines },
    { source: B.utf8('d;b\n5;6\n7\n'), name: 'last.csv' },
  ];
  const errors = [];
  const output = await copied(inputs(), { from: { onInvalid: (error) => errors.push(error) } });
  expect(output).toBe('a,b,d,c\n1,2,,\n4,,,3\n,6,5,\n');
  expect(errors).toMatchObject([{ file: 'last.csv', line: 3 }]);
  await expect(copied(inputs())).rejects.toThrow(/^last.csv: Line 3/);
});

it('finds the row whose text is not valid, among rows that the kernel has written', async () => {
  const errors = [];
  const input = B.latin1(`a,b\n${'x,y\n'.repeat(500)}\xe9,y\n${'z,y\n'.repeat(500)}`);
  const output = await copied(input, { from: { onInvalid: (error) => errors.push(error) } });
  expect(output).toBe(`a,b\n${'x,y\n'.repeat(500)}${'z,y\n'.repeat(500)}`);
  expect(errors).toMatchObject([{ line: 502, column: 'a', code: 'INVALID_ENCODING' }]);
});

it('rewrites a large file in place, and keeps it after a failure', async () => {
  const path = scratch('in-place');
  const rows = Array.from({ length: 60_000 }, (_, i) => ({
    id: `${i}`,
    text: `"${'é'.repeat(i % 40)}`,
  }));
  rows[30_000].text = 'long'.repeat(400_000);
  writeFileSync(path, R.formatCsv(rows));
  const lines = rows.map((row) => `${JSON.stringify(row)}\n`).join('');
  expect(await R.copyRecords(file(path), fileSink(path), { to: R.jsonLines })).toBe(rows.length);
  expect(readFileSync(path, 'utf8') === lines).toBe(true);
  await expect(
    R.copyRecords(file(path), fileSink(path), { from: R.jsonLines, columns: ['di'] }),
  ).rejects.toThrow('no row has the field "di"');
  expect(readFileSync(path, 'utf8') === lines).toBe(true);
});

it('closes its streams and aborts its target when one input fails', async () => {
  const [later, target] = [new PassThrough(), new PassThrough().resume()];
  const inputs = [{ source: B.utf8('a,b\n1,2\n3\n') }, { source: later }];
  await expect(R.copyRecords(inputs, target)).rejects.toThrow('Line 3');
  expect([later.destroyed, target.destroyed, target.writableEnded]).toEqual([true, true, false]);
});

it('appends under the header of an existing file, in another encoding', async () => {
  const path = scratch('appended');
  writeFileSync(path, Buffer.from('\ufeffa,b\n1,2', 'utf16le'));
  await R.copyRecords(B.utf8('a,b\né,4\n5,6\n'), fileSink(path, { append: true }));
  expect(readFileSync(path, 'utf16le')).toBe('\ufeffa,b\n1,2\né,4\n5,6\n');
});

it('counts the compressed bytes as progress', async () => {
  const packed = gzipSync(`a,b\n${'1,2\n'.repeat(200_000)}`);
  const seen = [];
  await copied(decompressed(packed), { from: { onProgress: ({ bytes }) => seen.push(bytes) } });
  expect([Math.max(...seen), seen.at(-1)]).toEqual([packed.length, packed.length]);
});
