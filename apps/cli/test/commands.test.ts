import { randomBytes, seeded } from '@bytestring/test-kit';
import { constants } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { files, run, shell } from './run.js';

const file = files();
const json = (args, input) => JSON.parse(run([...args, '--format', 'json'], input).stdout);

it('counts as wc does', () => {
  const path = file(
    Buffer.from(randomBytes(seeded(1), 300_000, [...Buffer.from('aaaaaaaab.  \t\n\r\v\f')])),
  );
  const [lines, words, bytes] = shell(`LC_ALL=C wc < "${path}"`)
    .stdout.trim()
    .split(/\s+/)
    .map(Number);
  expect(json(['count', path])).toEqual({ lines, words, bytes });
  expect(shell(`cat "${path}" | bytestring count -l -w`).stdout).toBe(`${lines} ${words}\n`);
});

describe('inspect', () => {
  it('reports line ends and the first invalid byte', () => {
    expect(
      json(
        ['inspect'],
        Buffer.concat([Buffer.from('\ufeffa\r\nb\réé'), Buffer.from([0xff, 0x0a, 0x63])]),
      ),
    ).toEqual({
      encoding: 'utf-8',
      confidence: 1,
      fileType: null,
      unpacked: false,
      dialect: null,
      columns: null,
      ambiguity: null,
      bom: 'utf-8',
      bytes: 15,
      lines: 4,
      lineEnds: { lf: 1, crlf: 1, cr: 1 },
      finalNewline: false,
      longestLine: { line: 3, length: 5 },
      firstInvalid: {
        encoding: 'utf-8',
        offset: 12,
        line: 3,
        column: 3,
        bytes: 'ff',
        context: String.raw`\xc3\xa9\xc3\xa9\xff`,
      },
    });
  });

  it('finds invalid bytes after its sample, and in UTF-16', () => {
    expect(
      json(['inspect'], Buffer.from(`${'a\n'.repeat(50_000)}caf\xe9`, 'latin1')),
    ).toMatchObject({ encoding: 'windows-1252', firstInvalid: { line: 50_001 } });
    expect(
      json(['inspect'], Buffer.from('\ufeffa\nb\ud800c', 'utf16le')).firstInvalid,
    ).toMatchObject({ offset: 8, line: 2, column: 2, bytes: '00 d8' });
    expect(json(['inspect'], `${'a'.repeat(65_534)}\né\n`)).toMatchObject({
      encoding: 'utf-8',
      firstInvalid: null,
    });
    expect(run(['inspect']).stdout).toMatch(/Lines: +0/);
  });
});

it('dumps a range of a file or a pipe', () => {
  const content = '0123456789abcdefghij\x1b\n';
  const want =
    '00000002  32 33 34 35 36 37 38 39  61 62 63 64 65 66 67 68  |23456789abcdefgh|\n' +
    `00000012  69 6a 1b ${' '.repeat(41)}|ij.|\n`;
  const range = ['dump', '--offset', '0x2', '--length', '19'];
  expect([run(range, content).stdout, run([...range, file(content)]).stdout]).toEqual([want, want]);
  expect(json(['dump'], '"a')).toEqual([{ offset: 0, hex: '2261', text: '"a' }]);
});

it.each(['stats', 'count', 'inspect', 'convert', 'dump'])(
  '%s has help, and one message for a missing file',
  (name) => {
    expect(run([name, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Example:\n  bytestring ${name}`),
    });
    expect(run([name, 'no-such-file'])).toMatchObject({
      status: 1,
      stderr: 'error: no-such-file: no such file or directory.\n',
    });
  },
);

it.each([
  'nonsense',
  'stats --threads 0',
  'stats --format xml',
  'stats -d ab',
  'convert --to klingon',
  'convert --in-place',
  'dump --offset -1',
])('exits with 2 on "%s"', (line) => {
  expect(run(line.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: .*\n$/),
  });
});

it.each(['dump', 'convert'])('%s stops quietly when its pipe closes', (name) => {
  expect(shell(`yes | (bytestring ${name}; echo "exit $?" >&2) | head -1 > /dev/null`).stderr).toBe(
    'exit 0\n',
  );
});

it
  .runIf(process.platform === 'linux')
  .each(['stats', 'select', 'count', 'inspect', 'convert', 'dump'])(
  '%s leaves a pipe that it writes to in blocking mode',
  (command) => {
    const printFlags = file(`
      const info = () => require('node:fs').readFileSync('/proc/self/fdinfo/1', 'utf8');
      process.on('exit', () => require('node:fs').writeSync(2, info()));`);
    const { stderr } = shell(
      `"$NODE" --require "${printFlags}" "$BIN" ${command} "${file('k,v\na,1\n')}" | cat`,
    );
    const flags = parseInt(/^flags:\s*(\d+)/m.exec(stderr)[1], 8);
    expect(flags & (constants.O_WRONLY | constants.O_NONBLOCK)).toBe(constants.O_WRONLY);
  },
);

describe.runIf(process.platform === 'linux')('on a terminal', () => {
  const onTerminal = (command, env) =>
    shell(`script -qec '${command.replace('bytestring', '"$NODE" "$BIN"')}' /dev/null`, {
      TERM: 'xterm',
      NO_COLOR: '',
      ...env,
    }).stdout;

  it('escapes control characters', () => {
    const path = file('\x1b[2J\x9b;1\n');
    for (const command of ['convert', 'stats --format csv'])
      expect(onTerminal(`bytestring ${command} ${path}`)).toContain(String.raw`\x1b[2J\x9b`);
  });

  it('uses colour unless NO_COLOR is set', () => {
    expect(onTerminal('bytestring count missing')).toContain('\x1b[31m');
    expect(onTerminal('bytestring count missing', { NO_COLOR: '1' })).not.toContain('\x1b');
  });

  it('shows progress, but not on a pipe', () => {
    const slow = '(for i in 1 2 3 4 5 6; do echo a; sleep 0.3; done) | bytestring count';
    expect(onTerminal(slow)).toContain('0 MB');
    expect(shell(slow)).toMatchObject({ stdout: '6 6 12\n', stderr: '' });
  });
});
