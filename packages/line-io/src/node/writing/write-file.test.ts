import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { runModule, scratchFolder } from '@bytestring/test-kit';
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { PassThrough } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { forEachLineSync, lines } from '../../index.js';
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
    await expect(write(path, N.file(path), { atomic: false })).rejects.toThrow('atomic: true');
    await expect(append(path, N.readFileLazy(path))).rejects.toThrow('atomic: true');
    await write(link, L.append(B.ascii('c'), L.drop(L.reverse(N.readFileLazy(path)), 1)));
    expect([
      content(path),
      fs.statSync(path).mode & 0o777,
      fs.lstatSync(link).isSymbolicLink(),
    ]).toEqual(['cba', 0o640, true]);
  });

  it('leaves the old content and no temporary file after an atomic failure', async () => {
    const path = make(name, 'old');
    const before = fs.readdirSync(scratch());
    await expect(write(path, [B.replicate(1e6, 1), 42], { atomic: true })).rejects.toThrow(
      'expected a ByteString',
    );
    expect([content(path), fs.readdirSync(scratch())]).toEqual(['old', before]);
  });

  it.runIf(linux)('reports a full disk', async () => {
    await expect(write('/dev/full', B.ascii('a'))).rejects.toMatchObject({ code: 'ENOSPC' });
  });

  it.each([3, 20e6])('keeps a file that is read after a header of %i bytes', async (size) => {
    const old = 'old\n'.repeat(50_000);
    const path = make(name, old);
    for (const own of [() => N.file(path), () => L.toChunks(N.readFileLazy(path))]) {
      const output = () => after(B.replicate(size, 0x68), own());
      for (const act of [
        () => write(path, output(), { atomic: false }),
        () => append(path, output()),
      ]) {
        await expect(act()).rejects.toMatchObject({ code: 'FILE_CHANGED' });
        expect([content(path) === old, temporaryFiles()]).toEqual([true, []]);
      }
    }
  });

  it('lets output read its file where that is safe', async () => {
    const path = make(name, '');
    function* counted() {
      yield B.ascii(`${forEachLineSync(N.file(path), () => {})}\n`);
    }
    await write(path, after(B.ascii('a\n'), N.file(path)));
    await append(path, counted());
    await append(path, N.file(path, { end: 2 }));
    expect(content(path)).toBe('a\n1\na\n');
    await write(path, counted(), { atomic: false });
    expect(content(path)).toBe('3\n');
  });

  it('keeps hard links, unless it is to be atomic', async () => {
    const path = make(`${name}-linked`, 'a long text');
    fs.linkSync(path, `${path}-too`);
    await write(path, L.take(N.readFileLazy(path), 6));
    expect([content(`${path}-too`), temporaryFiles()]).toEqual(['a long', []]);
    await write(path, B.ascii('new'), { atomic: true });
    expect([content(path), content(`${path}-too`)]).toEqual(['new', 'a long']);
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

  it.runIf(isRoot)('keeps the group, and the owner unless it is to be atomic', () => {
    const shared = (path, folder) => {
      fs.chownSync(path, 0, 4321);
      fs.chmodSync(path, 0o664);
      fs.chmodSync(folder, 0o777);
    };
    const outcome = (options) =>
      elsewhere(shared, `dropRoot(); await write(path, ${DOUBLE}, ${options});`);
    expect(outcome('{ atomic: true }')).toEqual(['', 'oldold', '1234:4321', ['file']]);
    expect(outcome('{}')).toEqual(['', 'oldold', '0:4321', ['file']]);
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
    ['fchownSync', 'EINVAL', true],
    ['fchownSync', 'ENOSYS', true],
    ['renameSync', 'EBUSY', undefined],
  ])('works where %s fails with %s', (call, code, atomic) => {
    const program = `
      fs.${call} = () => { throw Object.assign(new Error(), { code: '${code}' }); };
      syncBuiltinESMExports();
      await write(path, ${DOUBLE}, { atomic: ${atomic} });`;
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

it('detects output that reads the file after any delay', async () => {
  const path = make('awaited', 'old\n');
  async function* output() {
    yield B.replicate(100_000, 0x68);
    await delay(5);
    yield* lines(N.file(path));
  }
  await expect(N.writeFile(path, output(), { atomic: false })).rejects.toThrow('atomic: true');
  await expect(N.appendFile(path, output())).rejects.toThrow('atomic: true');
  expect(content(path)).toBe('old\n');
});

it('lets the rest of the program read and append while it writes in place', async () => {
  const path = make('followed', 'old');
  const stream = new PassThrough();
  const written = N.writeFile(path, stream, { atomic: false });
  await delay(5);
  expect(String(B.concat(N.file(path)))).toBe('old');
  stream.write(Buffer.alloc(100_000));
  await vi.waitFor(() => expect(B.concat(N.file(path))).toHaveLength(100_000));
  await N.appendFile(path, B.ascii('x'));
  stream.end();
  await written;
  expect([fs.statSync(path).size, temporaryFiles()]).toEqual([100_001, []]);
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
