// Input whose encoding is specified by neither a flag nor a byte order mark.
import { encode } from '@bytestring/text-convert';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { call } from './call.js';
import { files, shell } from './run.js';

const file = files();
const encoded = (text, label) => Buffer.from(encode(text, label).toUint8Array());
const convert = (flags, input) => call(['convert', ...flags.split(' ').filter(Boolean)], input);
const PNG = Buffer.from('89504e470d0a1a0a0000000d', 'hex');

async function expectRejected(content, flags, message) {
  const path = file(content);
  expect(await convert(`${path} ${flags}`.replace('SAME', path))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(path)).toEqual(content);
}

it.each([
  ['utf-16le', 'a,1\nb,2\n', '--newline crlf --in-place'],
  ['utf-16be', 'Привет\nмир\n', '--newline crlf -o SAME'],
  ['utf-16le', '上海不下雨\n你好\n', '--newline lf --on-error ignore'],
  ['utf-32le', 'a\n', '--to utf-16'],
  ['utf-32be', 'é\n', '--bom add'],
  ['utf-16le', 'hi', ''],
])('asks for --from %s for %j with "%s"', async (name, text, flags) => {
  await expectRejected(encoded(text, name), flags, `--from ${name}`);
  expect(
    (await convert(`--from ${name} --to ${name} --newline crlf`, encoded(text, name))).bytes,
  ).toEqual(encoded(text.replaceAll('\n', '\r\n'), name));
});

it('waits for a full sample from a pipe, and checks the input after the sample', async () => {
  const path = file(encoded('Привет, мир\n', 'utf-16le'));
  expect(
    shell(
      `(head -c 4 "${path}"; sleep 0.3; tail -c +5 "${path}") | bytestring convert --newline crlf`,
    ),
  ).toMatchObject({ status: 1, stdout: '' });
  const start = Buffer.from('a\n'.repeat(40_000));
  for (const rest of [encoded('b\r\n', 'utf-16le'), Buffer.from('ff0a00', 'hex')])
    await expectRejected(
      Buffer.concat([start, rest]),
      '--newline crlf --in-place',
      'has zero bytes',
    );
});

it('leaves binary files alone', async () => {
  await expectRejected(PNG, '--newline lf', 'a PNG image');
  await expectRejected(PNG, '--on-error replace --in-place', 'a PNG image');
  await expectRejected(
    Buffer.from('\0\0\0\0\0\x01\x02\n\x03'),
    '--newline crlf --in-place',
    'binary data',
  );
});

it('obeys --from when the input looks like another encoding, except in place', async () => {
  const wide = encoded('a\n', 'utf-16le');
  await expectRejected(wide, '--from latin1 --newline crlf --in-place', 'looks like utf-16le');
  expect(await convert('--from latin1', wide)).toMatchObject({
    stdout: 'a\0\n\0',
    stderr: expect.stringContaining('but is read as latin1'),
  });
  expect(await convert('--from utf-16', encoded('a b\n', 'utf-16be'))).toMatchObject({
    stdout: 'a b\n',
    stderr: expect.stringContaining('looks like utf-16be'),
  });
});

it('still converts text that has a few zeros', async () => {
  expect(await convert('--newline lf', 'one two\0three\r\n')).toMatchObject({
    stdout: 'one two\0three\n',
    stderr: '',
  });
  expect((await convert('', 'a\0b')).stdout).toBe('a\0b');
});

it('changes the line ends of a legacy encoding, and no other byte', async () => {
  const legacy = (end) => Buffer.from(`caf\xe9 \x93\x8c\x85${end}`.repeat(20_000), 'latin1');
  const path = file(legacy('\r\n'));
  expect(await convert(`${path} --newline lf --in-place`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('only its line ends'),
  });
  expect(readFileSync(path).equals(legacy('\n'))).toBe(true);
  for (const flag of ['--from utf-8', '--to utf-8', '--bom add'])
    expect((await convert(`${path} --newline lf ${flag}`)).stderr).toContain(
      'e9 is not valid utf-8',
    );
  expect(await convert('--newline lf', '\ufeffé\r\n')).toMatchObject({
    stdout: '\ufeffé\n',
    stderr: '',
  });
  expect((await convert('--newline lf --bom strip', '\ufeffé\r\n')).stdout).toBe('é\n');
});

describe.runIf(process.platform === 'linux')('on a terminal', () => {
  const onTerminal = (flags) =>
    shell(`script -qec '"$NODE" "$BIN" convert ${flags}' /dev/null`).stdout;

  it.each(['/dev/stdout', '/dev/stderr', '/dev/tty', '$(tty)'])('escapes for -o %s', (path) => {
    expect(onTerminal(`${file('\x1b[2J\n')} -o ${path}`)).toBe('\\x1b[2J\r\n');
  });

  it('escapes invalid bytes that it would keep in a file', () => {
    const path = file(Buffer.from('\x9b2J\x1b\r\n', 'latin1'));
    expect(onTerminal(`${path} --newline lf 2>/dev/null`)).toBe('\\x9b2J\\x1b\r\n');
  });
});
