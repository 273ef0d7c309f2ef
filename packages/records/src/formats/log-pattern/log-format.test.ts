import * as B from '@bytestring/bytes-core';
import { forAllSeeds, thrownBy } from '@bytestring/test-kit';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { APACHE, NGINX } from '../../../test/fixtures/servers/formats.js';
import { damaged, pick, times } from '../../../test/random.js';
import { expectParity, firstError, read } from '../../../test/reading.js';
import {
  accessLog,
  bytes,
  double,
  groupsOf,
  jsonLines,
  logFormat,
  optional,
  rowsSync,
  sniffSync,
  summarizeSync,
  text,
  timestamp,
} from '../../index.js';

const DIRECTIVES = { ...NGINX, ...APACHE };
const logOf = (name) =>
  B.from(readFileSync(new URL(`../../../test/fixtures/servers/${name}.log`, import.meta.url)));

/** For each line, the named fields or 'bad'. */
const fieldsOf = (input, dialect, names) =>
  expectParity(input, { ...names.map((name) => bytes(name)) }, dialect).map((event) =>
    Array.isArray(event)
      ? Object.values(event[1]).map((field) => (field ? B.toStringLossy(field) : String(field)))
      : 'bad',
  );
const lineOf = (pattern, line, ...names) =>
  fieldsOf(B.utf8(`${line}\n`), logFormat(pattern), names)[0];
const logged = (name, ...names) => fieldsOf(logOf(name), logFormat(DIRECTIVES[name]), names);

describe('logs written by real servers', () => {
  it.each(Object.keys(DIRECTIVES))('%s has the standard parts', (name) => {
    const rows = logged(name, 'method', 'pathname', 'user');
    const nobody = name === 'nginx-json' ? '' : '-';
    expect([0, 1, 3, 6, 7, 8].map((line) => rows[line])).toEqual([
      ['GET', '/a', nobody],
      ['GET', '/private', 'ann lee'],
      ['GET', '/private', 'ann [ops]'],
      ['VERSION-CONTROL', '/a', nobody],
      ['GET', '/a', nobody],
      ['GET', '/proxied', nobody],
    ]);
    expect(rows[4][1]).not.toBe(rows[5][1]);
    // Without a request there is no `$request_uri`, and so nothing shows where `$host` ends.
    expect(rows.filter((row) => row === 'bad').length).toBe(Number(name === 'nginx-tabs'));

    const quoted = /nginx-(?!json)/.test(name) ? String.raw`\x22hi\x22` : '"hi"';
    const agents = logged(name, 'agent', 'user', 'path');
    expect(agents[0]).toEqual(['curl/8 (x, y)', nobody, '/a?x=1&y=2']);
    expect(agents[1][0]).toBe(`say ${quoted} | bye`);
    expect(agents[2][0]).toBe(agents[2][1]);
  });

  it('keeps lists whole', () => {
    const names = [
      'http_x_forwarded_for',
      'host',
      'upstream_addr',
      'upstream_status',
      'upstream_response_time',
    ];
    expect(logged('nginx-upstream', ...names)[8]).toEqual([
      '192.0.2.1, 198.51.100.7',
      'example.org',
      '127.0.0.1:18471, 127.0.0.1:18472',
      '502, 502',
      '0.000, 0.000',
    ]);
  });

  it("names Apache's directives", () => {
    const header = [];
    rowsSync(B.empty, {
      ...logFormat(APACHE['apache-timed']),
      onHeader: (names) => header.push(...names),
    });
    expect(header.join(' ')).toBe(
      'http_x_forwarded_for remote_addr time request_method request_uri server_protocol original_status status body_bytes_sent request_time_us request_time_ms remote_user http_user_agent',
    );
    expect(logged('apache-timed', 'uri', 'query', 'time', 'size')[0]).toEqual([
      '/a',
      '?x=1&y=2',
      expect.stringMatching(/^[\d-]{10} [\d:]{8}\.\d{3}$/),
      '236',
    ]);
  });

  it.each(['apache-combined', 'apache-vhost', 'nginx-main'])(
    '%s reads the same by sniffing',
    (name) => {
      const names = 'host user time method path protocol status size referer agent'.split(' ');
      expect(fieldsOf(logOf(name), sniffSync(logOf(name)).dialect, names)).toEqual(
        logged(name, ...names),
      );
    },
  );

  it('are split the same way with and without the kernel after any damage', () => {
    const changes = [
      '',
      ' ',
      '"',
      '\\',
      '[',
      ']',
      '\t',
      '|',
      ':',
      ', ',
      ' : ',
      '?',
      '/',
      '\\x',
      '\0',
      ' rt=',
      '] "',
    ];
    forAllSeeds(200, (random) => {
      const name = pick(random, Object.keys(DIRECTIVES));
      const lines = B.toStringLossy(logOf(name)).trim().split('\n');
      const input = times(
        60,
        () => damaged(random, pick(random, lines), changes) + pick(random, ['\n', '\r\n']),
      );
      const columns = random(2)
        ? undefined
        : { a: text('pathname'), b: text(random(4)), c: text('method') };
      expectParity(
        B.utf8(input.join('')),
        columns,
        { ...logFormat(DIRECTIVES[name]), ragged: random(2) === 0 },
        random,
      );
    });
  });
});

