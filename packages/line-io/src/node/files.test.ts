import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { forAllSeeds, randomBytes, scratchFolder } from '@bytestring/test-kit';
import * as fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { collect } from '../../test/collect.js';
import * as IO from '../index.js';
import * as N from './index.js';

const scratch = scratchFolder();
const linux = process.platform === 'linux';
const content = (path) => fs.readFileSync(path, 'utf8');

function make(name, data) {
  fs.writeFileSync(scratch(name), data);
  return scratch(name);
}

const numbers = Array.from({ length: 200_000 }, (_, i) => String(i));
const big = make('big', numbers.join('\n'));

it('reads every line, with an await before the first, and keeps them valid', async () => {
  const lines = IO.lines(N.file(big));
  await delay(20);
  expect((await collect(lines)).join()).toBe(numbers.join());
  expect([...IO.linesSync(N.file(big))].join()).toBe(numbers.join());
  expect([await N.readFile(big), N.readFileSync(big), N.readFileLazy(big)].map(String)).toEqual(
    Array(3).fill(content(big)),
  );
});

it.runIf(linux)('leaves no descriptor open', async () => {
  const open = () => fs.readdirSync('/proc/self/fd').length;
  const before = open();
  const stop = () => {
    throw new Error('stop');
  };
  for await (const line of IO.lines(N.file(big))) if (line) break;
  for (const line of IO.linesSync(N.file(big))) if (line) break;
  await expect(IO.forEachLine(N.file(big), stop)).rejects.toThrow('stop');
  expect(() => IO.forEachLineSync(N.file(big), stop)).toThrow('stop');
  expect(L.head(N.readFileLazy(big))).toBe(0x30);
  expect(open()).toBe(before);
});

it('passes system errors on, and refuses a file past the limit', async () => {
  await expect(collect(IO.lines(N.file(scratch('missing'))))).rejects.toMatchObject({
    code: 'ENOENT',
  });
  await expect(N.readFile(big, { limit: 10 })).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
});

it('splits a file into ranges that hold each line once', () => {
  forAllSeeds(200, (random) => {
    const path = make(
      'ranges',
      Buffer.from([0x61, ...randomBytes(random, random(60), [0x0a, 0x0d, 0xff, 0xfe])]),
    );
    const parts = 1 + random(9);
    const ranges = N.splitFile(path, parts);
    expect(ranges.length).toBeLessThanOrEqual(parts);
    expect(ranges.flatMap((range) => [...IO.linesSync(N.file(path, range))])).toEqual([
      ...IO.linesSync(N.file(path)),
    ]);
  });
  expect(N.splitFile(big, 4)).toHaveLength(4);
  expect(N.splitFile(make('empty', ''), 4)).toEqual([]);
  expect(N.splitFile(make('wide', Buffer.from('\ufeffa\nb\n', 'utf16le')), 4)).toEqual([
    { start: 0, end: 10 },
  ]);
});

it('fails clearly if a lazy file changes', () => {
  const lazy = N.readFileLazy(make('changing', 'one'));
  fs.appendFileSync(scratch('changing'), 'two');
  expect(() => L.length(lazy)).toThrow(expect.objectContaining({ code: 'FILE_CHANGED' }));
});

it.runIf(linux)('takes a path that is not UTF-8', async () => {
  const path = B.snoc(N.fromFilePath(scratch('name')), 0xff);
  await N.writeFile(path, B.ascii('x'), { atomic: true });
  expect(String(N.readFileLazy(path))).toBe('x');
  expect(() => N.toFilePath(path)).toThrow('not valid UTF-8');
});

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

  it('leaves the old content and no litter after an atomic failure', async () => {
    const path = make(name, 'old');
    const before = fs.readdirSync(scratch());
    await expect(write(path, [B.replicate(1e6, 1), 'not bytes'], { atomic: true })).rejects.toThrow(
      'expected a ByteString',
    );
    expect([content(path), fs.readdirSync(scratch())]).toEqual(['old', before]);
  });

  it.runIf(linux)('reports a full disk', async () => {
    await expect(write('/dev/full', B.ascii('a'))).rejects.toMatchObject({ code: 'ENOSPC' });
  });
});

it('writes through a file sink and reads through a descriptor', async () => {
  for (const Class of [IO.Writer, IO.WriterSync]) {
    const writer = new Class(N.fileSink(scratch('sink'), { append: true }));
    await writer.writeLine(B.ascii(Class.name));
    await writer.close();
  }
  const fd = fs.openSync(scratch('sink'));
  expect(await collect(IO.textLines(N.descriptor(fd)))).toEqual(['Writer', 'WriterSync']);
  fs.closeSync(fd);
});
