import * as B from '@bytestring/bytes-core';
import { expect, it } from 'vitest';
import * as R from '../index.js';

function bytesOf(columns, records, dialect) {
  const chunks = [];
  const sink = { writeSync: (bytes) => (chunks.push(B.from(bytes)), bytes.length) };
  R.writeRecordsSync(sink, columns, records, dialect);
  return B.concat(chunks);
}

it.each([
  [{ bom: true }, 'efbbbf610d0a'],
  [{ bom: true, encoding: 'utf-16le' }, 'fffe61000d000a00'],
  [{ bom: true, encoding: 'utf-16' }, 'fffe61000d000a00'],
  [{ encoding: 'utf-16' }, 'fffe61000d000a00'],
  [{ bom: false }, '610d0a'],
])('starts a file under %j', (dialect, hex) => {
  expect(bytesOf({ a: R.text() }, [], dialect)).toEqual(B.hex(hex));
});

it('refuses a byte order mark in an encoding that has none', () => {
  expect(() => bytesOf({ a: R.text() }, [], { bom: true, encoding: 'latin1' })).toThrow(/mark/);
});

it('gives formatCsv a byte order mark, and quotes around all but missing values', () => {
  const records = [{ a: 'x"', n: 1.5, b: true, e: '', m: null }];
  expect(R.formatCsv(records, { bom: true, quoteAll: true })).toBe(
    '\ufeff"a","n","b","e","m"\r\n"x""","1.5","true","",\r\n',
  );
  expect(() => R.formatCsv(records, { quoteAll: true, quote: false })).toThrow(/quoteAll/);
});

it('writes null in an optional column as an empty field', () => {
  const columns = { a: R.int(), b: R.optional(R.text()) };
  expect(String(bytesOf(columns, [{ a: 1, b: null }]))).toBe('a,b\r\n1,\r\n');
});

it.each(['C:\\new', '\t', '\n', 'a\tb', 'a\r\nb'])('reads %j back from TSV', (text) => {
  const records = [{ a: text, b: text }];
  expect(R.parseCsv(R.formatCsv(records, { delimiter: '\t' }))).toEqual(records);
});

it('refuses a time in a repeated hour, if it would read back as another', () => {
  const write = (format, iso) =>
    R.formatCsv([{ at: new Date(iso) }], {
      columns: { at: R.date({ format, zone: 'Europe/Oslo' }) },
      header: false,
    });
  expect(write('yyyy-MM-dd HH:mm', '2026-10-25T00:30Z')).toBe('2026-10-25 02:30\r\n');
  expect(() => write('yyyy-MM-dd HH:mm', '2026-10-25T01:30Z')).toThrow(
    expect.objectContaining({ code: 'UNENCODABLE' }),
  );
  expect(write('yyyy-MM-dd HH:mmXXX', '2026-10-25T01:30Z')).toBe('2026-10-25 02:30+01:00\r\n');
  expect(write('yyyy-MM-dd', '2026-10-25T01:30Z')).toBe('2026-10-25\r\n');
});
