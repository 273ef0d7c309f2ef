import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import {
  forAllSeeds,
  forAllSeedsAsync,
  randomBytes,
  randomChunks,
  thrownBy,
} from '@bytestring/test-kit';
import { Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { chunks, collect, stalling, text } from '../../test/collect.js';
import * as IO from '../index.js';

const gather = (forEach) => async (source, options) => {
  const seen = [];
  expect(
    await forEach(source, (line, number) => expect(seen.push(line)).toBe(number), options),
  ).toBe(seen.length);
  return seen;
};
const latin1 = (lines) => lines.map((line) => B.latin1(line));

const forms = {
  lines: (source, options) => collect(IO.lines(source, options)),
  linesSync: (source, options) => [...IO.linesSync(source, options)],
  lineBatches: async (source, options) => (await collect(IO.lineBatches(source, options))).flat(),
  lineBatchesSync: (source, options) => [...IO.lineBatchesSync(source, options)].flat(),
  textLines: async (source, options) =>
    latin1(await collect(IO.textLines(source, { ...options, encoding: 'latin1' }))),
  textLinesSync: (source, options) =>
    latin1([...IO.textLinesSync(source, { ...options, encoding: 'latin1' })]),
  forEachLine: gather(IO.forEachLine),
  forEachLineSync: gather(IO.forEachLineSync),
  lineStream: (source, options) =>
    collect(ReadableStream.from(source).pipeThrough(IO.lineStream(options))),
};

const MODES = [
  [{}, /\r?\n/],
  [{ newline: 'lf' }, /\n/],
  [{ newline: 'any' }, /\r\n|\r|\n/],
  [{ delimiter: 0x61 }, /a/],
  [{ delimiter: B.ascii('\r\n\r') }, /\r\n\r/],
];

function model(input, terminator, keepEnds) {
  const parts = input.split(new RegExp(`(${terminator.source})`));
  const lines = [];
  for (let i = 0; i < parts.length; i += 2) {
    if (i + 1 < parts.length || parts[i])
      lines.push(parts[i] + (keepEnds ? (parts[i + 1] ?? '') : ''));
  }
  return lines;
}

describe.each(Object.entries(forms))('%s', (_, read) => {
  it('agrees with the model under any chunking and mode', async () => {
    await forAllSeedsAsync(250, async (random) => {
      const bytes = B.pack(
        randomBytes(random, random(10) ? random(16) : random(600), [0x0d, 0x0a, 0x61, 0xe9]),
      );
      const [mode, terminator] = MODES[random(MODES.length)];
      const keepEnds = random(2) === 0;
      const lines = await read(randomChunks(bytes, random), { ...mode, keepEnds });
      expect(lines.map(text)).toEqual(model(text(bytes), terminator, keepEnds));
    });
  });

  it.each([
    ['a\r¦\nb\n', ['a', 'b']],
    ['a\r\r\n', ['a\r']],
    ['a\rb', ['a\rb']],
    ['abc\r', ['abc\r']],
    ['', []],
    ['\n', ['']],
    ['abc', ['abc']],
    ['foo\n\nbar\n', ['foo', '', 'bar']],
    ['a\xe2\x80\xa8b\n', ['a\xe2\x80\xa8b']],
  ])('reads %j', async (input, want) => {
    expect((await read(chunks(input))).map(text)).toEqual(want);
  });
});

it.each([1, 3, 7, 32_767, 32_768, 65_536, 1e6])(
  'reads 40,000 CRLF pairs in chunks of %i',
  (size) => {
    const source = B.chunksOf(B.ascii(`x${'\r\n'.repeat(40_000)}`), size);
    for (const newline of ['lf-or-crlf', 'any']) {
      expect([...IO.textLinesSync(source, { newline })].join()).toBe(`x${','.repeat(39_999)}`);
    }
  },
);

describe('the limit on a line', () => {
  it('does not depend on chunks, and comes after the earlier lines', () => {
    forAllSeeds(1500, (random) => {
      const bytes = B.pack(randomBytes(random, random(16), [0x0d, 0x0a, 0x61, 0x62]));
      const [mode, terminator] = MODES[random(MODES.length)];
      const [maxLineLength, keepEnds] = [random(4), random(2) === 0];
      const bad = model(text(bytes), terminator).findIndex((line) => line.length > maxLineLength);
      const seen = [];
      const error = thrownBy(() => {
        for (const line of IO.linesSync(randomChunks(bytes, random), {
          ...mode,
          maxLineLength,
          keepEnds,
        }))
          seen.push(line);
      });
      expect(seen.map(text)).toEqual(
        model(text(bytes), terminator, keepEnds).slice(0, bad < 0 ? undefined : bad),
      );
      const offset = model(text(bytes), terminator, true).slice(0, bad).join('').length;
      expect(error && [error.code, error.line, error.offset]).toEqual(
        bad < 0 ? undefined : ['LINE_TOO_LONG', bad + 1, offset],
      );
    });
  });

  it('stops an endless line, and returns no partial line afterwards', async () => {
    const lines = IO.lines(L.repeat(0x61));
    await expect(lines.next()).rejects.toMatchObject({ code: 'LINE_TOO_LONG', line: 1 });
    expect(await lines.next()).toMatchObject({ done: true });
  });

  it('lets one long line come in small chunks in linear time', () => {
    const source = L.take(L.cycle(B.ascii('abc')), 3e6);
    expect([...IO.linesSync(source)].map(B.length)).toEqual([3e6]);
  });
});

describe('text', () => {
  const sample = 'aé\r\n€😻\n\nplain\n\ufffd\u0a0a';
  const want = ['aé', '€😻', '', 'plain', '\ufffd\u0a0a'];
  const utf16 = (string) => Buffer.from(string, 'utf16le');

  it.each([
    ['UTF-8', Buffer.from(sample), {}],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${sample}`), { encoding: 'latin1' }],
    ['UTF-16LE with a mark', utf16(`\ufeff${sample}`), {}],
    ['UTF-16BE with a mark', utf16(`\ufeff${sample}`).swap16(), {}],
    ['UTF-16BE by name', utf16(sample).swap16(), { encoding: 'utf-16be' }],
  ])('reads %s under any chunking', (_, bytes, options) => {
    forAllSeeds(60, (random) => {
      expect([...IO.textLinesSync(randomChunks(B.from(bytes), random), options)]).toEqual(want);
    });
  });

  it.each([
    ['ok\na\xe2¦\x82', {}, 4, ['ok', 'a\ufffd']],
    ['\xef\xbb\xbfok\nab\xff\n', {}, 8, ['ok', 'ab\ufffd']],
    ['ok\nh\xd2\n', { encoding: 'ascii' }, 4, ['ok', 'h\ufffd']],
    ['\xff\xfea\0\n\0b', {}, 6, ['a', '\ufffd']],
    ['\xff\xfea\0\n\0\x3d\xd8¦b\0', {}, 6, ['a', '\ufffdb']],
  ])('rejects %j, or replaces invalid sequences on request', (input, options, offset, lenient) => {
    const lines = IO.textLinesSync(chunks(input), options);
    expect(lines.next().value).toBe(lenient[0]);
    expect(thrownBy(() => lines.next())).toMatchObject({
      code: 'INVALID_ENCODING',
      line: 2,
      offset,
    });
    expect([...IO.textLinesSync(chunks(input), { ...options, onError: 'replace' })]).toEqual(
      lenient,
    );
  });

  it('reads windows-1252', () => {
    expect([...IO.textLinesSync(B.hex('80929fe9'), { encoding: 'windows-1252' })]).toEqual([
      '€’Ÿé',
    ]);
  });

  it('names UTF-32 in its error, and keeps a byte order mark on request', () => {
    expect(() => [...IO.linesSync(chunks('\xff\xfe¦\0\0a\0\0\0'))]).toThrow('UTF-32LE');
    expect([...IO.linesSync(chunks('\xff\xfea'), { bom: 'keep' })].map(text)).toEqual([
      '\xff\xfea',
    ]);
    expect([...IO.linesSync(chunks('\xef\xbb'))].map(text)).toEqual(['\xef\xbb']);
  });
});

describe('sources', () => {
  it('may reuse their buffer', async () => {
    async function* reusing() {
      const buffer = Buffer.alloc(3);
      for (const piece of ['a\nb', 'c\nd', '\ne\n']) yield (buffer.write(piece), buffer);
    }
    expect((await collect(IO.lines(reusing()))).map(text)).toEqual(['a', 'bc', 'd', 'e']);
  });

  it('may pause between CR and LF', async () => {
    async function* slow() {
      yield B.ascii('a\r');
      await delay(150);
      yield B.ascii('\nb\n');
    }
    expect(await collect(IO.textLines(slow(), { newline: 'any' }))).toEqual(['a', 'b']);
  });

  it('are closed on break, on a throw, and before the first read', async () => {
    const streams = [1, 2, 3].map(() => Readable.from(L.toChunks(L.repeat(0x0a))));
    for await (const line of IO.lines(streams[0])) if (line.length === 0) break;
    await expect(
      IO.forEachLine(streams[1], () => Promise.reject(new Error('stop'))),
    ).rejects.toThrow('stop');
    await IO.lines(streams[2]).return();
    expect(streams.map((stream) => stream.destroyed)).toEqual([true, true, true]);
  });

  it('fail without delivering a partial line as complete', async () => {
    async function* failing() {
      yield B.ascii('a\ncut');
      throw new Error('broken');
    }
    const seen = [];
    await expect(IO.forEachLine(failing(), (line) => seen.push(text(line)))).rejects.toThrow(
      'broken',
    );
    expect(seen).toEqual(['a']);
  });

  it('must be bytes', async () => {
    expect(() => IO.lines('data.txt')).toThrow('for a path, see file');
    await expect(collect(IO.lines(Readable.from(['text'])))).rejects.toThrow('set no encoding');
  });
});

it('waits for a callback that returns a promise', async () => {
  const events = [];
  await IO.forEachLine(chunks('a\nb\n¦c'), async (line) => {
    events.push(text(line));
    await delay(1);
    events.push('.');
  });
  expect(events.join('')).toBe('a.b.c.');
});

it('rejects an async callback in forEachLineSync', () => {
  expect(() => IO.forEachLineSync(B.empty, async () => {})).toThrow('see forEachLine');
});

it('serves overlapping calls in order', async () => {
  const lines = IO.textLines(chunks('a\nb\n¦c\n'));
  const results = await Promise.all([1, 2, 3, 4].map(() => lines.next()));
  expect(results.map(({ value }) => value)).toEqual(['a', 'b', 'c', undefined]);
});

it('stops on a signal, between lines or while waiting', async () => {
  const controller = new AbortController();
  let seen = 0;
  expect(() =>
    IO.forEachLineSync(chunks('a\nb\n'), () => (seen++, controller.abort()), controller),
  ).toThrow('aborted');
  expect(seen).toBe(1);
  await expect(
    collect(IO.lines(stalling('a\n'), { signal: AbortSignal.timeout(10) })),
  ).rejects.toMatchObject({ name: 'TimeoutError' });
});

it('reports progress', () => {
  const reports = [];
  IO.forEachLineSync(chunks('a\nb¦c'), () => {}, {
    onProgress: (progress) => reports.push(progress),
  });
  expect([reports[0], reports.at(-1)]).toEqual([
    { bytes: 3, lines: 1 },
    { bytes: 4, lines: 2 },
  ]);
});
