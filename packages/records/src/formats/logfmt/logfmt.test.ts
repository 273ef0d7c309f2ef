import * as B from '@bytestring/bytes-core';
import { forAllSeeds, thrownBy } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import { damaged, pick, times } from '../../../test/random.js';
import { expectParity, read } from '../../../test/reading.js';
import { logfmt, optional, recordsSync, text } from '../../index.js';

it.each([
  [String.raw`a=1 msg="x \"y\" z=2" dry`, { a: '1', msg: 'x "y" z=2', z: undefined, dry: '' }],
  [String.raw`u=/a?x=1&y=2 t=5"6 p=a\b`, { u: '/a?x=1&y=2', t: '5"6', p: String.raw`a\b` }],
  ['\t a= b=2\tc="" ', { a: '', b: '2', c: '' }],
  ['a=1 a=2 a.b=3', { a: '2', 'a.b': '3' }],
  [String.raw`a="\t\u00e9\ud83d\ude3b\x1b\U0001F63B\q\ud83d"`, { a: '\té😻\x1b😻\\q\\ud83d' }],
  [String.raw`ms=4 "user id"=7 "a\"="="b"`, { ms: '4', 'user id': '7', 'a"=': 'b' }],
  ['\0\0a=1', { a: '1' }],
])('reads %s', (line, want) => {
  const columns = Object.fromEntries(Object.keys(want).map((key) => [key, optional(text())]));
  expect(expectParity(B.utf8(`${line}\n`), columns, logfmt)).toEqual([[1, want]]);
});

it.each(['a=1 msg="cut', 'a=1 msg="x\\"', 'a=1 b="x"y', 'a=1 =2', 'a=1 "b" c', 'b=2'])(
  'has one bad row for %s',
  (line) => {
    expect(read(`${line}\na=2\n`, { a: text() }, logfmt)).toEqual(['bad line 1', { a: '2' }]);
  },
);

it('has no positions', () => {
  expect(thrownBy(() => recordsSync(B.empty, { a: text(0) }, logfmt))).toMatchObject({
    code: 'INVALID_ARGUMENT',
  });
});

it('is split the same way with and without the kernel', () => {
  const keys = ['a', 'b', 'é', 'a_key_of_more_than_sixteen_bytes'];
  const values = [
    '',
    '=',
    '=1',
    '=-',
    '=""',
    '="x y"',
    '="\\"\\u00e9\\n"',
    '="\\x41"',
    `=${'x'.repeat(20)}`,
  ];
  forAllSeeds(200, (random) => {
    const line = () => times(random(6), () => pick(random, keys) + pick(random, values)).join(' ');
    const lines = times(40, () =>
      random(2) ? line() : damaged(random, line(), ['', ...'"\\= \t\0\x01#']),
    );
    const columns = random(3)
      ? { ...times(random(4), () => optional(text(pick(random, keys)))) }
      : undefined;
    expectParity(
      B.utf8(`${lines.join('\n')}\n`),
      columns,
      { ...logfmt, missing: ['-'], comment: '#' },
      random,
    );
  });
});
