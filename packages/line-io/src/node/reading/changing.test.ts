import * as B from '@bytestring/bytes-core';
import { checkChangingFile, scratchFolder, thrownBy } from '@bytestring/test-kit';
import * as fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as IO from '../../index.js';
import * as N from '../index.js';

const scratch = scratchFolder();
const make = (name, data) => (fs.writeFileSync(scratch(name), data), scratch(name));
/** Only overlapping reads detect these changes, so a single read and a descriptor miss them. */
const REWRITES = ['is rewritten', 'is rewritten with more'];

/** Makes a `FileReading` from a function that calls back with each line. */
const summing = (forEach) => async (path, change, see) => {
  let sum = 0;
  await forEach(path, (line) => {
    const text = String(line);
    change();
    see(text);
    sum += Number(text);
  });
  return sum;
};

const iterating = (linesOf) =>
  summing(async (path, use) => {
    const lines = linesOf(path);
    if (Symbol.iterator in lines) for (const line of lines) use(line);
    else for await (const line of lines) use(line);
  });

function sumOf(bytes) {
  let sum = 0;
  for (const line of IO.textLinesSync(bytes)) sum += Number(line);
  return sum;
}

/** Options that call `change` when option `name` is read, which these readers do after opening the file. */
const changingAt = (name, change) => Object.defineProperty({}, name, { get: () => void change() });

const onDescriptor = (forEach) =>
  summing(async (path, use) => {
    const fd = fs.openSync(path, 'r');
    try {
      await forEach(N.descriptor(fd), use);
    } finally {
      fs.closeSync(fd);
    }
  });

it.each([
  ['forEachLineSync', summing((path, use) => IO.forEachLineSync(N.file(path), use))],
  ['forEachLine', summing((path, use) => IO.forEachLine(N.file(path), use))],
  ['textLinesSync', iterating((path) => IO.textLinesSync(N.file(path)))],
  ['a pinned file', summing((path, use) => IO.forEachLine(N.file(N.pinFile(path)), use))],
  ['a range', iterating((path) => IO.linesSync(N.file(path, { end: fs.statSync(path).size })))],
  ['a reader', iterating((path) => IO.linesSync(new IO.ReaderSync(N.file(path))))],
  ['decompressed', summing((path, use) => IO.forEachLine(IO.decompressed(N.file(path)), use))],
  ['linesReversedSync', iterating(N.linesReversedSync)],
  ['descriptor', onDescriptor(IO.forEachLine), REWRITES],
  ['descriptor, without promises', onDescriptor(IO.forEachLineSync), REWRITES],
  ...['readFile', 'readFileSync'].map((name) => [
    name,
    async (path, change) => sumOf(await N[name](path, changingAt('limit', change))),
    REWRITES,
  ]),
])('%s handles a file that changes', (_, read, skipped) =>
  checkChangingFile(scratch('changing'), read, skipped),
);

it('readFileLazy throws if the file changes', () =>
  checkChangingFile(
    scratch('lazy'),
    summing((path, use) => IO.forEachLineSync(N.readFileLazy(path), use)),
    ['grows', 'is touched', 'is deleted'],
  ));

it.each(['lastLines', 'lastLinesSync'])('%s returns no truncated line', async (name) => {
  const path = make('last', '12345\n12345\n');
  const options = changingAt('bom', () => fs.truncateSync(path, 8));
  await expect((async () => N[name](path, 1, options))()).rejects.toMatchObject({
    code: 'FILE_CHANGED',
  });
});

it('detects that a small file was rewritten with longer content', () => {
  const path = make('small', '1\n2');
  const read = () => IO.forEachLineSync(N.file(path), () => fs.writeFileSync(path, '3\n45\n'));
  expect(thrownBy(read)).toMatchObject({ code: 'FILE_CHANGED', offset: 3 });
});

it('does not read what is added to a file that was empty when it was opened', async () => {
  const path = make('empty', '');
  const bytes = await N.readFile(
    path,
    changingAt('limit', () => fs.appendFileSync(path, 'late')),
  );
  expect(bytes).toHaveLength(0);
});

it('lets a program overwrite what it has read', () => {
  const path = make('in-place', 'a'.repeat(200_000));
  const fd = fs.openSync(path, 'r+');
  for (const chunk of N.file(path)) fs.writeSync(fd, String(chunk).toUpperCase());
  fs.closeSync(fd);
  expect(fs.readFileSync(path, 'latin1') === 'A'.repeat(200_000)).toBe(true);
});

it.each([false, true])(
  'reads ranges near the size of a chunk, with reuseMemory %s',
  async (reuseMemory) => {
    const size = reuseMemory ? 131_072 : 65_536;
    const bytes = Buffer.from(Array.from({ length: 2 * size + 64 }, (_, i) => i % 251));
    const path = make('ranges', bytes);
    for (const start of [0, 1, 64])
      for (const length of [
        0,
        1,
        size - 1,
        size,
        size + 1,
        size + 64,
        size + 65,
        2 * size,
        Infinity,
      ]) {
        const source = N.file(path, { start, end: start + length, reuseMemory });
        const chunks = [];
        for await (const chunk of source) chunks.push(B.copy(chunk));
        for (const all of [chunks, Array.from(source, B.copy)])
          expect(B.concat(all).equals(B.from(bytes.subarray(start, start + length)))).toBe(true);
      }
  },
);

describe('pinFile', () => {
  it.each([
    ['replaced', (path) => fs.renameSync(make('other', 'a\nb\n'), path)],
    ['moved or deleted', (path) => fs.rmSync(path)],
    ['truncated', (path) => fs.truncateSync(path, 2)],
    ['rewritten', (path) => fs.writeFileSync(path, 'a\nc\nd\n')],
  ])('detects that a file was %s between two passes', (words, change) => {
    const pinned = structuredClone(N.pinFile(B.utf8(make('pinned', 'a\nb\n'))));
    fs.appendFileSync(scratch('pinned'), 'c\n');
    expect([...IO.textLinesSync(N.file(pinned))]).toEqual(['a', 'b', 'c']);
    change(scratch('pinned'));
    expect(thrownBy(() => [...N.file(pinned)])).toMatchObject({
      code: 'FILE_CHANGED',
      message: expect.stringContaining(`was ${words} while`),
    });
  });

  it('leaves pseudo-files and devices readable', async () => {
    const paths = ['/proc/uptime', '/sys/devices/system/cpu/online', '/dev/null'];
    for (const path of paths.filter(fs.existsSync)) {
      const pinned = N.pinFile(path);
      const count = path === '/dev/null' ? 0 : 1;
      for (const source of [N.file(path), N.file(pinned), await N.readFile(path)])
        expect([pinned.size, await IO.forEachLine(source, () => undefined)]).toEqual([0, count]);
    }
  });
});
