import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, linkSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { call } from './call.js';
import { BIN, files, run, shell } from './run.js';

const file = files();
const iconv = (from, to, input) =>
  spawnSync('iconv', ['-f', from, '-t', to], { input, maxBuffer: 1 << 26 }).stdout;
const temporaries = (path) => readdirSync(dirname(path)).filter((name) => name.endsWith('.tmp'));

it.runIf(process.platform === 'linux').each([
  ['UTF-16LE', 'UTF-8', '\ufeffaé😻\r\n'],
  ['UTF-16', 'UTF-8', 'aé😻\n'],
  ['UTF-8', 'UTF-16', 'aé😻\n'],
  ['UTF-32BE', 'UTF-16BE', 'aé😻\n'],
  ['WINDOWS-1252', 'UTF-8', 'a€’Ÿ\n'],
  ['UTF-8', 'ISO-8859-1', 'aé\x80\n'],
  ['GB18030', 'UTF-8', '\ufeffa語\n'],
  ['UTF-8', 'GB18030', '\ufeffa語\n'],
  ['SHIFT_JIS', 'EUC-JP', 'a語\n'],
  ['CP932', 'CP936', 'a語\n'],
  ['CP437', 'CP850', 'aé╬¥\n'],
])('equals iconv from %s to %s', (from, to, text) => {
  const input = iconv('UTF-8', from, text.repeat(30_000));
  expect(
    run(['convert', '--from', from, '--to', to], input).bytes.equals(iconv(from, to, input)),
  ).toBe(true);
});

it('changes line ends, also across chunks', () => {
  expect(run(['convert', '--newline', 'crlf'], 'a\nb\rc\r\n').stdout).toBe('a\r\nb\r\nc\r\n');
  expect(run(['convert', '--newline', 'lf', file(`x${'\r\n'.repeat(40_000)}`)]).stdout).toBe(
    `x${'\n'.repeat(40_000)}`,
  );
});

it('adds, keeps and strips a byte order mark', () => {
  const wide = Buffer.from('\ufeffa', 'utf16le');
  const converted = (input, ...flags) => run(['convert', ...flags], input).stdout;
  expect([converted(wide), converted(wide, '--bom', 'keep')]).toEqual(['a', '\ufeffa']);
  expect([converted('\ufeffa', '--bom', 'add'), converted('\ufeffa', '--bom', 'strip')]).toEqual([
    '\ufeffa',
    'a',
  ]);
});

it.each([
  ['8431953361', '--from gb18030 --bom keep', 'efbbbf61'],
  ['8431953361', '--from gbk --to gb18030', '8431953361'],
  ['8431953361', '--from gb18030 --bom strip', '61'],
  ['efbbbf61', '--to gb18030 --bom keep', '8431953361'],
  ['efbbbf61', '--to gb18030 --bom strip', '61'],
  ['61', '--to gb18030 --bom add', '8431953361'],
  ['fffe0000', '--from utf-16le --bom keep', 'efbbbf00'],
  ['feff0061', '--from UTF_16', '61'],
  ['0000feff00000061', '--from utf-32', '61'],
  ['61', '--to utf-32', 'fffe000061000000'],
  ['efbbbf61', '--from utf-8-sig', '61'],
  ['efbbbf61', '--from utf-8-sig --bom keep', 'efbbbf61'],
  ['efbbbf61', '--to utf-8-sig', 'efbbbf61'],
  ['61', '--to utf_8_sig', 'efbbbf61'],
  ['61', '--to utf-8-sig --bom strip', '61'],
])('handles the byte order mark of %s with %s', async (input, flags, want) => {
  const { bytes } = await call(['convert', ...flags.split(' ')], Buffer.from(input, 'hex'));
  expect(bytes.toString('hex')).toBe(want);
});

it('writes ISO-2022-JP that it can read', () => {
  const text = '¥100\n¥200\n語\n'.repeat(10_000);
  const { bytes } = run(['convert', '--to', 'iso-2022-jp'], text);
  expect(run(['convert', '--from', 'iso-2022-jp'], bytes).stdout).toBe(text);
});

it('reports the position of an error, or counts what it replaced', () => {
  const bad = Buffer.from('a\nb\xff\n', 'latin1');
  expect(run(['convert'], bad)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Line 2, offset 3: ff is not valid utf-8'),
  });
  expect(run(['convert', '--to', 'ascii'], 'a\n語').stderr).toContain(
    'Line 2: ascii cannot encode "語" (U+8A9E)',
  );
  expect(run(['convert', '--on-error', 'replace'], bad)).toMatchObject({
    status: 0,
    stdout: 'a\nb\ufffd\n',
    stderr: expect.stringContaining('Replaced 1 sequence'),
  });
});

it('neither truncates nor reads back a file that its output is appended to', () => {
  const path = file('old\n');
  expect(shell(`bytestring convert "${path}" >> "${path}"`).status).toBe(2);
  shell(`echo new | bytestring convert -o /dev/stdout >> "${path}"`);
  expect(readFileSync(path, 'utf8')).toBe('old\nnew\n');
});

it('replaces a file and keeps its mode', () => {
  const path = file('a\r\n');
  chmodSync(path, 0o751);
  expect(run(['convert', path, '--newline', 'lf', '--in-place']).status).toBe(0);
  expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['a\n', 0o751]);
});

it('keeps hard links, and leaves an empty file empty after bad input', () => {
  const path = file('a\r\n');
  linkSync(path, `${path}-too`);
  expect(run(['convert', path, '--newline', 'lf', '--in-place']).status).toBe(0);
  const empty = file('');
  const bad = file(Buffer.concat([Buffer.alloc(300_000, 'a'), Buffer.from([0xff])]));
  expect(run(['convert', bad, '--output', empty]).status).toBe(1);
  expect([readFileSync(`${path}-too`, 'utf8'), statSync(empty).size]).toEqual(['a\n', 0]);
});

it('leaves the original intact after bad input, and when there is no space', () => {
  const content = Buffer.concat([Buffer.alloc(300_000, 'a'), Buffer.from([0xff])]);
  const path = file(content);
  expect(run(['convert', path, '--in-place']).status).toBe(1);
  const full = shell(
    `trap '' XFSZ; ulimit -f 100; bytestring convert "${path}" --from latin1 --in-place`,
  );
  expect(full).toMatchObject({ status: 1, stderr: `error: ${path}: file too large.\n` });
  expect([readFileSync(path).equals(content), temporaries(path)]).toEqual([true, []]);
});

it.each([
  ['SIGTERM', 0],
  ['SIGKILL', 1],
])('leaves the original intact after %s', async (signal, leftoverFiles) => {
  const path = file('old');
  const child = spawn(process.execPath, [BIN, 'convert', '--output', path]);
  child.stdin.write('new content');
  while (temporaries(path).length === 0) await delay(10);
  child.kill(signal);
  expect(await once(child, 'exit')).toEqual([null, signal]);
  expect([readFileSync(path, 'utf8'), temporaries(path).length]).toEqual(['old', leftoverFiles]);
});
