import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { forAllSeeds, randomBytes, scratchFolder } from '@bytestring/test-kit';
import * as fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, it } from 'vitest';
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

it('passes system errors on, and throws for a file larger than the limit', async () => {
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

it.runIf(linux)('does not trust the size of a pseudo-file', async () => {
  for (const path of ['/proc/filesystems', '/sys/devices/system/cpu/possible'].filter(
    fs.existsSync,
  )) {
    const parts = N.splitFile(path, 4).flatMap((range) => [...N.file(path, range)]);
    const limit = fs.readFileSync(path).length;
    const wholes = [
      B.concat(parts),
      N.readFileSync(path, { limit }),
      await N.readFile(path, { limit }),
    ];
    expect(wholes.map(String)).toEqual(Array(3).fill(content(path)));
    expect(() => N.readFileSync(path, { limit: limit - 1 })).toThrow('longer than the limit');
  }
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
