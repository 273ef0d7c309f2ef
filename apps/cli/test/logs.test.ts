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
  [TIMED, [], 1, 'Describe a line with --log-format'],
  [TIMED, ['--by', 'path'], 1, 'Describe a line with --log-format'],
  [TIMED, ['--dialect', 'access-log'], 1, 'Describe a line with --log-format'],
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
  expect((await call(['inspect'], TIMED)).stdout).toContain('Describe a line with --log-format');
});

const SYSLOG = 'Dec 31 23:59:59 web cron[7]: old\nJan  1 00:00:00 web sshd: new day\n';
const cri = (...entries) =>
  entries.map((entry) => `2026-03-01T10:00:00Z stdout ${entry}\n`).join('');
const CRI = cri('P {"level":', 'F "info","ms":1}', 'F {"level":"info","ms":2}');
const IIS = '#Fields: date time sc-bytes\n2026-03-01 10:59:59 1\n2026-03-01 11:00:00 2\n';

it.each([
  [SYSLOG, ['--by', 'program'], 'sshd,1'],
  [SYSLOG, ['--every', '1d', '--year', '2026'], '2027-01-01T00:00:00Z,1'],
  [CRI, ['--container', '--by', 'level', '--sum', 'ms'], 'info,2,3'],
  [gzipSync('{"log":"a=1 b=2\\n","stream":"stdout"}\n'), ['--container', '--sum', 'b'], '1,2'],
  [IIS, ['--every', '1h', '--sum', 'sc-bytes'], '2026-03-01T11:00:00Z,1,2'],
  [IIS, ['--by', 'none', '--sum', 'sc-bytes', '--where', 'time<2026-03-01T11:00'], '1,1'],
  [
    `::1 - - ${REQUEST} "-" "x" "198.51.100.7" 0.25\n`,
    ['--by', 'extra1', '--sum', '13'],
    '198.51.100.7,1,0.25',
  ],
])('summarizes the log %#', async (log, flags, want) => {
  const result = await stats(log, ...flags);
  expect([result.stderr, lastRow(result)]).toEqual(['', want]);
});

it.each([
  [SYSLOG, ['--every', '1d'], /Line 1: "Dec 31 23:59:59" has no year.*--year/],
  [SYSLOG, ['--where', 'time>2026-01-01'], /has no year.*--year/],
  [CRI, [], /CRI format.*--container/],
  [CRI + cri('F oops'), ['--container', '--by', 'level'], /^error: Line 4: the line is not JSON/],
  [
    `${CRI}oops\n`,
    ['--container', '--by', 'level'],
    /Line 4: "oops" is not a line.*--skip-invalid/,
  ],
  [
    '081109 203615 148 INFO dfs.Node: a b\n'.repeat(2),
    [],
    /--log-format '\$date \$time \$level \$message'/,
  ],
])('explains the log %#', async (log, flags, message) => {
  for (const { status, stderr } of [
    await stats(log, ...flags),
    await call(['stats', ...flags], log),
  ])
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

it('reads the output of several containers, and names the file of a bad line', async () => {
  const [good, bad] = [file(CRI), file(CRI + cri('F {'))];
  const flags = ['--container', '--format', 'csv'];
  expect((await call(['select', good, good, ...flags])).stdout).toBe(
    `level,ms\n${'info,1\ninfo,2\n'.repeat(2)}`,
  );
  for (const command of ['stats', 'select'])
    expect((await call([command, good, bad, ...flags])).stderr).toContain(`${bad}: Line 4:`);
});

it('selects every field of an access log whose lines differ', async () => {
  const log = `::1 ${REQUEST}\n::1 ${REQUEST} "-" "x" "a b"\n`.replaceAll('::1', '::1 - -');
  const { stdout } = await call(['select', file(log), '--where', 'pathname=/a', '--format', 'csv']);
  expect(stdout.split('\n').map((line) => line.split(',').slice(10).join())).toEqual([
    'agent,extra1',
    ',',
    'x,a b',
    '',
  ]);
});

it("keeps Zeek's unset and empty fields apart in JSON", async () => {
  const { stdout } = await call(['select', '--format', 'jsonl'], '#fields\ta\tb\n-\t(empty)\n');
  expect(stdout).toBe('{"a":null,"b":""}\n');
});
