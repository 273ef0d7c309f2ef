import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { runModule, scratchFolder } from '@bytestring/test-kit';
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import * as N from '../index.js';

const scratch = scratchFolder();
const linux = process.platform === 'linux';
const isRoot = process.getuid?.() === 0;
const content = (path) => fs.readFileSync(path, 'utf8');
const temporaryFiles = () => fs.readdirSync(scratch()).filter((name) => name.endsWith('.tmp'));

function make(name, data) {
  fs.writeFileSync(scratch(name), data);
  return scratch(name);
}

function* after(header, rest) {
  yield header;
  yield* rest;
}

describe.each([
  ['writeFile', N.writeFile, N.appendFile],
  [
    'writeFileSync',
    async (...args) => N.writeFileSync(...args),
    async (...args) => N.appendFileSync(...args),
  ],
])('%s', (name, write, append) => {
  it('replaces and appends', async () => {
    const path = make(name, 'a longer old text');
    await write(path, [B.ascii('a'), Buffer.from('b')]);
    await append(path, L.replicate(2, 0x63));
    expect(content(path)).toBe('abcc');
  });

  it('can read the file that it replaces, and keeps the mode and the link', async () => {
    const path = make(name, 'abc');
    const link = scratch(`${name}-link`);
    fs.chmodSync(path, 0o640);
    fs.symlinkSync(name, link);
    await write(link, L.append(B.ascii('c'), L.drop(L.reverse(N.readFileLazy(path)), 1)));
    expect([
      content(path),
      fs.statSync(path).mode & 0o777,
      fs.lstatSync(link).isSymbolicLink(),
    ]).toEqual(['cba', 0o640, true]);
  });

  it('leaves the old content and no temporary file after a failure', async () => {
    const path = make(name, 'old');
    const before = fs.readdirSync(scratch());
    await expect(write(path, [B.replicate(1e6, 1), 42])).rejects.toThrow('expected a ByteString');
    expect([content(path), fs.readdirSync(scratch())]).toEqual(['old', before]);
  });

  it.runIf(linux)('reports a full disk', async () => {
    await expect(write('/dev/full', B.ascii('a'))).rejects.toMatchObject({ code: 'ENOSPC' });
  });

  it('writes in place with atomic: false', async () => {
    const path = make(name, 'old');
    const { ino } = fs.statSync(path);
    await write(path, 'new', { atomic: false });
    expect([content(path), fs.statSync(path).ino]).toEqual(['new', ino]);
  });

  it('takes back an append whose output fails', async () => {
    const path = make(name, 'old');
    await expect(append(path, after(B.replicate(2e7, 1), [42]))).rejects.toThrow('expected a');
    expect(content(path)).toBe('old');
  });

  it('keeps hard links', async () => {
    const path = make(`${name}-linked`, 'a long text');
    fs.linkSync(path, `${path}-too`);
    await write(path, L.take(N.readFileLazy(path), 6));
    expect([content(`${path}-too`), temporaryFiles()]).toEqual(['a long', []]);
  });

  it('touches nothing if its signal has aborted', async () => {
    const signal = AbortSignal.abort();
    await expect(write(scratch('absent'), B.ascii('a'), { signal })).rejects.toThrow('aborted');
    expect(fs.existsSync(scratch('absent'))).toBe(false);
  });

  /** Runs `program` in a process of its own, with `write`, `path` and a file that `prepare` may change. */
  function elsewhere(prepare, program) {
    const folder = fs.mkdtempSync(scratch('folder'));
    const path = `${folder}/file`;
    fs.writeFileSync(path, 'old');
    fs.chmodSync(scratch(), 0o755);
    prepare(path, folder);
    const { stderr } = runModule(`
      import { ascii } from '@bytestring/bytes-core';
      import { file, ${name} as write } from '@bytestring/line-io/node';
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const path = ${JSON.stringify(path)};
      const dropRoot = () => (process.setgroups([4321]), process.setgid(1234), process.setuid(1234));
      ${program}`);
    const { uid, gid } = fs.statSync(path);
    return [stderr, content(path), `${uid}:${gid}`, fs.readdirSync(folder)];
  }
  const DOUBLE = '(function* () { yield* file(path); yield* file(path); })()';

  it.runIf(isRoot)('keeps the owner and the group', () => {
    const shared = (path, folder) => {
      fs.chownSync(path, 0, 4321);
      fs.chmodSync(path, 0o664);
      fs.chmodSync(folder, 0o777);
    };
    expect(elsewhere(shared, `dropRoot(); await write(path, ${DOUBLE});`)).toEqual([
      '',
      'oldold',
      '0:4321',
      ['file'],
    ]);
  });

  it.runIf(isRoot)('writes a file in a read-only folder', () => {
    const locked = (path, folder) => (fs.chmodSync(path, 0o666), fs.chmodSync(folder, 0o555));
    expect(elsewhere(locked, `dropRoot(); await write(path, ${DOUBLE});`)).toEqual([
      '',
      'oldold',
      '0:0',
      ['file'],
    ]);
  });

  it.each([
    ['fchownSync', 'EINVAL'],
    ['fchownSync', 'ENOSYS'],
    ['renameSync', 'EBUSY'],
    ['renameSync', 'EPERM'],
  ])('works where %s fails with %s', (call, code) => {
    const program = `
      fs.${call} = () => { throw Object.assign(new Error(), { code: '${code}' }); };
      syncBuiltinESMExports();
      await write(path, ${DOUBLE});`;
    expect(elsewhere(() => {}, program)).toEqual(['', 'oldold', expect.any(String), ['file']]);
  });
});

