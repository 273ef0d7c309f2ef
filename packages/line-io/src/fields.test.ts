import * as B from '@bytestring/bytes-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FieldSplitter } from './fields.js';

function records(text, options, delimiter = 0x2c) {
  const splitter = new FieldSplitter(delimiter, options);
  return text
    .split('\n')
    .map((line) => splitter.push(B.utf8(line))?.map(String))
    .filter(Boolean);
}

it('reads back what was quoted', () => {
  const field = fc.string({ unit: fc.constantFrom('a', ',', '"', '\n', ' ') });
  fc.assert(
    fc.property(fc.array(fc.array(field, { minLength: 1 }), { minLength: 1 }), (rows) => {
      const quote = (text) => (/^a*$/.test(text) ? text : ` "${text.replaceAll('"', '""')}" `);
      expect(records(rows.map((row) => row.map(quote).join()).join('\n'), { trim: true })).toEqual(
        rows,
      );
    }),
  );
});

it('trims only on request, and never a delimiter', () => {
  expect(records(' a ,5" pipe,')).toEqual([[' a ', '5" pipe', '']]);
  expect(records(' a \t\tb', { trim: true }, 0x09)).toEqual([['a', '', 'b']]);
});

it('rejects invalid quoting', () => {
  expect(() => records('"a"b,c')).toThrow('Found "b,c" after a closing quote');
  expect(() => records('"a\nb\nc\n', { maxFieldLength: 4 })).toThrow(
    'closing quote may be missing',
  );
});

it('counts the closing line towards the limit', () => {
  expect(records('"a\nbc"', { maxFieldLength: 4 })).toEqual([['a\nbc']]);
  expect(() => records('"a\nbcd"', { maxFieldLength: 4 })).toThrow('limit of 4 bytes');
});
