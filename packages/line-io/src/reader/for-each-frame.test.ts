import * as B from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import { forAllSeedsAsync, randomBytes, randomChunks } from '@bytestring/test-kit';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { collect } from '../../test/collect.js';
import { forEachFrame, forEachFrameSync, lines, Reader, ReaderSync } from '../index.js';

const PARSERS = [
  (cursor) => cursor.uint24BE(),
  (cursor) => void cursor.zigzag(),
  (cursor) => cursor.stringUtf8(cursor.word8() & 3),
  (cursor) => cursor.until('\x01\x02').length,
  (cursor) => [cursor.word8(), cursor.remaining],
  (cursor) => [cursor.word8(), cursor.tryWord16BE(), cursor.done],
  (cursor) => cursor.counted(() => [cursor.remaining, cursor.tryWord16BE(), cursor.done]),
  (cursor) => cursor.within(1 + (cursor.word8() & 1), () => cursor.word16BE()),
];

/** Returns the frames, followed by the code of the error if there is one. */
async function outcome(read) {
  const frames = [];
  try {
    expect(await read((frame) => frames.push(frame))).toBe(frames.length);
  } catch (error) {
    frames.push(error.code ?? error);
  }
  return frames;
}

const byte = (cursor) => cursor.word8();

describe.each([
  ['forEachFrame', forEachFrame],
  ['forEachFrameSync', async (...args) => forEachFrameSync(...args)],
])('%s', (_, each) => {
  it('gives the frames of one cursor over the whole input, under any chunking', () =>
    forAllSeedsAsync(400, async (random) => {
      const bytes = Uint8Array.from(randomBytes(random, random(30), [0, 1, 2, 2, 0xff]));
      const parse = PARSERS[random(PARSERS.length)];
      const want = await outcome((fn) => {
        let count = 0;
        for (const cursor = new Cursor(bytes); !cursor.done; count++) fn(parse(cursor));
        return count;
      });
      expect(await outcome((fn) => each(randomChunks(bytes, random), parse, fn))).toEqual(want);
    }));

  it('counts the offset in an error from the start of the input', async () => {
    const name = (cursor) => cursor.counted(() => cursor.stringUtf8(2));
    const error = (digits) =>
      each(B.chunksOf(B.hex(`026869${digits}`), 2), name, () => 0).catch((e) => e);
    expect(await error('0268ff')).toMatchObject({ code: 'INVALID_ENCODING', offset: 5 });
    expect(await error('016869')).toMatchObject({ code: 'UNEXPECTED_END', offset: 4 });
    expect(await error('0268')).toMatchObject({ code: 'UNEXPECTED_END', offset: 3 });
  });

  it('refuses a frame past the limit before it arrives', async () => {
    function* source() {
      yield B.hex('0100ff01');
      expect.unreachable();
    }
    const read = (fn) => each(source(), (cursor) => cursor.countedBytes().length, fn, { limit: 9 });
    expect(await outcome(read)).toEqual([1, 'LIMIT_EXCEEDED']);
  });

  it('parses a long frame of many fields in linear time', async () => {
    let reads = 0;
    const size = 4_000_000;
    const parse = (cursor) => {
      for (let left = size; left > 0; left -= 100, reads++) cursor.skip(100);
    };
    expect(await each(B.chunksOf(B.replicate(size, 0), 4096), parse, () => 0)).toBe(1);
    expect(reads).toBeLessThan(size / 10);
  });

  it('keeps its frames when the source refills one array', async () => {
    function* refilled() {
      const array = Buffer.alloc(11);
      for (const letter of 'abc') yield array.fill(letter);
    }
    const frames = await outcome((fn) => each(refilled(), (cursor) => cursor.bytes(3), fn));
    expect(frames.join('')).toBe([...'abc'].map((letter) => letter.repeat(11)).join(''));
  });

  it('stops at a signal, and leaves a reader just after the last frame', async () => {
    const reader = new ReaderSync(B.utf8('abcd'));
    const controller = new AbortController();
    const stop = (frame) => frame === 0x62 && controller.abort('stop');
    await expect(each(reader, byte, stop, { signal: controller.signal })).rejects.toBe('stop');
    expect(String(reader.readAll())).toBe('cd');
  });

  it('rejects what it cannot use', async () => {
    const one = B.hex('00');
    await expect(
      each(
        one,
        () => 1,
        () => 0,
      ),
    ).rejects.toThrow('read no bytes');
    await expect(
      each(
        one,
        async () => 1,
        () => 0,
      ),
    ).rejects.toThrow('does not await');
    await expect(each(one, byte, undefined)).rejects.toThrow('a function');
    await expect(each(one, byte, () => 0, { limt: 1 })).rejects.toThrow('"limit"');
  });
});

it('awaits a promise before the next frame, and closes the source if it rejects', async () => {
  const source = new PassThrough();
  source.write(Buffer.of(1, 2, 3));
  const events = [];
  const slowly = async (frame) => {
    events.push(frame);
    await setImmediate();
    events.push(-frame);
    if (frame === 2) throw new Error('enough');
  };
  await expect(forEachFrame(source, byte, slowly)).rejects.toThrow('enough');
  expect([events, source.destroyed]).toEqual([[1, -1, 2, -2], true]);
  expect(() => forEachFrameSync(B.empty, byte, slowly)).toThrow('see forEachFrame');
});

describe('streamExact', () => {
  it('gives exactly that many bytes, under any chunking', () =>
    forAllSeedsAsync(100, async (random) => {
      const bytes = B.pack(randomBytes(random, random(40), [0x61, 0x62]));
      const count = random(bytes.length + 1);
      const want = B.splitAt(bytes, count).map(String);
      const sync = new ReaderSync(randomChunks(bytes, random));
      expect([B.concat(sync.streamExact(count)), sync.readAll()].map(String)).toEqual(want);
      const reader = new Reader(Readable.from(randomChunks(bytes, random)));
      const part = B.concat(await collect(reader.streamExact(count)));
      expect([part, await reader.readAll()].map(String)).toEqual(want);
    }));

  it('does not wait for what follows, and throws if the input ends first', async () => {
    const source = new PassThrough();
    source.write('abcd');
    const reader = new Reader(source);
    expect((await collect(reader.streamExact(4))).join('')).toBe('abcd');
    source.end('ef');
    await expect(collect(reader.streamExact(3))).rejects.toMatchObject({
      code: 'UNEXPECTED_END',
      offset: 4,
    });
    expect(() => reader.streamExact(Infinity)).toThrow('a finite count');
  });

  it('resumes after the last line that was read from it', async () => {
    const reader = new Reader(B.utf8('a\nb\r\nnext'));
    const body = reader.streamExact(4);
    for await (const line of lines(body, { newline: 'any' })) if (String(line) === 'a') break;
    expect(String(await reader.readAll())).toBe('b\r\nnext');

    const other = new Reader(B.utf8('a\r\nnext'));
    for await (const line of lines(other.streamExact(2), { newline: 'any' })) if (line) break;
    expect(String(await other.readAll())).toBe('\nnext');
  });
});
