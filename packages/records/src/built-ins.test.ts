import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { formatCsv, json, parseCsv, parsed } from './index.js';

it('writes and compares a Date from another realm', () => {
  const time = runInNewContext('new Date(0)');
  expect(formatCsv([{ time }])).toBe('time\r\n1970-01-01T00:00:00.000Z\r\n');
  const where = [{ column: 'time', op: '>', value: time }];
  expect(parseCsv('time\n1969-01-01\n1971-01-01\n', { where })).toEqual([{ time: '1971-01-01' }]);
});

it.each(['new Map([[1, 2]])', 'new Set([1])', 'new Date(NaN)'])(
  'does not write %s from another realm as JSON',
  (code) => {
    const records = [{ value: [runInNewContext(code)] }];
    expect(() => formatCsv(records, { columns: { value: json() } })).toThrow('JSON can hold');
  },
);

it("reports the message of a parser's error from another realm", () => {
  const validate = () => runInNewContext('throw new RangeError("too big")');
  const value = parsed({ '~standard': { validate } });
  expect(() => parseCsv('value\n1\n', { columns: { value } })).toThrow(/(?<!RangeError: )too big/);
});
