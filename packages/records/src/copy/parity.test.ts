// The kernel must write what the encoder writes, whatever the text and the dialects.
import * as B from '@bytestring/bytes-core';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import * as R from '../index.js';
import { CopyKernel } from './kernel.js';

const PIECES = [
  ...',;\t|"\'\\\n\r =+-@(!#.e01é😻＝\xa0\u3000\ufeff\0\x1b',
  ...['あ', 'true', 'NA', '12', '1.5', 'a', 'b', 'sixteen letters.'],
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((all) => all.join(''));
const value = fc.oneof(
  { weight: 5, arbitrary: text },
  fc.constantFrom(null, undefined, true, -1.5, 1e-7, [], { k: [' x"', 1] }),
);
const records = fc.array(fc.record({ a: value, b: value, c: value }), { maxLength: 12 });
const numerals = fc.array(
  fc.record({
    a: fc.constantFrom('1', '-0.50', '1e5', '', 'NA', '1,5', '1.234'),
    b: fc.constantFrom('true', 'FALSE', ''),
    c: fc.constantFrom('2', '007', '-', '1.', '1e', '-e1', 'x'),
  }),
  { minLength: 1, maxLength: 8 },
);

const asCsv = (rows, delimiter) =>
  R.formatCsv(rows, { columns: ['a', 'b', 'c'], formulas: 'keep', infer: false, delimiter });
const onlyText = (row) =>
  Object.fromEntries(Object.entries(row).filter(([, each]) => typeof each === 'string'));

const SOURCES = {
  CSV: (rows) => [asCsv(rows.map(onlyText), ','), { infer: false }],
  'JSON Lines': (rows) => [rows.map((row) => `${JSON.stringify(row)}\n`).join(''), R.jsonLines],
  'an indented array': (rows) => [JSON.stringify(rows, null, 2), R.jsonArray()],
};
const targets = fc.constantFrom(
  {},
  { delimiter: '\t', newline: 'lf' },
  { delimiter: ';', header: false },
  { header: false, comment: 'é' },
  { header: ['c', 'x', 'a', 'b'] },
  { formulas: 'keep' },
  { quoteAll: true },
  R.jsonLines,
  R.jsonArray('/x'),
);

async function copy(input, options) {
  const chunks = [];
  const sink = { writeSync: (bytes) => (chunks.push(B.from(bytes)), bytes.length) };
  const result = await R.copyRecords(B.utf8(input), sink, options).catch(({ message }) => message);
  return [String(B.concat(chunks)), result];
}

async function checkParity(input, options) {
  const fast = await copy(input, options);
  const spy = vi.spyOn(CopyKernel.prototype, 'encode').mockImplementation((_, from) => from);
  const plain = await copy(input, options).finally(() => spy.mockRestore());
  expect(fast).toEqual(plain);
}

it.each(Object.entries(SOURCES))('copies %s alike with and without the kernel', (_, sourceOf) =>
  fc.assert(
    fc.asyncProperty(
      records,
      targets,
      fc.constantFrom(undefined, ['c', 'a'], ['b']),
      (rows, to, columns) => {
        const [input, from] = sourceOf([{ a: 'x', b: 'y', c: 'z' }, ...rows]);
        return checkParity(input, { from, to, columns });
      },
    ),
    { seed: 35, numRuns: 400 },
  ),
);

it('infers types alike with and without the kernel', () =>
  fc.assert(
    fc.asyncProperty(numerals, numerals, fc.constantFrom(',', ';'), (first, rest, delimiter) => {
      const rows = [...Array.from({ length: 1000 }, () => first[0]), ...first, ...rest];
      return checkParity(asCsv(rows, delimiter), { to: R.jsonLines, inferTypes: true });
    }),
    { seed: 35, numRuns: 30 },
  ));
