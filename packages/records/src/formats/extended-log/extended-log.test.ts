import * as B from '@bytestring/bytes-core';
import { forAllSeeds } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import { damaged, pick, times } from '../../../test/random.js';
import { expectParity, firstError, read } from '../../../test/reading.js';
import { extendedLog, int, recordsSync, sniffSync, text } from '../../index.js';

const columns = { path: text(), sent: int() };

it.each([
  [
    'IIS',
    '#Software: IIS\r\n#Fields: path sent got \r\n/a 10 2\r\n#Date: x\r\n#Fields: path sent got\r\n"/b 20 3 \r\n',
    ['/a', '"/b'],
  ],
  ['quotes', '#Fields: path sent got\n"/a ""b""" 10 2\n/c 20 3\n', ['/a "b"', '/c']],
  [
    'CloudFront',
    '#Version: 1.0\n#Fields: path sent got\n/a b\t10\t2\n\0\0/b\t20\t3\n',
    ['/a b', '/b'],
  ],
  [
    'Zeek',
    '#separator \\x09\n#fields\tpath\tsent\tgot\n#types\tstring\tcount\tcount\n/a\t10\t2\n"b c"\t20\t-\n#close\n',
    ['/a', '"b c"'],
  ],
  [
    'other names later',
    '#Fields: path sent\n/a 10\n#Fields: got sent path\n3 20 /b\n',
    ['/a', '/b'],
  ],
])('reads %s', (_, log, paths) => {
  const want = paths.map((path, i) => ({ path, sent: 10 + 10 * i }));
  expect(read(log, columns, extendedLog)).toEqual(want);
  const { dialect, names } = sniffSync(B.utf8(log));
  expect([names.slice(0, 2), ...recordsSync(B.utf8(log), columns, dialect)]).toEqual([
    ['path', 'sent'],
    ...want,
  ]);
});

it.each([
  ['/a 10\n', columns, 1],
  ['#Fields: path sent\n/a 10\n#Fields: path got\n/b 20\n', columns, 3],
  ['#Fields: path sent\n/a 10\n#Fields: sent path\n20 /b\n', { path: text(0) }, 3],
])('stops at %j', (log, wanted, line) => {
  expect(firstError(log, wanted, extendedLog)).toMatchObject({ line, thrown: true });
});

it('is split the same way with and without the kernel', () => {
  forAllSeeds(150, (random) => {
    const delimiter = pick(random, [' ', '\t']);
    const header = () => `#Fields: ${pick(random, ['a b c', 'c b a', 'b a'])}`;
    const row = () => times(3, () => pick(random, ['1', '-', '"x y"', 'é'])).join(delimiter);
    const line = () =>
      random(30) ? (random(3) ? row() : damaged(random, row(), ['', ...' \t"#\0'])) : header();
    const input = B.utf8(`${[header(), ...times(60, line)].join('\n')}\n`);
    expectParity(
      input,
      random(2) ? { a: text() } : undefined,
      { ...extendedLog, ragged: random(2) === 0 },
      random,
    );
  });
});
