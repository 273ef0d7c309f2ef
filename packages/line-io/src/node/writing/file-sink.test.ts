import * as B from '@bytestring/bytes-core';
import { failingProducer, MISHAP, runModule, scratchFolder } from '@bytestring/test-kit';
import * as fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { linesSync, Writer, WriterSync } from '../../index.js';
import * as N from '../index.js';

const scratch = scratchFolder();
const OLD = 'old\n'.repeat(100_000);
const content = (path) => fs.readFileSync(path, 'utf8');
const temporaryFiles = () => fs.readdirSync(scratch()).filter((name) => name.endsWith('.tmp'));

let made = 0;
function make(data = OLD) {
  const path = scratch(`file${made++}`);
  fs.writeFileSync(path, data);
  return path;
}

const READINGS = [
  ['file', (path) => linesSync(N.file(path))],
  ['readFileLazy', (path) => linesSync(N.readFileLazy(path))],
  ['linesReversed', (path) => N.linesReversedSync(path)],
];

describe.each([Writer, WriterSync])('$name', (Class) => {
  it('replaces the content, even with empty output, and makes flushed bytes visible', async () => {
    const path = make();
    const writer = new Class(N.fileSink(path));
    await writer.write('new');
    await writer.flush();
    expect(String(B.concat(N.file(path)))).toBe('new');
    await writer.close();
    await new Class(N.fileSink(path)).close();
    expect(content(path)).toBe('');
  });

  it('replaces an atomic file only when it closes, and keeps the mode', async () => {
    const path = make('old');
    fs.chmodSync(path, 0o640);
    const writer = new Class(N.fileSink(path, { atomic: true }));
    await writer.write('new ');
    await writer.flush();
    await writer.write(N.file(path));
    expect(content(path)).toBe('old');
    await writer.close();
    expect([content(path), fs.statSync(path).mode & 0o777, temporaryFiles()]).toEqual([
      'new old',
      0o640,
      [],
    ]);
  });

  it('discards an atomic file when the producer fails', async () => {
    const path = make('old');
    for (const each of [path, scratch('absent')]) {
      const writer = new Class(N.fileSink(each, { atomic: true }));
      await expect(async () => writer.write(failingProducer(3))).rejects.toBe(MISHAP);
      await writer.abort(MISHAP);
      await writer.close();
    }
    expect([content(path), fs.existsSync(scratch('absent')), temporaryFiles()]).toEqual([
      'old',
      false,
      [],
    ]);
  });

  it.each(READINGS)('rejects %s of a file that it is about to overwrite', async (_, read) => {
    const path = make();
    const writer = new Class(N.fileSink(path));
    await writer.writeLine('header');
    expect(() => [...read(path)]).toThrow('atomic: true');
    await expect(async () => writer.close()).rejects.toMatchObject({ code: 'FILE_CHANGED' });
    expect(content(path) === OLD).toBe(true);
  });

  it.each(READINGS)('overwrites a file while %s reads it', async (_, read) => {
    const path = make();
    const reading = read(path);
    reading.next();
    const writer = new Class(N.fileSink(path));
    await writer.writeLine('new');
    await writer.flush();
    await writer.write(B.join([...reading], B.ascii('\n')));
    await writer.close();
    expect([content(path) === `new\n${OLD.slice(4, -1)}`, temporaryFiles()]).toEqual([true, []]);
  });
});

it('stops an atomic close that is in progress', async () => {
  const path = make('old');
  const sink = N.fileSink(path, { atomic: true });
  const closed = sink.close().catch((error) => error);
  await sink.abort(MISHAP);
  expect([await closed, content(path), temporaryFiles()]).toEqual([MISHAP, 'old', []]);
});

it('lets writeFile replace a file that is being read', () => {
  const path = make();
  const reading = linesSync(N.file(path));
  reading.next();
  N.writeFileSync(path, 'new');
  expect([[...reading].length, content(path)]).toEqual([99_999, 'new']);
});

it('exposes the existing content of an appending sink, and rejects append with atomic', () => {
  const sink = N.fileSink(make('abc'), { append: true });
  expect([sink.existing.size(), [...sink.existing.read(1, 9)]]).toEqual([3, [0x62, 0x63]]);
  sink.closeSync();
  expect(() => N.fileSink(make(''), { append: true, atomic: true })).toThrow('not both');
});

it.each([
  ['an atomic file', `open({ atomic: true }).write('new')`, 'old\n', 'not closed'],
  ['a rejected file', `open().write('new'); [...file(path)]`, 'old\n', 'FILE_CHANGED'],
  ['a file that is being read', `read(); open().write('new')`, 'new', ''],
  ['the same after an error', `read(); open().write('new'); throw 'mishap'`, 'old\n', 'mishap'],
  ['a file that got nothing', `open()`, '', ''],
])('handles %s when the process ends before close', (_, program, expected, message) => {
  const path = make('old\n');
  const { stderr } = runModule(`
    import { WriterSync } from '@bytestring/line-io';
    import { file, fileSink } from '@bytestring/line-io/node';
    const path = ${JSON.stringify(path)};
    const open = (options) => new WriterSync(fileSink(path, options));
    const read = () => (globalThis.reading = file(path)[Symbol.iterator]()).next();
    ${program}`);
  expect([content(path), temporaryFiles(), stderr]).toEqual([
    expected,
    [],
    message && expect.stringContaining(message),
  ]);
});