it.each([
  '%h %l %u %t "%r" %>s %b "%{Referer}i" "%{User-agent}i"',
  String.raw`%h %l %u %t \"%r\" %>s %b \"%{Referer}i\" \"%{User-agent}i\"`,
  String.raw`"%h %l %u %t \"%r\" %>s %b \"%{Referer}i\" \"%{User-agent}i\""`,
  `LogFormat '%h %l %u %t "%r" %>s %b "%{Referer}i" "%{User-agent}i"' combined`,
  String.raw`CustomLog \${APACHE_LOG_DIR}/a.log "%h %l %u %t \"%r\" %>s %b \"%{Referer}i\" \"%{User-agent}i\"" env=!quiet`,
  '$remote_addr - $remote_user [$time_local] "$request" $status ${body_bytes_sent} "$http_referer" "$http_user_agent"',
  `'$remote_addr - $remote_user [$time_local] '\n'"$request" $status $body_bytes_sent "$http_referer" "$http_user_agent"';`,
])('reads a combined log as accessLog does, by %s', (pattern) => {
  const names = 'host user time method path pathname protocol status size referer agent'.split(' ');
  const log = logOf('apache-combined');
  expect(fieldsOf(log, logFormat(pattern), names)).toEqual(fieldsOf(log, accessLog, names));
});

it.each([
  [
    '$status $upstream_response_time $pid',
    '200 0.004, 0.012 : 0.001 7',
    ['200', '0.004, 0.012 : 0.001', '7'],
  ],
  [
    '$status "$upstream_response_time" $pid',
    '200 "0.004, 0.012 : 0.001" 7',
    ['200', '0.004, 0.012 : 0.001', '7'],
  ],
  [
    '$http_x_forwarded_for - $status',
    '192.0.2.1, 192.0.2.2 - 200',
    ['192.0.2.1, 192.0.2.2', '200'],
  ],
  ['$remote_addr:$remote_port $status', '2001:db8::1:443 200', ['2001:db8::1', '443', '200']],
  ['"$request_method $uri $server_protocol"', '"GET /a b HTTP/1.1"', ['GET', '/a b', 'HTTP/1.1']],
  [
    '$http_user_agent $time_local $status',
    'a b c 1/Jan/2026:00:00:00 +0000 200',
    ['a b c', '1/Jan/2026:00:00:00 +0000', '200'],
  ],
  ['$http_user_agent,$status', 'a (b, c),200', ['a (b, c)', '200']],
  ['ua=$http_user_agent rt=$request_time', 'ua=a b rt=1.5', ['a b', '1.5']],
  ['$one $two $status', 'a b 200', ['a', 'b', '200']],
  ['$one $two $status', 'a b c 200', 'bad'],
  ['$one|$two|$three', 'a b||c', ['a b', '', 'c']],
  ['$one|$two|$three', 'a|b|c|d', ['a', 'b', 'c|d']],
  ['$time $stream $tag $message', 't stdout F a  b', ['t', 'stdout', 'F', 'a  b']],
  ['$level $name $message', String.raw`INFO  db "C:\\x\"`, ['INFO', 'db', String.raw`"C:\\x\"`]],
  [
    '$level [$thread] $a | $b | $message',
    'WARN  [  main] x  |  |  y',
    ['WARN', 'main', 'x', '', ' y'],
  ],
  ['$level $message', 'INFO ', ['INFO', '']],
  ['$level $http_user_agent', 'INFO a b', ['INFO', 'a b']],
  ['$one $https $two', 'a  b', ['a', '', 'b']],
  ['$status $host', '200 a b', 'bad'],
  ['$status $pid', '200 7 8', 'bad'],
  ['[$status]', '200]', 'bad'],
])('%s reads %j', (pattern, line, want) => {
  expect(lineOf(pattern, line, ...pattern.match(/(?<=\$)\w+/g))).toEqual(want);
});

