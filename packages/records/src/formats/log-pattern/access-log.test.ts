import * as B from '@bytestring/bytes-core';
import { forAllSeeds } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
import { damaged, pick, times } from '../../../test/random.js';
import { expectParity, read } from '../../../test/reading.js';
import { accessLog, allColumns, double, int, optional, rowsSync, text } from '../../index.js';

describe('an access log', () => {
  const line = (request, rest) =>
    `::1 - j doe [17/May/2026:10:05:03 +0000] "${request}" 200 ${rest}\n`;
  const parts = { method: optional(text()), path: optional(text()), protocol: optional(text()) };

  it('has eleven columns', () => {
    const header = [];
    const input = line('GET /a HTTP/1.1', String.raw`7 "-" "x \"y\" \\ \x16"`);
    expect([
      ...rowsSync(B.utf8(input), { ...accessLog, onHeader: (names) => header.push(...names) }),
    ]).toEqual([
      [
        '::1',
        '-',
        'j doe',
        '17/May/2026:10:05:03 +0000',
        'GET',
        '/a',
        'HTTP/1.1',
        '200',
        '7',
        '-',
        String.raw`x "y" \ \x16`,
      ],
    ]);
    expect(header.join(' ')).toBe(
      'host ident user time method path protocol status size referer agent',
    );
  });

  it.each([
    ['-', {}],
    ['', {}],
    [String.raw`\x16\x03 \x01`, {}],
    ['GET /', { method: 'GET', path: '/' }],
    ['GET /a b HTTP/1.0', { method: 'GET', path: '/a b', protocol: 'HTTP/1.0' }],
  ])('reads the request %j', (request, want) => {
    const columns = { ...parts, size: optional(int()), agent: optional(text()) };
    expect(read(line(request, '-'), columns, accessLog)).toEqual([want]);
  });

  it('never lets a record span lines', () => {
    const input =
      line('GET /a', '1 "-" "cut') + line('GET /b', '2 "-" "x" "10.0.0.1"') + line('GET /c', '3');
    expect(read(input, { size: int() }, accessLog)).toEqual([
      'bad line 1',
      { size: 2 },
      { size: 3 },
    ]);
  });
});

const T = '[10/Oct/2024:13:55:36 +0000]';
const fieldsOf = (line, ...names) =>
  expectParity(B.utf8(`${line}\n`), { ...names.map((name) => text(name)) }, accessLog).map(
    (event) => (Array.isArray(event) ? Object.values(event[1]) : 'bad'),
  )[0];

it.each([
  `example.org:443 192.0.2.1 - ann ${T}`,
  `example.org 192.0.2.1 identd ann ${T}`,
  `Oct 10 13:55:36 web nginx: 192.0.2.1 - - ${T}`,
  `h - - [10/Oct/20h2 - - ${T}`,
  `h - ann [10/Oct/20h2 id bob ${T}`,
  'h - - []',
])('rejects %j rather than shifting its fields', (start) => {
  expect(fieldsOf(`${start} "GET /a HTTP/1.1" 200 5`, 'host')).toBe('bad');
});

it.each(['ann lee', 'ann [ops]', 'a[b', '""'])('reads the user %j unchanged', (user) => {
  expect(fieldsOf(`h - ${user} ${T} "GET /a HTTP/1.1" 200 5`, 'user', 'time')).toEqual([
    user,
    T.slice(1, -1),
  ]);
});

it.each([
  ['VERSION-CONTROL /a HTTP/1.1', 'VERSION-CONTROL', '/a', 'HTTP/1.1'],
  ['M-SEARCH * HTTP/1.1', 'M-SEARCH', '*', 'HTTP/1.1'],
  ['GET  /a HTTP/1.0', 'GET', '/a', 'HTTP/1.0'],
  ['GET /a  HTTP/1.0 ', 'GET', '/a', 'HTTP/1.0'],
  ['get /a HTTP/1.1', 'get', '/a', 'HTTP/1.1'],
  ['hello world', '', '', ''],
])('splits the request %j', (request, ...parts) => {
  expect(
    fieldsOf(`h - - ${T} "${request}" 200 5`, 'method', 'path', 'protocol', 'request'),
  ).toEqual([...parts, request]);
});

it.each([
  [String.raw`DOM\\ann`, String.raw`DOM\ann`],
  [String.raw`\"a\"\\`, '"a"\\'],
  [String.raw`\xe9`, String.raw`\xe9`],
  [String.raw`\\xe9`, String.raw`\\xe9`],
  [String.raw`\\\xe9`, String.raw`\\\xe9`],
  [String.raw`\n`, String.raw`\n`],
  [String.raw`\\n`, String.raw`\\n`],
])('reads %s as %s in every field', (written, value) => {
  const line = `h - ${written} ${T} "GET ${written} HTTP/1.1" 200 5 "${written}" "${written}"`;
  expect(fieldsOf(line, 'user', 'path', 'referer', 'agent')).toEqual(Array(4).fill(value));
});

it('has the path without its query by name, and drops NUL bytes before a line', () => {
  const line = `\0\0\0h - - ${T} "GET /a?b=?c HTTP/1.1" 200 5`;
  expect(fieldsOf(line, 'host', 'pathname', 'path')).toEqual(['h', '/a', '/a?b=?c']);
  expect(
    read(
      [B.replicate(5000, 0), B.utf8(line)],
      { host: text() },
      { ...accessLog, maxRecordLength: 100 },
    ),
  ).toEqual([{ host: 'h' }]);
});

it.each(['192.0.2.1, 198.51.100.7', '2001:db8::1, 2001:db8::2'])('reads the host %s', (host) => {
  const line = `${host} - ann lee ${T} "GET /a HTTP/1.1" 200 5`;
  expect(fieldsOf(line, 'host', 'ident', 'user')).toEqual([host, '-', 'ann lee']);
});

describe('the fields after the agent', () => {
  const line = (rest) => `h - - ${T} "GET /a HTTP/1.1" 200 5 "-" "x"${rest}\n`;

  it.each([
    [' "198.51.100.7" 0.25', ['198.51.100.7', '0.25']],
    [' 0.004, 0.012 : 0.001  urt="1, 2" ', ['0.004, 0.012 : 0.001', 'urt="1, 2"']],
    [String.raw` "a \" b" ""`, ['a " b', '']],
  ])('are further columns: %s', (rest, want) => {
    const [[, row]] = expectParity(B.utf8(line(rest)), undefined, accessLog);
    expect(row.slice(11)).toEqual(want);
  });

  it('have names and positions, from the first line that has them', () => {
    const input = line('') + line(' "a" 0.25') + line(' "cut') + line(' 1'.repeat(101));
    expect(read(input, { a: text('extra1'), b: optional(double(12)) }, accessLog)).toEqual([
      { a: '', b: undefined },
      { a: 'a', b: 0.25 },
      'bad line 3',
      'bad line 4',
    ]);
    const [first, second] = read(input, allColumns(), accessLog);
    expect(['extra1' in first, second.extra1, second.extra2]).toEqual([false, 'a', '0.25']);
  });

  it('are split the same way with and without the kernel', () => {
    forAllSeeds(100, (random) => {
      const rest = () => damaged(random, ' "a b" 1, 2 : 3 c="d"', ['', ...' ":,\\\t']);
      const input = times(40, () => line(random(5) ? rest() : '')).join('');
      const columns = pick(random, [undefined, { a: text('extra2') }, { a: text('path') }]);
      expectParity(B.utf8(input), columns, accessLog, random);
    });
  });
});
