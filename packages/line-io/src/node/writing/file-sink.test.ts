import { failingProducer, MISHAP, runModule, scratchFolder } from '@bytestring/test-kit';
import * as fs from 'node:fs';
import { text } from 'node:stream/consumers';
import { afterEach, describe, expect, it } from 'vitest';
import { forEachLineSync, withWriter, withWriterSync, Writer, WriterSync } from '../../index.js';
import * as N from '../index.js';

const scratch = scratchFolder();
const OLD = 'old\n'.repeat(100_000);
const content = (path) => fs.readFileSync(path, 'utf8');

let made = 0;
function make(data = OLD) {
  const path = scratch(`file${made++}`);
  fs.writeFileSync(path, data);
  return path;
}

afterEach(() => {
  expect(fs.readdirSync(scratch()).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

describe.each([Writer, WriterSync])('$name', (Class) => {
  it('replaces the file only when it closes, and keeps the mode', async () => {
    const path = make();
    fs.chmodSync(path, 0o640);
    const reading = fs.createReadStream(path, { fd: fs.openSync(path, 'r') });
    const writer = new Class(N.fileSink(path));
    await writer.write('new ');
    await writer.write(N.file(path));
    expect(content(path) === OLD).toBe(true);
    await writer.close();
    expect([content(path) === `new ${OLD}`, (await text(reading)) === OLD]).toEqual([true, true]);
    expect(fs.statSync(path).mode & 0o777).toBe(0o640);
    await new Class(N.fileSink(path)).close();
    expect(content(path)).toBe('');
  });

  it('leaves the file as it was after an abort', async () => {
    const path = make('old');
    for (const each of [path, scratch('absent')]) {
      const writer = new Class(N.fileSink(each));
      await expect(async () => writer.write(failingProducer(3))).rejects.toBe(MISHAP);
      await writer.abort(MISHAP);
      await writer.close();
    }
    expect([content(path), fs.existsSync(scratch('absent'))]).toEqual(['old', false]);
  });

  it('refuses a flush that would show nothing, and can still close', async () => {
    const path = make('old');
    const writer = new Class(N.fileSink(path));
    await writer.write('new');
    await expect(async () => writer.flush()).rejects.toThrow(/append: true.*atomic: false/);
    await writer.close();
    expect(content(path)).toBe('new');
  });

  it.each([
    [{ atomic: true }, 'old', 'new'],
    [{ atomic: false }, 'new', 'new'],
    [{ append: true }, 'oldnew', 'oldnew'],
  ])('flushes with %j', async (options, flushed, closed) => {
    const path = make('old');
    const writer = new Class(N.fileSink(path, options));
    await writer.write('new');
    await writer.flush();
    expect(content(path)).toBe(flushed);
    await writer.close();
    expect(content(path)).toBe(closed);
  });

  it.runIf(process.platform === 'linux')('writes to a device directly', async () => {
    const writer = new Class(N.fileSink('/dev/full'));
    await writer.write('a');
    await expect(async () => writer.flush()).rejects.toMatchObject({ code: 'ENOSPC' });
  });

  it('is not disposable, since disposal cannot tell success from failure', () => {
    const writer = new Class({ writeSync: () => 1 });
    expect([Symbol.dispose in writer, Symbol.asyncDispose in writer]).toEqual([false, false]);
  });
});

describe.each([withWriter, withWriterSync])('$name', (use) => {
  it('returns the result and closes', async () => {
    const path = make();
    const write = (writer) => (writer.writeLine('new'), 7);
    expect([await use(N.fileSink(path), write, { newline: 'crlf' }), content(path)]).toEqual([
      7,
      'new\r\n',
    ]);
  });

  it('aborts if the function throws, or an option is wrong', async () => {
    const path = make('old');
    const fail = (writer) => {
      writer.write('half');
      throw MISHAP;
    };
    await expect(async () => use(N.fileSink(path), fail)).rejects.toBe(MISHAP);
    await expect(async () => use(N.fileSink(path), fail, { eol: 1 })).rejects.toThrow('no option');
    expect(content(path)).toBe('old');
  });
});

it('does not commit the start of an asynchronous function in withWriterSync', () => {
  const path = make('old');
  const write = async (writer) => writer.write(await 'late');
  expect(() => withWriterSync(N.fileSink(path), write)).toThrow('see withWriter');
  expect(content(path)).toBe('old');
});

it('stops a close that is in progress', async () => {
  const path = make('old');
  const sink = N.fileSink(path);
  const closed = sink.close().catch((error) => error);
  await sink.abort(MISHAP);
  expect([await closed, content(path)]).toEqual([MISHAP, 'old']);
});

it('names the file, and not the temporary one, if its folder is missing', () => {
  const path = scratch('missing/file');
  expect(() => N.fileSink(path)).toThrow(`ENOENT: no such file or directory, open '${path}'`);
});

it('exposes the existing content of an appending sink, and rejects append with atomic', () => {
  const sink = N.fileSink(make('abc'), { append: true });
  expect([sink.existing.size(), [...sink.existing.read(1, 9)]]).toEqual([3, [0x62, 0x63]]);
  sink.closeSync();
  expect(() => N.fileSink(make(''), { append: true, atomic: true })).toThrow('not both');
});

it('comes to an end when it appends a file to itself', () => {
  const path = make();
  withWriterSync(N.fileSink(path, { append: true }), (writer) =>
    forEachLineSync(N.file(path), (line) => writer.writeLine(line)),
  );
  expect(content(path) === OLD + OLD).toBe(true);
});

it.each([
  [`open().write('new')`, 'old', 1, /^Output was lost: .* was closed\.\n$/],
  [`open().write('new'); process.exit(0)`, 'old', 1, /^Output was lost/],
  [`open().write('new'); process.exit(3)`, 'old', 3, /^Output was lost/],
  [`open().write('new'); throw 'mishap'`, 'old', 1, /mishap/],
  [
    `writeFile(path, new ReadableStream({ start: (c) => c.enqueue('x'.repeat(1e5)) }))`,
    'old',
    1,
    /lost/,
  ],
  [`open()`, 'old', 0, /^$/],
  [`const writer = open(); writer.write('new'); writer.abort()`, 'old', 0, /^$/],
  [`open({ atomic: false }).write('new')`, 'new', 0, /^$/],
  [`open({ append: true }).write('new')`, 'oldnew', 0, /^$/],
])('ends the process after %s', (program, expected, code, message) => {
  const path = make('old');
  const { stderr, status } = runModule(`
    import { WriterSync } from '@bytestring/line-io';
    import { fileSink, writeFile } from '@bytestring/line-io/node';
    const path = ${JSON.stringify(path)};
    const open = (options) => new WriterSync(fileSink(path, options));
    ${program}`);
  expect([content(path), status, stderr]).toEqual([expected, code, expect.stringMatching(message)]);
});
