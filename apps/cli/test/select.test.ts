import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { call } from './call.js';
import { files, shell } from './run.js';

const file = files();
const LOG =
  '{"level":"info","id":12345678901234567890,"2024":"007"}\n{"level":"error","req":{"url":"/a"},"id":null,"msg":"=1+1"}\n';
const CSV = 'zip,2024,note\n007,1.50,"a, ""b"""\n010,-5,\n';

const select = (content, flags) => call(['select', file(content), ...flags.split(' ')]);

it.each([
  [
    LOG,
    '--format jsonl',
    '{"level":"info","id":12345678901234567890,"2024":"007"}\n{"level":"error","id":null,"req":{"url":"/a"},"msg":"=1+1"}\n',
  ],
  [
    LOG,
    '--format csv',
    `level,id,2024,req,msg\ninfo,12345678901234567890,007,,\nerror,,,"{""url"":""/a""}",'=1+1\n`,
  ],
  [
    gzipSync(LOG),
    '--where level=error -c msg -c req.url --format tsv --formulas keep',
    'msg\treq.url\n=1+1\t/a\n',
  ],
  [LOG, '--where req.url~a --format csv', `level,id,req,msg\nerror,,"{""url"":""/a""}",'=1+1\n`],
  [LOG, '--where level=debug --format json', '[]\n'],
  [LOG, '--where level=debug -c msg --format csv', 'msg\n'],
  [CSV, '--header --format csv', CSV],
  [
    CSV,
    '--header --limit 1 --format json',
    '[\n  {"zip":"007","2024":"1.50","note":"a, \\"b\\""}\n]\n',
  ],
  [CSV, '--header --limit 0 --format csv', 'zip,2024,note\n'],
  [CSV, '-c 3 -c zip --where name:2024<0', '| note | zip |\n| :--- | :-- |\n|      | 010 |\n'],
  [CSV, '-c note --where zip=010 --format csv', 'note\n""\n'],
  ['a,a\nx,y\n', '--header --format csv', 'a,a\nx,y\n'],
  ['x;1\ny;2\n', '--format csv', 'x,1\ny,2\n'],
  ['a=1 b=2\na=3 c="x y"\n', '--format jsonl', '{"a":"1","b":"2"}\n{"a":"3","c":"x y"}\n'],
  [
    '::1 - - [01/Mar/2026:10:00:00 +0000] "GET /a?x HTTP/1.1" 200 5\n',
    '-c pathname -c status --format jsonl',
    '{"pathname":"/a","status":"200"}\n',
  ],
  ['{"a":"\\u001b[2J"}\n', '--format table', '| a       |\n| :------ |\n| \\x1b[2J |\n'],
])('prints selection %#', async (content, flags, stdout) => {
  expect(await select(content, flags)).toMatchObject({ status: 0, stdout, stderr: '' });
});

it('lines up the columns of several files by name', async () => {
  const { stdout } = await call([
    'select',
    file('a,b\n1,2\n'),
    file('{"b":4,"a":3}\n'),
    '--format',
    'csv',
  ]);
  expect(stdout).toBe('a,b\n1,2\n3,4\n');
});

it('prints every row, and then reports a key that came after the header', async () => {
  const { status, stdout, stderr } = await select(
    `${'{"a":1}\n'.repeat(1500)}{"a":2,"late":3}\n`,
    '--format csv',
  );
  expect([status, stdout.endsWith('1\n2\n')]).toEqual([1, true]);
  expect(stderr).toMatch(/"late" on line 1501/);
});

it('stops at a bad row, after the rows before it, unless --skip-invalid is given', async () => {
  const log = '{"a":1}\n{"a":2}\n{"a":3}\n{"a":4}\n{"a":\n{"a":5}\n';
  const flags = '--dialect json-lines --format csv';
  expect(await select(log, flags)).toMatchObject({
    status: 1,
    stdout: 'a\n1\n2\n3\n4\n',
    stderr: expect.stringMatching(/Line 5/),
  });
  expect(await select(log, `${flags} --skip-invalid`)).toMatchObject({
    status: 0,
    stdout: 'a\n1\n2\n3\n4\n5\n',
    stderr: expect.stringMatching(/1 invalid row, first on line 5/),
  });
});

it.each([
  [LOG, '-c mgs', 2, /field "mgs"/],
  [LOG, '--where levle=error', 2, /No row has the field "levle"/],
  [CSV, '-c city', 2, /no column is named "city"/],
  ['a,a\nx,y\n', '--header --format json', 1, /Two columns are named "a"/],
  ['{"a":"\\ud800"}\n', '--format csv', 1, /lone surrogate/],
])('rejects mistake %#', async (content, flags, status, message) => {
  expect(await select(content, flags)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});

it('stops reading an endless input at its limit', () => {
  expect(shell(`yes '{"a":1}' | bytestring select --limit 2 --format csv`)).toMatchObject({
    status: 0,
    stdout: 'a\n1\n1\n',
  });
});
