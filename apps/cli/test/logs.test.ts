// JSON Lines, logfmt and the logs of servers.
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { call } from './call.js';
import { files } from './run.js';

const file = files();
const REQUEST = '[10/Oct/2024:13:55:36 +0000] "GET /a?x HTTP/1.1" 200 5';
const PINO =
  '{"msg":"up"}\n{"req":{"url":"/a"},"ms":1.234}\n{"req":{"url":"/a"},"ms":2}\n{"req":{"url":"/b"}}\n';
const ZEEK = '#fields\tproto\tsent\tgot\ntcp\t10\t2000\ntcp\t20\t3000\n';
const TIMED = `::1 ${REQUEST} rt=0.5\n`;

const stats = (content, ...flags) => call(['stats', file(content), ...flags, '--format', 'csv']);
const lastRow = ({ stdout }) => stdout.trim().split('\n').at(-1);

it.each([
  [
    gzipSync(PINO),
    ['--by', 'req.url', '--value', 'ms'],
    '/a,2,1.234,1.617,2,3.234',
    /1 row without the key, first on line 1.\n.*1 row with an empty or missing value, first on line 4/,
  ],
  [PINO, ['--dialect', 'json-lines', '--by', '2', '--count'], '/b,1', /without the key/],
  [PINO, [], '4', /^$/],
  ['["a",1]\n["a",2]\n', [], 'a,2,1,1.5,2,3', /^$/],
  ['path=/a ms=1\npath=/a ms=3\n', ['--key', 'path', '--value', 'ms'], '/a,2,1,2,3,4', /^$/],
  ['ms=1\n', ['--dialect', 'logfmt', '--by', 'none', '--value', 'ms'], '1,1,1,1,1', /^$/],
  [ZEEK, ['--key', 'proto', '--value', 'sent'], 'tcp,2,10,15,20,30', /^$/],
  [ZEEK, ['--delimiter', 'tab', '--value', 'sent'], 'tcp,2,10,15,20,30', /^$/],
  [
    `${ZEEK}#fields\tsent\tproto\n5\ttcp\n`,
    ['--value', '2'],
    'tcp,3,5,11.666666666666666,20,35',
    /^$/,
  ],
  [
    `example.org:443 192.0.2.1 - ann ${REQUEST}\n`,
    ['--by', 'host', '--by', 'user', '--by', 'vhost', '--count'],
    '192.0.2.1,ann,example.org:443,1',
    /^$/,
  ],
  [`::1 - - ${REQUEST} "-" "x" 0.5\n`, ['--key', 'pathname'], '/a,1', /^$/],
  [
    TIMED,
    [
      '--log-format',
      '$remote_addr [$time_local] "$request" $status $bytes_sent rt=$request_time',
      '--value',
      'request_time',
    ],
    '::1,1,0.5,0.5,0.5,0.5',
    /^$/,
  ],
])('summarizes log %#', async (content, flags, row, notices) => {
  const result = await stats(content, ...flags);
  expect([lastRow(result), result.stderr]).toEqual([row, expect.stringMatching(notices)]);
});

it.each([
  [
    PINO,
    ['--by', 'url'],
    2,
    'No row has the field "url": the first rows have "msg", "req.url", "ms".',
  ],
  [`${PINO}{"ms":1,\n`, ['--value', 'ms'], 1, 'Line 5: the line is not JSON'],
  ['{"data":[{"a":1}]}', [], 1, '--root /data'],
  ['{"data":[{"a":1}]}', ['--root', '/items'], 1, 'no value at "/items"'],
  [TIMED, [], 1, '--log-format PATTERN'],
  [TIMED, ['--by', 'path'], 1, '--log-format PATTERN'],
  [TIMED, ['--dialect', 'access-log'], 1, '--log-format PATTERN'],
  [TIMED, ['--log-format', '$a$b'], 2, 'nothing stands between them'],
])('rejects log %#', async (content, flags, status, message) => {
  expect(await stats(content, ...flags)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

it('needs a key in only one of several files', async () => {
  const result = await stats('{"msg":"up"}\n', file(PINO), '--by', 'req.url', '--count');
  expect([lastRow(result), result.stderr]).toEqual([
    '/b,1',
    expect.stringContaining('Skipped 1 row without the key'),
  ]);
});

it('lists the keys of a sample', async () => {
  expect((await call(['inspect'], PINO)).stdout).toMatch(
    /Dialect: +json-lines\n[^]* 2 +req\.url +text .* \/a\n/,
  );
  expect((await call(['inspect'], TIMED)).stdout).toContain('--log-format PATTERN');
});
