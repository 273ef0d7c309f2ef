import * as B from '@bytestring/bytes-core';
import { seeded, thrownBy } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import { groupsOf, mergeSummaries, summarizeSync } from '../../index.js';

const QUERY = { by: 0, value: 1, infer: true };
const summary = (text, dialect, query = QUERY) =>
  summarizeSync(B.utf8(text), query, { header: false, delimiter: ';', ...dialect });
const valueOf = (field) => [...groupsOf(summary(`a;${field}`))][0].sum;

it.each([
  ['$1,200.50', 1200.5, '$'],
  ['-$5', -5, '$'],
  ['$-5', -5, '$'],
  ['$ (5)', -5, '$'],
  ['(US$5)', -5, 'US$'],
  ['R$ 1.200,5', 1200.5, 'R$'],
  ['\u22121 200\u00a0€', -1200, '€'],
  ['(2.6)%', -2.6, '%'],
  ['+.5%', 0.5, '%'],
  ['(2.6)', -2.6, undefined],
])('reads %s', (field, value, unit) => {
  expect([valueOf(field), summary(`a;${field}`).unit]).toEqual([value, unit]);
});

it.each(['$5€', '$5%', '(5', '5)', '(-5)', '-$-5', '(5)%)', '$', '$000', '$1,2,3', '5 kg'])(
  'rejects %s',
  (field) => expect(thrownBy(() => valueOf(field))).toMatchObject({ line: 1, column: 1 }),
);

it('reads each value of a column as it would alone', () => {
  const random = seeded(1);
  const pick = (list) => list[random(list.length)];
  const digits = [
    '1,234.5',
    '12,345,678.25',
    '0.5',
    '7',
    '999.125',
    '1,234,567,890,123.456',
    '1,23',
    '01,000',
    '000',
    '1e3',
  ];
  const fields = Array.from(
    { length: 300 },
    () => pick(['$', '$', '$', '-$', '', '-', '$.']) + pick(digits),
  );
  const read = (text) => groupsOf(summary(text, { decimal: '.', onInvalid: () => undefined }));
  const together = [...read(fields.map((field, i) => `${1000 + i};${field}\n`).join(''))];
  expect(together).toEqual(fields.flatMap((field, i) => [...read(`${1000 + i};${field}`)]));
  for (const { keys, sum } of together)
    expect(sum).toBe(Number(fields[keys[0] - 1000].replace(/[$,]/g, '')));
});

it('reads amounts only with infer', () => {
  expect(thrownBy(() => summary('a;$5', {}, { by: 0, value: 1 })).line).toBe(1);
});

it('does not merge two units', () => {
  const [dollars, plain, euros] = ['a;$1', 'a;2', 'a;3€'].map((text) => summary(text));
  expect(mergeSummaries([plain, dollars]).unit).toBe('$');
  expect(thrownBy(() => mergeSummaries([dollars, plain, euros])).code).toBe('AMBIGUOUS_VALUE');
});

it.each([
  ['a;1\n\n";2\nb;3\n";4\nc;5\n', {}, [/line 3 contains lines/], []],
  ['a;1\n";2\n";4', {}, [/line 2 contains lines/], []],
  ...['', '# "note"\n', '  \n', ';;;\n', '"";"";""\n', '\r\n\r'].map((skipped) => [
    `a;1\n";2\r";4\n${skipped}b;5\nc;6\n`,
    { comment: '#' },
    [/line 2 contains lines/],
    [],
  ]),
  ['a 1\n"  2\n"\t 4\nb 5\nc 6\n', { delimiter: 'whitespace' }, [/line 2 contains lines/], []],
  ['a::1\n"::2\n:::x"::4\nb::5\n', { delimiter: '::' }, [], []],
  ['a::1\n"::2\n"::4\nb::5\n', { delimiter: '::' }, [/line 2 contains lines/], []],
  ['a;1\n"x;2\ny;z";4\n"x\ny";5\nb;6\n', {}, [], []],
  ['a;1\n";2\n";4', { quote: '"' }, [], []],
  ['a 1\nb  2\nc 3 x  y\n d 4\n', { delimiter: ' ', ragged: true }, [], [2, 4]],
])(
  'reports the same notices and bad rows for %j under any chunking',
  (text, dialect, notices, badLines) => {
    for (let size = 1; size <= text.length; size++) {
      const bad = [];
      const options = { header: false, delimiter: ';', onInvalid: ({ line }) => bad.push(line) };
      const seen = summarizeSync(B.chunksOf(B.utf8(text), size), QUERY, { ...options, ...dialect });
      expect([seen.notices.map(({ message }) => message), bad]).toEqual([
        notices.map((notice) => expect.stringMatching(notice)),
        badLines,
      ]);
    }
  },
);

it('lists groups in any order', () => {
  const all = summary('a;1\nb;5\nb;-9\nc;1\n');
  const keys = (order) => [...groupsOf(all, order)].map(({ keys }) => keys[0]).join('');
  expect(['key', 'count', 'min', 'max', 'sum'].map((sort) => keys({ sort }))).toEqual(
    'abc bac acb bac acb'.split(' '),
  );
  expect([keys({ sort: 'mean', reverse: true, top: 2 }), keys({ top: 0 })]).toEqual(['bc', '']);
  const counts = summary('a\n', {}, { by: 0 });
  expect(thrownBy(() => groupsOf(counts, { sort: 'sum' })).code).toBe('INVALID_ARGUMENT');
});
