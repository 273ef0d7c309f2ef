import * as B from '@bytestring/bytes-core';
import { parseDouble, parseInt } from '@bytestring/numeric-read';
import { runModule, thrownBy } from '@bytestring/test-kit';
import { parserFromThrowing, word16 } from '@bytestring/text-convert/codec';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { firstError, read } from '../../test/reading.js';
import { bytes, double, int, integer, optional, parsed, recordsSync, text } from '../index.js';

/** Returns the result of reading each field with `column`: its value, or the code of its error. */
function valuesOf(column, fields, dialect) {
  const values = [];
  const input = B.utf8(`v;other\n${fields.map((field) => `${field};x\n`).join('')}`);
  const options = { delimiter: ';', onInvalid: ({ code }) => values.push(code), ...dialect };
  for (const { v } of recordsSync(input, { v: column }, options)) values.push(v);
  return values;
}

it('reads integers exactly, or not at all', () => {
  const fields = ['-0', '+7', '"12"', '9007199254740991', '9007199254740993', '1.0', '1.5', ''];
  expect(valuesOf(int(), fields)).toEqual([
    0,
    7,
    12,
    2 ** 53 - 1,
    'TOO_LARGE',
    1,
    'TRAILING_INPUT',
    'EMPTY_INPUT',
  ]);
  expect(valuesOf(integer(), fields).slice(0, 5)).toEqual([
    0n,
    7n,
    12n,
    2n ** 53n - 1n,
    2n ** 53n + 1n,
  ]);
});

it('reads doubles as Number does, and never as NaN or 0 by default', () => {
  expect(
    valuesOf(double(), [
      '-0',
      '.5',
      '5.',
      '1e3',
      '0.7531531167929774',
      '"1,5"',
      '',
      'NaN',
      '1e999',
      '.',
      '0x10',
    ]),
  ).toEqual([
    -0,
    0.5,
    5,
    1000,
    0.7531531167929774,
    'TRAILING_INPUT',
    'EMPTY_INPUT',
    'INVALID_SYNTAX',
    'TOO_LARGE',
    'INVALID_SYNTAX',
    'TRAILING_INPUT',
  ]);
  expect(valuesOf(double(), ['1,5', '1.5'], { decimal: ',' })).toEqual([1.5, 'TRAILING_INPUT']);
});

it('reads grouped digits on request', () => {
  const fields = ['1,234', '−1 234', "1'234'567", '1,5', '1,234.5'];
  expect(valuesOf(double(), fields, { grouping: true, decimal: '.' })).toEqual([
    1234,
    -1234,
    1_234_567,
    'TRAILING_INPUT',
    1234.5,
  ]);
  expect(valuesOf(integer(), ['1.234', '1,234'], { grouping: true, decimal: ',' })).toEqual([
    1234n,
    'TRAILING_INPUT',
  ]);
});

it.each([
  [double(), '1,5', 'decimal', /set decimal\.$/],
  [double(), '1,234', 'decimal', /set decimal.*set grouping/],
  [double(), '1,234.5', 'grouping', /set grouping/],
  [double(), ' 1', 'trim', /set trim/],
  [double(), 'NA', undefined, /optional\(\)/],
  [double(), 'x\u202e', 'onInvalid', /"x\\u\{202e\}" is not a finite number.*missing\.$/],
  [int(), '1.5', undefined, /double\(\)/],
  [int(), '9007199254740993', undefined, /integer\(\)/],
])('suggests a fix in the error, case %#', (column, field, option, message) => {
  const error = firstError(
    `a;Amount\nx;${field}`,
    { amount: column },
    { delimiter: ';', infer: false },
  );
  expect([error.line, error.column, error.option, error.offset]).toEqual([2, 'amount', option, 9]);
  expect(error.message).toMatch(/^Line 2, column "amount": /);
  expect(error.message).toMatch(message);
});

it('treats the default markers as missing for numbers, but not for text', () => {
  const markers = ['NA', 'N/A', '#N/A', 'NULL', 'NaN', '?', '-'];
  for (const column of [int(), integer(), double(), parsed(word16)])
    expect(valuesOf(optional(column), ['', '""', ...markers])).toEqual(Array(9).fill(undefined));
  expect(valuesOf(optional(text()), ['', '""', ...markers])).toEqual([undefined, '', ...markers]);
});

it('applies a given list of markers to any column, except to quoted text', () => {
  const dialect = { missing: ['\\N', '-999'] };
  expect(valuesOf(optional(double()), ['\\N', '-999', '-999.0', 'NA'], dialect)).toEqual([
    undefined,
    undefined,
    -999,
    'INVALID_SYNTAX',
  ]);
  expect(valuesOf(optional(text()), ['\\N', '"\\N"'], dialect)).toEqual([undefined, '\\N']);
  expect(valuesOf(optional(bytes()), ['\\N', 'a'], dialect)).toEqual([undefined, B.utf8('a')]);
});

