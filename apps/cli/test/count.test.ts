import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { files, run, shell } from './run.js';

const file = files();
const TEXT = 'one two\n'.repeat(20_000);
const ZIP = Buffer.from('PK\x03\x04\0\0 a\n', 'latin1');

it('counts the content of gzip, or with --raw its bytes', () => {
  const packed = Buffer.concat([gzipSync(TEXT.slice(0, 5)), gzipSync(TEXT.slice(5))]);
  for (const result of [run(['count', file(packed)]), run(['count'], packed)]) {
    expect(result).toMatchObject({
      stdout: '20000 40000 160000\n',
      stderr: expect.stringMatching(/^notice: .* is gzip data, and was decompressed.*--raw/),
    });
  }
  expect(run(['count', '-c', '--raw'], packed)).toMatchObject({
    stdout: `${packed.length}\n`,
    stderr: '',
  });
  expect(run(['count'], packed.subarray(0, -9))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^error: The gzip data is cut short.*--raw\.\n$/),
  });
});

it('loses no byte of a pipe that starts slowly', () => {
  const slowly = (path) =>
    shell(`(head -c 1 "${path}"; sleep 0.3; tail -c +2 "${path}") | bytestring count`).stdout;
  expect([slowly(file('\x1fa b\n')), slowly(file(gzipSync('a b\n')))]).toEqual([
    '1 2 5\n',
    '1 2 4\n',
  ]);
  expect([run(['count'], 'a').stdout, run(['count']).stdout]).toEqual(['0 1 1\n', '0 0 0\n']);
});

it('counts a zip archive, and says what it is', () => {
  expect(run(['count', file(ZIP)])).toMatchObject({
    status: 0,
    stdout: '1 2 9\n',
    stderr: expect.stringContaining('is a zip archive'),
  });
});

it('prints a line for each file, and a total', () => {
  const [a, b] = [file(TEXT), file('x')];
  expect(run(['count', '-l', '-w', a, '-', b], 'y\n').stdout).toBe(
    `20000 40000 ${a}\n    1     1 -\n    0     1 ${b}\n20001 40002 total\n`,
  );
  expect(JSON.parse(run(['count', '-c', '--format', 'json', a, b]).stdout)).toEqual({
    files: [
      { file: a, bytes: 160_000 },
      { file: b, bytes: 1 },
    ],
    total: { bytes: 160_001 },
  });
});

it('continues after a file that it cannot read', () => {
  const [good, cut] = [file('a\n'), file(gzipSync('a\n').subarray(0, 12))];
  const { status, stdout, stderr } = run(['count', 'no-such-file', 'src', cut, good]);
  expect([status, stdout]).toEqual([1, `1 1 2 ${good}\n1 1 2 total\n`]);
  expect(stderr.split('\n')).toEqual([
    'error: no-such-file: no such file or directory.',
    'error: src is a directory. Specify a file.',
    expect.stringContaining(`error: ${cut}: The gzip data is cut short`),
    '',
  ]);
});

it.runIf(process.platform === 'linux')('escapes the names of files', () => {
  const env = { NAME: `${file('')}\x1b[2J\n9 total` };
  const command = 'touch "$NAME"; "$NODE" "$BIN" count "$NAME" "$NAME"';
  expect(shell(`script -qec '${command}' /dev/null`, env).stdout).toContain(
    String.raw`\x1b[2J\x0a9`,
  );
  expect(shell(command, env).stdout).toContain('\x1b[2J\\x0a9');
});
