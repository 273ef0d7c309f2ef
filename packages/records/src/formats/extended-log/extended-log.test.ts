import * as B from '@bytestring/bytes-core';
import { forAllSeeds } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import { damaged, pick, times } from '../../../test/random.js';
import { expectParity, firstError, read } from '../../../test/reading.js';
import {
  extendedLog,
  groupsOf,
  int,
  optional,
  recordsSync,
  sniffSync,
  summarizeSync,
  text,
  timestamp,
} from '../../index.js';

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
    const marker = delimiter === '\t' && random(2) ? '#fields\t' : '#Fields: ';
    const header = () =>
      marker + pick(random, ['a b c', 'c b a', 'b a']).replaceAll(' ', delimiter);
    const row = () =>
      times(3, () => pick(random, ['1', '-', '"x y"', 'é', '(empty)', '\\x2d'])).join(delimiter);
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

it.each([' ', '\t'])('reads date and time as one time in UTC, between %j', (delimiter) => {
  const rows = ['2026-03-01 1 10:59:59', '2026-03-01 2 11:00:00', '2026-03-01 4 11:30'];
  const log = B.utf8(`#Fields: date n time\n${rows.join('\n').replaceAll(' ', delimiter)}\n`);
  for (const column of ['date', 'time']) {
    const query = { every: { column, interval: '1h', zone: 'Europe/Oslo' }, value: 'n' };
    const groups = groupsOf(summarizeSync(log, query, extendedLog));
    expect(Array.from(groups, ({ keys, sum }) => [keys[0], sum])).toEqual([
      ['2026-03-01T11:00:00+01:00', 1],
      ['2026-03-01T12:00:00+01:00', 6],
    ]);
    const where = [{ column, op: '>', value: '2026-03-01T11:10:00Z' }];
    for (const ragged of [false, true])
      expect(read(log, undefined, { ...extendedLog, where, ragged })).toEqual([rows[2].split(' ')]);
  }
  const columns = {
    at: timestamp('time'),
    time: text(),
    day: timestamp('date', { format: 'yyyy-MM-dd' }),
  };
  expect(expectParity(log, columns, extendedLog)[1][1]).toEqual({
    at: Date.UTC(2026, 2, 1, 11),
    time: '11:00:00',
    day: Date.UTC(2026, 2, 1),
  });
});

it("obeys Zeek's directives and escapes", () => {
  const values = [
    '-',
    '(empty)',
    String.raw`a\x09b\\`,
    String.raw`\x2d`,
    String.raw`\xc3\xa9`,
    String.raw`\xff\x09`,
  ];
  const log = [
    ...['#separator \\x09', '#fields\tn\ta', ...values.map((value) => `1\t${value}`)],
    ...[
      '#separator \\x21',
      '#unset_field!none',
      '#empty_field!E',
      '#fields!n!a',
      '1!none',
      '1!E',
      '1!-',
    ],
  ];
  const input = B.utf8(`${log.join('\n')}\n`);
  const events = expectParity(input, { a: optional(text()) }, sniffSync(input).dialect);
  expect(events.map(([, { a }]) => a)).toEqual([
    undefined,
    '',
    'a\tb\\',
    '-',
    'é',
    values[5],
    undefined,
    '',
    '-',
  ]);
});
