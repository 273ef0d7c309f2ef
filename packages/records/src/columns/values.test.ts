import * as B from '@bytestring/bytes-core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { expectParity, firstError, read } from '../../test/reading.js';
import {
  allColumns,
  boolean,
  columnBatchesSync,
  double,
  formatCsv,
  int,
  jsonLines,
  logfmt,
  money,
  optional,
  parsed,
  text,
  verbatim,
} from '../index.js';

function valuesOf(fields, column, dialect) {
  const csv = B.utf8(['v|w', ...fields.map((field) => `${field}|x`)].join('\n'));
  return expectParity(csv, { v: column }, { delimiter: '|', ...dialect }).map((event) =>
    Array.isArray(event) ? event[1].v : 'bad',
  );
}

describe('boolean', () => {
  it('reads its spellings in any case, and nothing else', () => {
    expect(valuesOf(['true', 'YES', '1', 'False', 'nO', '0'], boolean())).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(valuesOf(['', 'y', '2', 'tr ue', 'constructor'], boolean())).toEqual(
      Array(5).fill('bad'),
    );
    expect(valuesOf(['', 'NA', 'no', 'x'], optional(boolean()))).toEqual([
      undefined,
      undefined,
      false,
      'bad',
    ]);
  });

  it('reads and writes the literals of JSON', () => {
    const columns = { v: boolean() };
    expect(read('{"v":true}\n{"v":"no"}\n{"v":null}', columns, jsonLines)).toEqual([
      { v: true },
      { v: false },
      'bad line 3',
    ]);
    expect(formatCsv([{ v: false }], { ...jsonLines, columns })).toBe('{"v":false}\n');
  });
});

describe('money', () => {
  it('reads amounts as reports write them', () => {
    expect(valuesOf(['$1,200.50', '(2.6)', '5.00-', '-$3', '7', '$', '1,2', ''], money())).toEqual([
      1200.5,
      -2.6,
      -5,
      -3,
      7,
      'bad',
      'bad',
      'bad',
    ]);
    expect(valuesOf(['1.200,50 €', '-3,5', ''], optional(money()), { decimal: ',' })).toEqual([
      1200.5,
      -3.5,
      undefined,
    ]);
  });

  it('rejects a second currency', () => {
    expect(firstError('v\n5\n$1\n€2', { v: money() })).toMatchObject({
      line: 4,
      code: 'AMBIGUOUS_VALUE',
      problem: '"€2" is in "€", but an earlier value is in "$"',
    });
  });

  it('does not carry the currency over from one read to the next', () => {
    const column = money();
    expect([...valuesOf(['$1'], column), ...valuesOf(['€2'], column)]).toEqual([1, 2]);
  });
});

describe('optional', () => {
  it('returns its default for a missing value, and never for a bad one', () => {
    expect(valuesOf(['', 'NA', '0', 'x'], optional(int(), { default: 7 }))).toEqual([
      7,
      7,
      0,
      'bad',
    ]);
    expect(valuesOf(['', '""'], optional(text(), { default: null }))).toEqual([null, '']);
    expect(valuesOf(['', '2'], optional(double(), { default: null }))).toEqual([null, 2]);
    expect(read('a=1\nv=2', { v: optional(int(), { default: 7 }) }, logfmt)).toEqual([
      { v: 7 },
      { v: 2 },
    ]);
  });

  it('puts its default in batches', () => {
    const columns = { a: optional(int(), { default: 7 }), b: optional(int(), { default: null }) };
    const [batch] = columnBatchesSync(B.utf8('a,b\n"",\n1,2\n'), columns);
    expect(batch.columns).toEqual({ a: Float64Array.of(7, 1), b: [null, 2] });
  });

  it('lets the header lack the column only with absent', () => {
    const columns = {
      a: int(),
      b: optional(int(), { absent: true, default: 3 }),
      c: optional(text(), { absent: true }),
    };
    expect(read('a\n1', columns)).toEqual([{ a: 1, b: 3, c: undefined }]);
    expect(read('c,b,a\nx,2,1', columns)).toEqual([{ a: 1, b: 2, c: 'x' }]);
    expect(firstError('a\n1', { b: optional(int()) })).toMatchObject({ thrown: true });
  });
});

describe('parsed', () => {
  it('gives an empty field the default of the schema', () => {
    const seven = z.coerce.number().default(7);
    expect(valuesOf(['', '0', '3'], parsed(seven))).toEqual([7, 0, 3]);
    expect(valuesOf(['', 'a'], parsed(z.string()))).toEqual(['', 'a']);
    expect(valuesOf([''], parsed(z.string().min(1)))).toEqual(['bad']);
  });

  it.each([[Number], [z.string()]])(
    'is suggested when a parser is passed as a column (%#)',
    (v) => {
      expect(() => read('v\n1', { v })).toThrow(/parsed\(schema\)/);
    },
  );
});

describe('verbatim', () => {
  it('copies JSON Lines without changing a value', () => {
    const columns = allColumns({}, verbatim());
    const log =
      '{"id":12345678901234567890,"zip":"007","x":1.50,"none":null,"list":[1, 2]}\n{"zip":""}\n';
    const records = expectParity(B.utf8(log), columns, jsonLines).map(([, record]) => record);
    expect(records[0]).toMatchObject({ id: { rawJSON: '12345678901234567890' }, zip: '007' });
    expect(formatCsv(records, { ...jsonLines, columns })).toBe(log);
  });

  it('throws if rawJSON is not valid JSON', () => {
    expect(() =>
      formatCsv([{ v: { rawJSON: '1,"admin":true' } }], {
        ...jsonLines,
        columns: { v: verbatim() },
      }),
    ).toThrow(/rawJSON/);
  });
});
