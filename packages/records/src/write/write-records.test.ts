import * as B from '@bytestring/bytes-core';
import { fileSink } from '@bytestring/line-io/node';
import { checkFailingProducer, failingProducer, MISHAP, scratchFolder } from '@bytestring/test-kit';
import { encode } from '@bytestring/text-convert';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import * as R from '../index.js';

const scratch = scratchFolder();
const WORDS = { word: R.text() };

function* recordsOf(lines) {
  for (const word of lines) yield { word };
}

async function* later(items) {
  for (const item of items) yield await item;
}

const oneByOne = (Class) => async (target, columns, records, dialect) => {
  const writer = new Class(target, columns, dialect);
  try {
    for (const record of records) await writer.write(record);
  } catch (error) {
    await writer.abort(error);
    throw error;
  } finally {
    await writer.close();
  }
};

describe.each([
  ['writeRecords', R.writeRecords],
  [
    'writeRecords of an async iterable',
    (to, columns, all, dialect) => R.writeRecords(to, columns, later(all), dialect),
  ],
  ['writeRecordsSync', async (...args) => R.writeRecordsSync(...args)],
  ['RecordWriter', oneByOne(R.RecordWriter)],
  ['RecordWriterSync', oneByOne(R.RecordWriterSync)],
])('%s', (name, write) => {
  it.each([{}, R.jsonLines])('aborts any sink when the producer fails, in dialect %#', (dialect) =>
    checkFailingProducer(
      (target, lines) => write(target, WORDS, recordsOf(lines), dialect),
      name.endsWith('Sync'),
    ),
  );

  const path = () => scratch(name);
  const append = (old, dialect) => {
    fs.writeFileSync(path(), typeof old === 'string' ? old : old.toUint8Array());
    const sink = fileSink(path(), { append: true });
    return write(sink, { k: R.text(), v: R.int() }, [{ k: 'b', v: 2 }], dialect);
  };

  it.each([
    ['', 'k,v\r\nb,2\r\n'],
    ['k,v\r\na,1', '\r\nb,2\r\n'],
    ['k,v\na,1', '\nb,2\n'],
    ['k,v\na,1\n', 'b,2\n', { newline: 'crlf' }],
    ['k,v\ra,1\r', 'b,2\r'],
    ['k,v\r\na,1\r', '\nb,2\r\n'],
    ['k,v', '\nb,2\n', { newline: 'lf' }],
    ['"K", v\n', 'b,2\n'],
    ['"a\nb",1\r\nc,1', '\r\nb,2\r\n', { header: false }],
    ['# note\n', 'k,v\nb,2\n', { comment: '#' }],
    ['\ufeff', 'k,v\r\nb,2\r\n', { encoding: 'utf-8-sig' }],
    ['\ufeffk,v\n', 'b,2\n', { encoding: 'utf-8-sig' }],
    ['k,v\na\n', 'b,2\n'],
    ['{"k":"a"}', '\n{"k":"b","v":2}\n', R.jsonLines],
    ['{"k":"\\""}\r\n{}', '\r\n{"k":"b","v":2}\r\n', R.jsonLines],
  ])('appends to %j', async (old, added, dialect) => {
    await append(old, dialect);
    expect(fs.readFileSync(path(), 'utf8')).toBe(old + added);
  });

  it.each([
    ['utf-16le', '\ufeff', undefined],
    ['utf-16be', '\ufeff', 'utf-16'],
    ['utf-32le', '\ufeff', undefined],
    ['utf-16le', '', 'utf-16le'],
    ['utf-8', '\ufeff', 'utf-16le'],
  ])('appends to %s with the byte order mark %j, given %s', async (actual, mark, encoding) => {
    const bytesOf = (text) => encode(mark + text, actual, { bom: 'keep' });
    for (const end of ['', '\n']) {
      await append(bytesOf(`k,v\né,1${end}`), { encoding });
      expect(B.from(fs.readFileSync(path()))).toEqual(bytesOf('k,v\né,1\nb,2\n'));
    }
  });

  it.each([
    ['k,w\n', 'its header has "k", "w"'],
    ['v,k\n', 'its header has "v", "k"'],
    ['k,v,w', 'its header has'],
    ['k;v\n', 'its header has'],
    ['a,1,x\n', 'has 3 fields', { header: false }],
    ['k\0,', 'middle of a character', { encoding: 'utf-16le' }],
  ])('throws instead of appending to %j', async (old, message, dialect) => {
    await expect(append(old, dialect)).rejects.toThrow(message);
    expect(fs.readFileSync(path(), 'utf8')).toBe(old);
  });

  it('names the record and the column of an invalid Date', async () => {
    const codec = {
      '~standard': z.coerce.date()['~standard'],
      render: (date) => date.toISOString(),
    };
    const records = [{ at: new Date(0) }, { at: new Date(NaN) }];
    for (const at of [R.parsed(z.coerce.date()), R.parsed(codec), R.json()]) {
      for (const dialect of [{}, R.jsonLines])
        await expect(write({ writeSync: () => 1 }, { at }, records, dialect)).rejects.toThrow(
          /^Record 2, column "at": /,
        );
    }
  });
});

it('counts the records, and discards an atomic file if the columns are wrong', async () => {
  const folder = fs.mkdtempSync(scratch('atomic'));
  const sink = () => fileSink(`${folder}/out`, { atomic: true });
  expect(() => R.writeRecordsSync(sink(), {}, [])).toThrow('at least one column');
  expect(fs.readdirSync(folder)).toEqual([]);
  expect(await R.writeRecords(sink(), WORDS, recordsOf('ab'))).toBe(2);
  expect(fs.readFileSync(`${folder}/out`, 'utf8')).toBe('word\r\na\r\nb\r\n');
});

// From Node 22 on, importing node:http needs WebAssembly.
it.runIf('WebAssembly' in globalThis)(
  'gives an HTTP client an error, and not a truncated table',
  async () => {
    const { createServer, get } = await import('node:http');
    let outcome;
    const server = createServer((_, response) => {
      outcome = R.writeRecords(response, WORDS, recordsOf(failingProducer(3))).catch(
        (error) => error,
      );
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close());
    const request = get(`http://127.0.0.1:${server.address().port}/`);
    const body = once(request, 'response').then(([response]) => response.toArray());
    await expect(body).rejects.toThrow();
    expect(await outcome).toBe(MISHAP);
  },
);