it('prefers a variable’s own name to a standard alias', () => {
  expect(lineOf('$host $remote_addr', 'example.org ::1', 'host', 'remote_addr')).toEqual([
    'example.org',
    '::1',
  ]);
});

it('lists the columns of a pattern, and reports where a line stops matching', () => {
  expect(firstError('', { agent: text() }, logFormat('$status')).message).toContain(
    'no column is named "agent": the header has "status"',
  );
  expect(firstError('200 7 8\n', { status: text() }, logFormat('$status $pid')).message).toContain(
    'expected $pid and then the end of the line',
  );
});

it.each([
  ['$remote_addr$status', 'nothing stands between them'],
  ['$http_referer $http_user_agent', 'both can hold spaces'],
  ['%{Referer}i %{User-Agent}i', 'both can hold spaces'],
  ['$request_time.$msec', 'both can hold "."'],
  ['%h %Z', '"%Z" is not a directive'],
  ['combined', 'has no variable'],
  [String.raw`$status\n$pid`, 'has a line end'],
])('rejects %s', (pattern, reason) => {
  expect(thrownBy(() => logFormat(pattern))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(reason),
  });
});

it.each([' ', ' [', '] ', '\\', ', ', '"'])(
  'rejects a long run of %j without backtracking',
  (piece) => {
    const line = B.utf8(`a - ${piece.repeat(2e5)}\n`);
    for (const dialect of [
      accessLog,
      logFormat(NGINX['nginx-upstream']),
      logFormat(NGINX['nginx-bare']),
    ])
      expect(read(line, { status: text() }, dialect)).toEqual(['bad line 1']);
  },
);

it.each([
  ['[%{%d/%b/%Y:%H:%M:%S}t.%{msec_frac}t %{%z}t]', '[01/Mar/2026:13:32:23.733 -0800]'],
  ['[%{%d/%b/%Y %T}t.%{usec_frac}t %{%z}t]', '[01/Mar/2026 13:32:23.733999 -0800]'],
  ['%{end:%F}tT%{end:%T}t.%{end:msec_frac}t%{end:%z}t %h', '2026-03-01T13:32:23.733-0800 ::1'],
  ['%{%F %T}t.%{msec_frac}t %{%F %T}t', '2026-03-01 21:32:23.733 2020-01-01 00:00:00'],
  ['$date $time $level $message', '2026-03-01 21:32:23,733 INFO up and running'],
])('reads one time by %s', (pattern, line) => {
  const [[, { time }]] = expectParity(B.utf8(line), { time: timestamp() }, logFormat(pattern));
  expect(new Date(time).toISOString()).toBe('2026-03-01T21:32:23.733Z');
});

it('takes the values of escape=none as they are written', () => {
  const dialect = logFormat(
    `log_format a escape=none '$remote_user $upstream_status $bytes_sent "$http_user_agent"';`,
  );
  const columns = { user: optional(text()), size: optional(double()), agent: text() };
  expect(
    read(String.raw`  7 "C:\\dir\ "` + '\n' + String.raw`ann 200  "\\"`, columns, dialect),
  ).toEqual([
    { user: undefined, size: 7, agent: String.raw`C:\\dir\ ` },
    { user: 'ann', size: undefined, agent: String.raw`\\` },
  ]);
});

it('adds up the attempts of a retried upstream, but not its statuses', () => {
  const dialect = logFormat('$upstream_status "$upstream_response_time"');
  const log = '502, 200 "0.004, 0.012"\n200 "0.1 : 0.2, -"\n200 "-, -"\n';
  const columns = { time: optional(double('upstream_response_time')) };
  expect(read(log, columns, dialect)).toEqual([
    { time: 0.016 },
    { time: 0.3 },
    { time: undefined },
  ]);
  expect(read(log, { status: double('upstream_status') }, dialect)[0]).toBe('bad line 1');
  const json = B.utf8('{"upstream_response_time":"0.004, 0.012"}');
  const [{ sum }] = groupsOf(summarizeSync(json, { value: 'upstream_response_time' }, jsonLines));
  expect(sum).toBe(0.016);
});

it("splits an application's log the same way with and without the kernel", () => {
  const dialect = logFormat('$date $time $level [$thread] $logger - $message');
  forAllSeeds(100, (random) => {
    const line = '2026-03-01 10:00:00 INFO  [main] a.B - "x" \\ y';
    const input = times(40, () => `${damaged(random, line, ['', ...' []-"\\\t'])}\n`).join('');
    expectParity(B.utf8(input), random(2) ? { time: timestamp() } : undefined, dialect, random);
  });
});
