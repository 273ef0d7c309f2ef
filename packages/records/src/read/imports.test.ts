// What a form that imports a user's file needs: column aliases, every error in a row, and empty rows.
import * as B from '@bytestring/bytes-core';
import { describe, expect, it } from 'vitest';
import { expectParity, firstError, read, readRows } from '../../test/reading.js';
import {
  allColumns,
  boolean,
  date,
  groupsOf,
  int,
  jsonLines,
  optional,
  summarizeSync,
  text,
} from '../index.js';

describe('a bad row', () => {
  const columns = { age: int(), born: date(), active: boolean() };

  it('has an issue for each invalid column, and all of its fields', () => {
    const csv = B.utf8(
      'name,age,born,active\n"Berg, Ann",x,2026-02-30,yes\nBo,1,2026-01-01,maybe\nCy,1\n',
    );
    const [first, second, third] = expectParity(csv, columns, {});
    expect(first.issues).toEqual([
      { column: 'age', problem: '"x" is not a safe integer' },
      { column: 'born', problem: '"2026-02-30" is not a valid time' },
    ]);
    expect(first).toMatchObject({ column: 'age', fields: ['Berg, Ann', 'x', '2026-02-30', 'yes'] });
    expect(second.issues).toEqual([{ column: 'active', problem: '"maybe" is not a boolean' }]);
    expect(third).toMatchObject({ issues: [{ problem: third.problem }], fields: ['Cy', '1'] });
  });

  it('has its line as one field in JSON Lines', () => {
    const line = '{"age":"x","active":true}';
    const { issues, fields } = firstError(line, columns, jsonLines);
    expect([issues.map(({ column }) => column), fields]).toEqual([['age', 'born'], [line]]);
  });
});

describe('the header', () => {
  it('has an error that lists every missing column', () => {
    const { message, issues } = firstError('a,b\n1,2', { x: int(), a: int(), y: int() });
    expect(message).toMatch(/"x".*"y"/);
    expect(issues.map(({ column }) => column)).toEqual(['x', 'y']);
  });

  it('is renamed by mapHeader, for records and summaries', () => {
    const mapHeader = (name) => ({ Ort: 'city', Stadt: 'city' })[name] ?? name;
    expect(read('Ort,n\nOslo,1', allColumns(), { mapHeader })).toEqual([{ city: 'Oslo', n: '1' }]);
    expect(firstError('Ort,Stadt\nx,y', { city: text() }, { mapHeader })).toMatchObject({
      thrown: true,
    });
    const summary = summarizeSync(B.utf8('Stadt\nOslo'), { by: 'city' }, { mapHeader });
    expect([...groupsOf(summary)]).toEqual([{ keys: ['Oslo'], count: 1 }]);
    expect(() => read('a\n1', { a: int() }, { mapHeader: () => undefined })).toThrow(/mapHeader/);
  });
});

describe('a row of empty fields', () => {
  const csv = 'a,b\n1,2\n,\n,,,\n3,4\n';
  const firsts = (column, skipEmptyRows) =>
    expectParity(B.utf8(csv), { a: column }, { skipEmptyRows }).map((event) =>
      Array.isArray(event) ? event[1].a : 'bad',
    );

  it('is skipped by default, in a column of any type', () => {
    expect(firsts(int())).toEqual([1, 3]);
    expect(firsts(optional(int()))).toEqual([1, 3]);
    expect(summarizeSync(B.utf8(csv), { by: 'a', value: 'b' }).missing).toBe(0);
  });

  it('is always or never skipped on request', () => {
    expect(firsts(text(), true)).toEqual(['1', '3']);
    expect(firsts(int(), false)).toEqual([1, 'bad', 'bad', 3]);
    expect(readRows('1,2\n,\n3,4', { skipEmptyRows: true })).toEqual([
      ['1', '2'],
      ['3', '4'],
    ]);
  });

  it('does not include a row with text in a column that is not read', () => {
    expect(read('a,b\n,x\n', { a: int() })).toEqual(['bad line 2']);
    expect(read('a,b\n,x\n', { a: text() }, { skipEmptyRows: true })).toEqual([{ a: '' }]);
  });

  it.each(['",",', '"""",', ' ,'])('is not %j', (row) => {
    expect(readRows(`a,b\n${row}`, { skipEmptyRows: true })).toHaveLength(2);
  });

  it('may be an empty line, in a file with one column', () => {
    const values = (input) =>
      expectParity(B.utf8(input), { a: text() }, { skipEmptyRows: false }).map(([line, { a }]) => [
        line,
        a,
      ]);
    expect(values('a\r\n1\r\n\r\n2\r\n')).toEqual([
      [2, '1'],
      [3, ''],
      [4, '2'],
    ]);
    expect(values('a,b\n1,x\n\n2,y\n')).toEqual([
      [2, '1'],
      [4, '2'],
    ]);
    expect(read('a\r¦\n1\r¦\n\r¦\n2', { a: text() }, { skipEmptyRows: false })).toEqual([
      { a: '1' },
      { a: '' },
      { a: '2' },
    ]);
  });
});