it('writes overlapping appends in order, without interleaving', async () => {
  const path = scratch('log');
  const texts = Array.from({ length: 30 }, (_, i) => `${String(i % 10).repeat(70_000)}\n`);
  const forms = [
    (line) => line,
    (line) => B.chunksOf(line, 999),
    (line) => L.fromChunks(B.chunksOf(line, 999)),
  ];
  await Promise.all(texts.map((line, i) => N.appendFile(path, forms[i % 3](B.ascii(line)))));
  expect(content(path) === texts.join('')).toBe(true);
});

it
  .runIf(linux)
  .each([
    `N.writeFileSync(path, text)`,
    `await N.writeFile(path + '-new', text)`,
    `await N.appendFile(path, text)`,
    `IO.withWriterSync(N.fileSink(path, { append: true }), (writer) => writer.write(text))`,
  ])('leaves no cut row when the disk is full: %s', (call) => {
  const folder = fs.mkdtempSync(scratch('full'));
  fs.writeFileSync(`${folder}/file`, 'old,1\n');
  const program = `
    import * as IO from '@bytestring/line-io';
    import * as N from '@bytestring/line-io/node';
    const [path, text] = ['${folder}/file', 'abcd,123456789\\n'.repeat(1000)];
    try { ${call}; } catch (error) { console.log(error.code); }`;
  const script = 'ulimit -f 1; exec "$0" --input-type=module -e "$1"';
  const output = String(execFileSync('sh', ['-c', script, process.execPath, program]));
  expect([output, fs.readdirSync(folder), content(`${folder}/file`)]).toEqual([
    'EFBIG\n',
    ['file'],
    'old,1\n',
  ]);
});

it.runIf(linux)('waits for the reader of a named pipe without blocking', async () => {
  const path = scratch('fifo');
  execFileSync('mkfifo', [path]);
  const bytes = B.replicate(300_000, 1);
  await expect(N.writeFile(path, bytes, { signal: AbortSignal.timeout(10) })).rejects.toThrow(
    'timeout',
  );
  const written = N.writeFile(path, bytes);
  await delay(10);
  expect(await N.readFile(path)).toEqual(bytes);
  await written;
});