it('lets a ragged row lack only optional columns', () => {
  expect(read('a,b\n1\n', { a: int(), b: optional(text()) }, { ragged: true })).toEqual([{ a: 1 }]);
  expect(read('a,b\n1\n', { a: int(), b: text() }, { ragged: true })).toEqual(['bad line 2']);
});

it('reads one field into several columns, and converts no other field', () => {
  const input = B.latin1('a,b\n"""1""""",\xff\n');
  expect(read(input, { x: text('a'), y: bytes(0) })).toEqual([{ x: '"1""', y: B.utf8('"1""') }]);
});

it('accepts a codec or any Standard Schema', () => {
  expect(valuesOf(parsed(word16), ['80', '70000'])).toEqual([80, 'CONVERSION_FAILED']);
  expect(valuesOf(optional(parsed(z.enum(['NA', 'EU']))), ['NA', '', '?', 'x'])).toEqual([
    'NA',
    undefined,
    undefined,
    'CONVERSION_FAILED',
  ]);
  const shouting = parserFromThrowing((input) => {
    throw new Error(`No ${input}.`);
  });
  expect(firstError('v\n\x1b[2J', { v: parsed(shouting) }).problem).toBe(
    String.raw`"\u001b[2J" was rejected by the parser: No \u001b[2J`,
  );
});

it('reports a bad row when a schema throws, and throws for an asynchronous schema', () => {
  const throwing = z.string().transform((input) => JSON.parse(input));
  expect(
    valuesOf(parsed({ '~standard': { validate: (input) => ({ value: throwing.parse(input) }) } }), [
      '1',
      '{',
      '2',
    ]),
  ).toEqual([1, 'CONVERSION_FAILED', 2]);
  expect(thrownBy(() => valuesOf(parsed(z.string().refine(async () => true)), ['a'])).code).toBe(
    'INVALID_ARGUMENT',
  );
});

it.each([
  () => text(-1),
  () => int(1.5),
  () => optional(text),
  () => parsed(Number),
  () => recordsSync(B.empty, { a: text }),
  () => recordsSync(B.empty, [text(0)]),
  () => recordsSync(B.empty, { a: text() }, { header: false }),
  () => recordsSync('orders.csv', { a: text() }),
])('throws for the invalid call %s', (mistake) => {
  expect(thrownBy(mistake)).toMatchObject({ code: 'INVALID_ARGUMENT' });
});

it('makes the same records where code cannot be generated', () => {
  const program = `
    import * as R from '@bytestring/records';
    const columns = Object.fromEntries([['__proto__', R.text()], ['n', R.optional(R.int())]]);
    const all = [...R.recordsSync(Buffer.from('__proto__,n\\na,1\\nb,'), columns)];
    console.log(JSON.stringify(all.map((each) => Object.entries(each).join())));`;
  for (const flags of [[], ['--disallow-code-generation-from-strings']])
    expect(JSON.parse(runModule(program, flags).stdout)).toEqual([
      '__proto__,a,n,1',
      '__proto__,b,n,',
    ]);
});

it('reports the location and the cause when a Zod transform throws, and continues', () => {
  const input = 'n\n1\nnope\n2\n';
  const columns = { n: parsed(z.string().transform((each) => BigInt(each))) };
  expect(read(input, columns)).toEqual([{ n: 1n }, 'bad line 3', { n: 2n }]);
  expect(firstError(input, columns)).toMatchObject({
    column: 'n',
    cause: expect.any(SyntaxError),
    message: expect.stringContaining('BigInt'),
  });
  const promising = parsed({ '~standard': { validate: () => Promise.reject(new Error('later')) } });
  expect(thrownBy(() => read(input, { n: promising })).message).toMatch(
    /^Line 2, column "n": .*promise/,
  );
});

it('rejects a number with the same error code as numeric-read', () => {
  const fields = [
    'x',
    '1x',
    '-',
    '1.5',
    '1e999',
    '-1e999',
    '1e999x',
    '9'.repeat(20),
    `-${'9'.repeat(20)}x`,
    '.',
    ' 1',
    '1,5',
  ];
  for (const [column, parse] of [
    [int, parseInt],
    [double, parseDouble],
  ])
    for (const field of ['', ...fields])
      expect([
        field,
        firstError(`a;b\n${field};1`, { a: column() }, { delimiter: ';', infer: false })?.code,
      ]).toEqual([field, parse(B.utf8(field)).error?.code]);
});
