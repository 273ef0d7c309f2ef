import * as B from '@bytestring/bytes-core';
import { encode } from '@bytestring/text-convert';
import { expect, it } from 'vitest';
import { sampleColumns } from '../src/columns.js';

const samples = (head, dialect = {}) => sampleColumns(head, dialect).map(({ sample }) => sample);

it('gives each column its name and a typical value', () => {
  expect(sampleColumns(B.utf8('city,amount,note\nOslo,NA,\nRome,1.5,\nBern,2\n'), {})).toEqual([
    { position: 1, name: 'city', sample: 'Oslo', isNumeric: false },
    { position: 2, name: 'amount', sample: '1.5', isNumeric: true },
    { position: 3, name: 'note', sample: '', isNumeric: false },
  ]);
});

it.each([
  [true, '1;-2.5e3;1.234,5;$1,200.50;12 €;15%;(2.6);1 234;−3'],
  [false, 'a1;10.0.0.1;2020-01-02;01.02.2020;12:30;NA;1 2;Infinity'],
])('finds numeric %s in %s', (want, line) => {
  const columns = sampleColumns(B.utf8(line), { delimiter: ';', header: false });
  expect(columns.map(({ name, sample, isNumeric }) => [name, sample, isNumeric])).toEqual(
    line.split(';').map((field) => [null, field, want]),
  );
});

it('leaves out a row that the head cuts', () => {
  for (const cut of ['2,hal', '2,"hal', '2,h\xc3'])
    expect(samples(B.latin1(`a,b\n1,\n${cut}`))).toEqual(['1', '']);
  expect([samples(B.utf8('"a,b')), samples(B.empty)]).toEqual([[], []]);
});

it('reads the encoding that is given, or a likely one', () => {
  const text = 'név,é\nZürich,1\n';
  expect(samples(encode(text, 'windows-1252'))).toEqual(['Zürich', '1']);
  expect(samples(B.dropEnd(encode(`${text}ab`, 'utf-16be'), 1), { encoding: 'utf-16be' })).toEqual([
    'Zürich',
    '1',
  ]);
});
