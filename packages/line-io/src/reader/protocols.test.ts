import * as B from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import { forAllSeedsAsync, randomBytes, randomChunks } from '@bytestring/test-kit';
import { PassThrough } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { chunks, collect, stalling, text } from '../../test/collect.js';
import { forEachLine, linesSync, Reader, ReaderSync, textLines } from '../index.js';

const PARSERS = [
  (cursor) => cursor.uint24BE(),
  (cursor) => cursor.zigzag(),
  (cursor) => text(cursor.countedBytes()),
  (cursor) => text(cursor.until('\x01\x02')),
  (cursor) => [cursor.word8(), cursor.tryWord16BE(), cursor.done],
  (cursor) => [cursor.word8(), text(cursor.rest())],
  (cursor) => {
    try {
      return cursor.word32BE();
    } catch {
      return cursor.word8();
    }
  },
];

async function outcome(action) {
  try {
    return await action();
  } catch (error) {
    return error.code;
  }
}

/** A count, followed by that many bytes, which are read one by one. */
function fields(cursor) {
  let sum = 0;
  for (let left = cursor.word32BE(); left > 0; left--) sum += cursor.word8();
  return sum;
}
const manyFields = B.append(B.hex('00030000'), B.replicate(0x30000, 1));

describe.each([Reader, ReaderSync])('%o', (Class) => {
  it('returns from readWith what a cursor reads from the whole input', async () => {
    await forAllSeedsAsync(500, async (random) => {
      const input = B.pack(randomBytes(random, random(20), [0, 1, 2, 3, 0x81]));
      const [reader, model] = [new Class(randomChunks(input, random)), new Cursor(input)];
      for (let i = 0; i < 6; i++) {
        const parse = PARSERS[random(PARSERS.length)];
        const { offset } = model;
        const want = await outcome(() => (model.done ? undefined : parse(model)));
        if (want === 'UNEXPECTED_END') model.offset = offset;
        const got = await outcome(() => reader.readWith(parse, { limit: Infinity }));
        expect([got, reader.position]).toEqual([want, model.offset]);
      }
    });
  });

  it('reads a frame of many pieces in linear time', async () => {
    let work = 0;
    const parse = (cursor) => ((work += cursor.remaining), fields(cursor));
    expect(await new Class(B.chunksOf(manyFields, 7)).readWith(parse)).toBe(0x30000);
    expect(work).toBeLessThan(20 * manyFields.length);
  });

  it('returns a complete frame before the failure that follows it', async () => {
    function* failing() {
      yield* B.chunksOf(manyFields, 999);
      throw new Error('broken');
    }
    const reader = new Class(failing());
    expect(await reader.readWith(fields)).toBe(0x30000);
    await expect(async () => reader.readWith(fields)).rejects.toThrow('broken');
  });

  it('reads no more than it needs to parse a short frame or reject a long one', async () => {
    function* exactly(digits) {
      yield* B.chunksOf(B.hex(digits), 1);
      throw new Error('waited');
    }
    expect(await new Class(exactly('000000020506')).readWith(fields)).toBe(11);
    const counted = (cursor) => cursor.bytes(cursor.word32BE());
    expect(await outcome(() => new Class(exactly('04000000')).readWith(counted))).toBe(
      'LIMIT_EXCEEDED',
    );
    const small = new Class(B.hex('0000000161'));
    expect(await outcome(() => small.readWith(counted, { limit: 4 }))).toBe('LIMIT_EXCEEDED');
    expect(text(await small.readWith(counted, { limit: 5 }))).toBe('a');
  });

  it('does not wait when a nested cursor runs out, and rejects a parser that awaits', async () => {
    const reader = new Class(chunks('ab¦cd'));
    const inner = (cursor) => new Cursor(cursor.bytes(1)).word16BE();
    await expect(async () => reader.readWith(inner)).rejects.toThrow('Expected 2 bytes');
    await expect(async () => reader.readWith(async (cursor) => cursor.word8())).rejects.toThrow(
      'await',
    );
    expect(reader.position).toBe(0);
  });

  it('skips', async () => {
    const reader = new Class(chunks('ab¦cd¦ef¦g'));
    expect([await reader.skip(3), text(await reader.read(1))]).toEqual([3, 'd']);
    await expect(async () => reader.skip(9)).rejects.toMatchObject({
      code: 'UNEXPECTED_END',
      offset: 4,
    });
    expect(await new Class(chunks('a¦b')).skip(Infinity)).toBe(2);
  });

  it('streams what readUntil reads', async () => {
    await forAllSeedsAsync(500, async (random) => {
      const input = B.pack(randomBytes(random, random(25), [0x61, 0x62]));
      const delimiter = ['a', 'ab', 'aab', 'abab'][random(4)];
      const [reader, model] = [new Class(randomChunks(input, random)), new ReaderSync(input)];
      for (let want; want !== 'UNEXPECTED_END';) {
        want = (await outcome(() => model.readUntil(delimiter))) ?? 'UNEXPECTED_END';
        expect(
          await outcome(async () => B.concat(await collect(reader.streamUntil(delimiter)))),
        ).toEqual(want);
      }
    });
  });

  it('is positioned after the last line delivered from streamUntil', async () => {
    const reader = new Class(chunks('a\nb--c'));
    for await (const line of textLines(reader.streamUntil('--'))) if (line === 'a') break;
    expect(text(await reader.readAll())).toBe('b--c');
  });

  it('throws for a line without a line end if requireEnd is set', async () => {
    const reader = new Class(chunks('+OK\r\n:12'), { requireEnd: true });
    expect(text(await reader.readLine())).toBe('+OK');
    for (const read of [() => reader.readLine(), () => reader.readLineUpTo(9)])
      await expect(async () => read()).rejects.toMatchObject({ code: 'UNEXPECTED_END', offset: 5 });
    expect([text(await reader.readLine({ requireEnd: false })), await reader.readLine()]).toEqual([
      ':12',
      undefined,
    ]);
  });

  it('applies requireEnd to line functions that read from it', async () => {
    const reader = () => new Class(chunks('a\nb'), { requireEnd: true });
    await expect(collect(textLines(reader()))).rejects.toThrow('inside line 2');
    await expect(forEachLine(reader(), () => {})).rejects.toThrow('inside line 2');
    expect(await collect(textLines(reader(), { requireEnd: false }))).toEqual(['a', 'b']);
  });

  it('reports errors in terms of the delimiter', async () => {
    const reader = new Class(chunks('abcdef;'), { maxLineLength: 3 });
    await expect(async () => reader.readUntil(';')).rejects.toThrow(
      'No ";" was found within 3 bytes',
    );
    await expect(async () => reader.readUntil('é')).rejects.toThrow(
      'readUntil: expected a delimiter',
    );
  });
});

it('finishes a long frame on a source that stays open', async () => {
  const reader = new Reader(stalling(...B.chunksOf(manyFields, 99).map(text)));
  expect(await reader.readWith(fields)).toBe(0x30000);
});

it('streams a part as it arrives', async () => {
  const stream = new PassThrough();
  stream.write('early\r\n-');
  const { value } = await new Reader(stream).streamUntil('\r\n--').next();
  expect(text(value)).toBe('early');
});

it('requires the end of each line, and takes a string for one', async () => {
  const seen = [];
  await expect(
    forEachLine(chunks('a;¦b'), (line) => seen.push(text(line)), {
      delimiter: ';',
      requireEnd: true,
    }),
  ).rejects.toMatchObject({ code: 'UNEXPECTED_END', line: 2, offset: 2 });
  expect(seen).toEqual(['a']);
  expect([
    ...linesSync(chunks('a\r'), { newline: 'any', keepEnds: true, requireEnd: true }),
  ]).toHaveLength(1);
});
