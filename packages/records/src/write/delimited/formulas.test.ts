import * as B from '@bytestring/bytes-core';
import { expect, it } from 'vitest';
import * as R from '../../index.js';

function fieldOf(column, value, dialect) {
  let text = '';
  const sink = { writeSync: (bytes) => ((text += B.from(bytes)), bytes.length) };
  R.writeRecordsSync(sink, { value: column }, [{ value }], {
    header: false,
    delimiter: ',',
    ...dialect,
  });
  return text.slice(0, -2);
}

const TSV = { delimiter: '\t', quote: false };

it.each([
  ['-5', '-5'],
  ['+5', '+5'],
  ['-.5E-3', '-.5E-3'],
  ['-1,234.5', '-1,234.5', { delimiter: ';' }],
  ['-5+1', "'-5+1"],
  ...['-', '+47 22 33 44 55', '-$5.00', '-5%', '-1.5e-7', '-12.00 EUR'].map((text) => [text, text]),
  ...['=1+1', '-2+3', '@SUM(A1)', '-e1', '- buy milk'].map((text) => [text, `'${text}`]),
  ['\0=1+1', "'\0=1+1"],
  ['\tindented', '"\tindented"'],
  ['x;=1+1;y', "x;'=1+1;y"],
  ['x\n=1+1', `"x\n'=1+1"`],
  ['a,b;=1', `"a,b;'=1"`],
  ['é\t ＝1', "é\t' ＝1"],
  ['x,@a', 'x,@a', { delimiter: ';' }],
  ['x,@a(1)', "x,'@a(1)", { delimiter: ';' }],
  ['note\n- buy milk', '"note\n- buy milk"'],
  ["x;-2+cmd|' /C calc'!A0", "x;'-2+cmd|' /C calc'!A0"],
  ['x;-1,5+f(1)', `"x;'-1,5+f(1)"`],
  ['x;-5;y (z)', 'x;-5;y (z)'],
  ['"=1+1"', '"""=1+1"""'],
  ['"=1+1"', `'"=1+1"`, TSV],
  ['"=1+1"', `'"=1+1"`, { quote: '|' }],
  ['\ufeffx;=1', `"\ufeffx;'=1"`],
  ['=1;"=2",-3,-a', `'=1;'"=2",-3,-a`, TSV],
  ['x;=1+1', 'x;=1+1', { formulas: 'keep' }],
])('writes %j as %j', (text, field, dialect) => {
  expect(fieldOf(R.text(), text, dialect)).toBe(field);
  expect(fieldOf(R.bytes(), B.utf8(text), dialect)).toBe(field);
});

it('escapes every formula of a long text', () => {
  expect(R.escapeFormula(';='.repeat(5000))).toBe(";'=".repeat(5000));
});

it.each([';-', ',-;-\t-', '; ', '-1 '])('takes linear time on a long run of %j', (unit) => {
  expect(R.escapeFormula(unit.repeat(300_000)).length).toBeLessThan(2_000_000);
});

it('calls onFormula once for each field that it changes', () => {
  const seen = [];
  const records = [
    { a: '=1;=2', b: '-5' },
    { a: 'x;=1', b: ',\ny' },
  ];
  R.formatCsv(records, { onFormula: (text) => seen.push(text) });
  expect(seen).toEqual(['=1;=2', 'x;=1']);
});
