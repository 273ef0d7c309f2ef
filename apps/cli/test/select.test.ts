import { spawn } from 'node:child_process';
import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished, vi } from 'vitest';
import { call } from './call.js';
import { BIN, files, shell } from './run.js';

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
  [CSV, '-c note,1 --limit 1 --format csv', 'note,zip\n"a, ""b""",007\n'],
  ['"a,b",a,b\n1,2,3\n', '-c a,b --format jsonl', '{"a,b":"1"}\n'],
  [LOG, '-c 4 --format csv', 'req.url\n""\n/a\n'],
  ['[1,"a"]\n[2,null,3]\n', '--format csv', '1,a,\n2,,3\n'],
  ['a,b\nx\ny,z,w\n', '--ragged --format csv', 'a,b,3\nx,,\ny,z,w\n'],
  ['p,q\n"C:\\new","a\tb"\n', '--format tsv', 'p\tq\nC:\\new\t"a\tb"\n'],
  ['a,b\n-,+47 22 33 44 55\n', '--header --format csv', 'a,b\n-,+47 22 33 44 55\n'],
  [
    'zip;n;ok\n007;1,50;TRUE\n10;;false\n',
    '--infer-types --format jsonl',
    '{"zip":"007","n":1.50,"ok":true}\n{"zip":"10","n":null,"ok":false}\n',
  ],
  ['[\n  {"a": [\n 1,\n 2]}\n]', '--format jsonl', '{"a":[1,2]}\n'],
  ['{"data":[{"a":1}]}', '--root /data --format json', '[\n  {"a":1}\n]\n'],
])('prints selection %#', async (content, flags, stdout) => {
  const stderr = stdout.includes("'=") ? expect.stringMatching(/in 1 field.*--formulas keep/) : '';
  expect(await select(content, flags)).toMatchObject({ status: 0, stdout, stderr });
  expect(await call(['select', ...flags.split(' ')], content)).toMatchObject({ stdout, stderr });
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

const LATE = `${'{"a":1}\n'.repeat(4999)}{"a":2,"late":3}\n`;

it('finds a key that first appears late in a file', async () => {
  for (const content of [LATE, gzipSync(LATE)])
    expect(await select(content, '--format csv')).toMatchObject({
      status: 0,
      stdout: `a,late\n${'1,\n'.repeat(4999)}2,3\n`,
    });
});

it('stops at a key that first appears late on a pipe, or starts another table', async () => {
  expect(await call(['select', '--format', 'csv'], LATE)).toMatchObject({
    status: 1,
    stdout: `a\n${'1\n'.repeat(4999)}`,
    stderr: expect.stringMatching(/Line 5000: the column "late".*--column/),
  });
  const { stdout } = await call(['select'], LATE);
  expect(stdout).toMatch(/\| 1 {2}\|\n\n\| a {2}\| late \|\n.*\n\| 2 {2}\| 3 {4}\|\n$/);
});

it('names the file of a bad row', async () => {
  const second = file('a,b\n1,2\n3\n');
  const { stdout, stderr } = await call(['select', file('a,b\n0,0\n'), second, '--format', 'csv']);
  expect([stdout, stderr]).toEqual([
    'a,b\n0,0\n1,2\n',
    expect.stringContaining(`${second}: Line 3`),
  ]);
});

function start(flags) {
  const child = spawn(process.execPath, [BIN, 'select', ...flags]);
  onTestFinished(() => child.kill());
  let stdout = '';
  child.stdout.on('data', (chunk) => (stdout += chunk));
  const prints = (text) => vi.waitFor(() => expect(stdout).toContain(text), { timeout: 10_000 });
  return { stdin: child.stdin, prints };
}

it.each([
  ['{"a":1}\n', '--format jsonl', '{"a":1}\n'],
  ['{"a":1}\n', '--format table', '| 1  |\n'],
  ['a=1 b=2\n', '-c b --format csv', 'b\n2\n'],
  ['name,city\nAnn,Oslo\n', '--format tsv', 'name\tcity\nAnn\tOslo\n'],
  ['Oslo;1.5\nRome;2\n', '--format csv', 'Oslo,1.5\nRome,2\n'],
  [
    '::1 - - [01/Mar/2026:10:00:00 +0000] "GET /a HTTP/1.1" 200 5\n',
    '-c path --format csv',
    '/a\n',
  ],
])('prints %j from a pipe that stays open', async (input, flags, output) => {
  const { stdin, prints } = start(flags.split(' '));
  stdin.write(input);
  await prints(output);
});

it('follows a file through a rotation', async () => {
  const path = file('a,b\n1,2\n');
  const { prints } = start([path, '--follow', '-c', 'b', '--format', 'csv']);
  await prints('b\n2\n');
  appendFileSync(path, '3,4\n');
  renameSync(path, `${path}.1`);
  writeFileSync(path, 'a,b\n5,6\n');
  await prints('b\n2\n4\n6\n');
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
  [CSV, '-c zip,,note', 2, /must list names/],
  [CSV, '--infer-types', 2, /is for JSON/],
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
