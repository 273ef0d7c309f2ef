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
  ['-', "'-"],
  ['\0=1+1', "'\0=1+1"],
  ['x;=1+1', '"x;=1+1"'],
  ['é\t ＝1', '"é\t ＝1"'],
  ['x,@a', '"x,@a"', { delimiter: ';' }],
  ['x;y;-5', 'x;y;-5'],
  ['"=1+1"', '"""=1+1"""'],
  ['"=1+1"', `'"=1+1"`, TSV],
  ['"=1+1"', `'"=1+1"`, { quote: '|' }],
  ['\ufeffx;=1', '"\ufeffx;=1"'],
  ['=1;"=2",-3,-a', `'=1;'"=2",-3,'-a`, TSV],
  ['x;=1+1', 'x;=1+1', { formulas: 'keep' }],
])('writes %j as %j', (text, field, dialect) => {
  expect(fieldOf(R.text(), text, dialect)).toBe(field);
  expect(fieldOf(R.bytes(), B.utf8(text), dialect)).toBe(field);
});

it('escapes every formula of a long text', () => {
  expect(R.escapeFormula(';='.repeat(5000))).toBe(";'=".repeat(5000));
});
