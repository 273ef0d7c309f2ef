import * as B from '@bytestring/bytes-core';
import { forAllSeedsAsync, randomBytes, randomChunks, scratchFolder } from '@bytestring/test-kit';
import * as fs from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { chunks, collect, text } from '../../test/collect.js';
import * as IO from '../index.js';
import { descriptor, file } from '../node/index.js';

const scratch = scratchFolder();
const STOP = new Error('stop');

const byBreak = (read) => async (source, count, options) => {
  const lines = read(source, options);
  for (let i = 0; i < count; i++) await lines.next();
  await lines.return();
};
const byCallback = (read, stop) => async (source, count, options) => {
  const controller = new AbortController();
  if (count === 0) controller.abort(STOP);
  const fn = (_, lineNumber) => stop(lineNumber === count, controller);
  await expect(async () =>
    read(source, fn, { ...options, signal: controller.signal }),
  ).rejects.toBe(STOP);
};
const raise = (isTime) => {
  if (isTime) throw STOP;
};
const STOPS_SYNC = [
  byBreak(IO.linesSync),
  byCallback(IO.forEachLineSync, raise),
  byBreak((source, options) => IO.textLinesSync(source, { ...options, onError: 'replace' })),
];
const STOPS = [
  byBreak(IO.lines),
  byCallback(IO.forEachLine, raise),
  byCallback(IO.forEachLine, async (isTime) => raise(isTime)),
  byCallback(IO.forEachLine, (isTime, controller) => {
    if (!isTime) return;
    controller.abort(STOP);
    return Promise.reject(STOP);
  }),
];

const arrays = (pieces) => pieces.map((piece) => piece.toUint8Array());
const KINDS = [
  ['a ReaderSync', (pieces) => new IO.ReaderSync(pieces), [...STOPS, ...STOPS_SYNC]],
  ['a Reader', (pieces) => new IO.Reader(pieces), STOPS],
  [
    'an iterator',
    (pieces) =>
      (function* () {
        yield* pieces;
      })(),
    [...STOPS, ...STOPS_SYNC],
    true,
  ],
  [
    'an async iterator',
    (pieces) =>
      (async function* () {
        yield* pieces;
      })(),
    STOPS,
    true,
  ],
  ['a stream of objects', (pieces) => Readable.from(arrays(pieces)), STOPS, true],
  ['a Node stream', (pieces) => Readable.from(arrays(pieces), { objectMode: false }), STOPS, true],
  ['a web stream', (pieces) => ReadableStream.from(arrays(pieces)), STOPS, true],
];

it.each(KINDS)('leaves %s just after the last line delivered', async (_, make, stops, keepOpen) => {
  await forAllSeedsAsync(400, async (random) => {
    const input = B.pack(randomBytes(random, random(14), [0x61, 0x62, 0x0a, 0x0d]));
    const cuts = [{}, { newline: 'any' }, { newline: 'lf' }, { delimiter: B.ascii('aab') }];
    const options = { ...cuts[random(4)], keepEnds: random(2) === 1, keepOpen };
    const lines = [...IO.linesSync(input, { ...options, keepEnds: true })];
    const count = random(lines.length + 1);

    const source = make(randomChunks(input, random));
    await stops[random(stops.length)](source, count, options);
    expect(text(await new IO.Reader(source).readAll())).toBe(text(B.concat(lines.slice(count))));
  });
});

it.each([
  ['H: 1\r\n\r\nbody', 2, 'body'],
  ['\xef\xbb¦\xbfa\nb', 1, 'b'],
  ['\xff\xfea\0\n¦\0\x3d\xd8\x3b\xde\n\0\xe9\0\x3d', 1, '\x3d\xd8\x3b\xde\n\0\xe9\0\x3d'],
  ['\xff\xfea\0\n\0b¦\0\n\0c\0\0\xdcd\0', 2, 'c\0\0\xdcd\0'],
])('leaves a reader of %j after line %i', (input, count, rest) => {
  const reader = new IO.ReaderSync(chunks(input));
  for (const line of IO.linesSync(reader)) if (line && --count === 0) break;
  const { position } = reader;
  expect([position + rest.length, text(reader.readAll())]).toEqual([
    input.replace('¦', '').length,
    rest,
  ]);
});

it('does not consume a line or an input that caused an error', () => {
  const reader = new IO.ReaderSync(chunks('a\nto¦o long\n\xff\n'));
  expect(() => [...IO.linesSync(reader, { maxLineLength: 3 })]).toThrow('Line 2');
  expect(() => [...IO.textLinesSync(reader)]).toThrow('Line 2');
  expect(text(reader.readAll())).toBe('\xff\n');

  const wide = new IO.ReaderSync(B.hex('fffe000061000000'));
  expect(() => [...IO.linesSync(wide)]).toThrow('UTF-32');
  expect(wide.readAll()).toHaveLength(8);
});

describe('keepOpen', () => {
  it('pushes unused bytes back into a Node stream, and leaves no listeners', async () => {
    const stream = new PassThrough().end('head\nbody');
    await delay(5);
    const reader = new IO.Reader(stream, { keepOpen: true });
    await reader.readLine();
    await delay(5);
    await reader.close();
    expect(['readable', 'error'].map((event) => stream.listenerCount(event))).toEqual([0, 0]);
    expect(String(await collect(stream))).toBe('body');
  });

  it('loses nothing to a read that was waiting', async () => {
    let open;
    const gate = new Promise((resolve) => (open = resolve));
    async function* gated() {
      yield Buffer.from('a\nb');
      await gate;
      yield Buffer.from('c\n');
    }
    const sources = [
      gated(),
      Readable.from(gated()),
      ReadableStream.from(gated()),
      new IO.Reader(gated()),
    ];
    for (const source of sources) {
      const options = { keepOpen: true, signal: AbortSignal.timeout(20) };
      await expect(collect(IO.lines(source, options))).rejects.toThrow('timeout');
    }
    const rest = sources.map((source) => collect(IO.textLines(source)));
    open();
    expect(await Promise.all(rest)).toEqual(Array(4).fill(['bc']));
  });

  it('lets a later consumer close the source', async () => {
    let isClosed = false;
    const source = (function* () {
      try {
        yield B.ascii('a\nb\nc\n');
      } finally {
        isClosed = true;
      }
    })();
    const [first] = IO.textLinesSync(source, { keepOpen: true });
    expect(isClosed).toBe(false);
    const [second] = IO.textLinesSync(source);
    expect([first, second, isClosed]).toEqual(['a', 'b', true]);
  });

  it('always applies to a descriptor, and has no effect on a file', async () => {
    fs.writeFileSync(scratch('lines'), 'a\nb\nc\n');
    const fd = fs.openSync(scratch('lines'));
    const firstLines = async (source, options) => {
      const [first] = IO.textLinesSync(source, options);
      const lines = IO.textLines(source, options);
      const { value: second } = await lines.next();
      await lines.return();
      return [first, second, ...IO.textLinesSync(source)].join('');
    };
    expect(await firstLines(descriptor(fd))).toBe('abc');
    expect(await firstLines(file(scratch('lines')), { keepOpen: true })).toBe('aaabc');
    fs.closeSync(fd);
  });
});
