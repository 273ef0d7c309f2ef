import * as B from '@bytestring/bytes-core';
import { forAllSeedsAsync, randomChunks } from '@bytestring/test-kit';
import { PassThrough } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import * as zlib from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { decompressed, lines } from '../index.js';

const numbers = Array.from({ length: 20_000 }, (_, i) => `${i}\n`).join('');
const hasZlib = Boolean(process.getBuiltinModule?.('node:zlib'));
const hasZstd = hasZlib && 'zstdCompressSync' in zlib;

async function outcomeOf(source) {
  const chunks = [];
  let error;
  try {
    for await (const chunk of decompressed(source)) chunks.push(chunk);
  } catch (thrown) {
    error = thrown;
  }
  return { text: B.toStringLossy(B.concat(chunks)), code: error?.code, message: error?.message };
}

afterEach(() => vi.restoreAllMocks());

describe
  .runIf(hasZlib)
  .each([['gzip', zlib.gzipSync], ...(hasZstd ? [['zstd', zlib.zstdCompressSync]] : [])])(
  '%s',
  (format, pack) => {
    it('is read with all its members, in any chunks', () =>
      forAllSeedsAsync(60, async (random) => {
        const texts = Array.from({ length: 1 + random(3) }, () => numbers.slice(0, random(300)));
        const padding = Buffer.alloc(format === 'gzip' ? random(3) : 0);
        const packed = B.from(Buffer.concat([...texts.map((each) => pack(each)), padding]));
        expect(await outcomeOf(randomChunks(packed, random))).toEqual({ text: texts.join('') });
      }));

    it('is never taken for whole if it is cut, and yields only its own content', async () => {
      const text = 'a line\nand another\n';
      const packed = pack(text);
      for (let length = 4; length < packed.length; length++) {
        const outcome = await outcomeOf(Buffer.concat([packed, packed.subarray(0, length)]));
        expect([outcome.code, (text + text).startsWith(outcome.text)]).toEqual([
          'UNEXPECTED_END',
          true,
        ]);
      }
    });

    it.each([
      ['text', Buffer.from('some more text')],
      ['a member after zero padding', Buffer.concat([Buffer.alloc(512), pack('b')])],
    ])('must not be followed by %s', (_, rest) =>
      forAllSeedsAsync(10, async (random) => {
        const packed = B.from(Buffer.concat([pack('a'), rest]));
        expect((await outcomeOf(randomChunks(packed, random))).code).toBe('INVALID_ENCODING');
      }),
    );

    it('is decoded only as fast as it is read', async () => {
      let taken = 0;
      const member = pack(Buffer.alloc(1e7));
      function* endless() {
        for (;;) yield (taken++, member);
      }
      const chunks = decompressed(endless())[Symbol.asyncIterator]();
      await chunks.next();
      await delay(100);
      await chunks.return();
      expect(taken).toBe(1);
    });
  },
);

describe.each(['zlib', 'DecompressionStream'])('gzip by %s', (engine) => {
  const choose = () =>
    engine === 'zlib' ||
    !hasZlib ||
    vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  const packed = zlib.gzipSync(numbers);

  it('is read, and other input passes through', async () => {
    choose();
    expect(await outcomeOf(packed)).toEqual({ text: numbers });
    for (const text of ['', '\x1f', '\x1fa', 'PK', 'BZh9 is a code', numbers])
      expect(await outcomeOf(B.chunksOf(B.ascii(text), 3))).toEqual({ text });
  });

  it('is an error if it is damaged or cut', async () => {
    choose();
    const damaged = Buffer.concat([packed.subarray(0, -8), Buffer.alloc(8), Buffer.alloc(1e5)]);
    expect((await outcomeOf(damaged)).code).toBe('INVALID_ENCODING');
    expect((await outcomeOf(packed.subarray(0, -8))).message).toBe(
      `The gzip data is cut short at offset ${packed.length - 8}.`,
    );
  });

  it('closes its source when it is stopped, even in a wait', async () => {
    choose();
    const stream = new PassThrough();
    stream.write(packed.subarray(0, 15));
    const reading = lines(decompressed(stream));
    const waiting = reading.next();
    await delay(10);
    await reading.return();
    expect([(await waiting).done, stream.destroyed]).toEqual([true, true]);
  });
});

it.runIf(hasZlib)('yields all the content before a cut, on every pass', async () => {
  const source = decompressed(zlib.gzipSync(numbers).subarray(0, -8));
  for (let pass = 0; pass < 2; pass++)
    expect(await outcomeOf(source)).toMatchObject({ text: numbers, code: 'UNEXPECTED_END' });
});

it.each([
  ['bzip2', '425a6839314159265359'],
  ['xz', 'fd377a585a000004'],
  ['zip', '504b03041400'],
  ...(hasZstd ? [] : [['zstd', '28b52ffd200109000021']]),
])('refuses %s by name', async (name, hex) => {
  expect(await outcomeOf(B.chunksOf(B.hex(hex), 1))).toEqual({
    text: '',
    code: 'UNSUPPORTED_ENCODING',
    message: expect.stringContaining(`is ${name} data`),
  });
});

it('does not wait for more of a stream whose first line is plain', async () => {
  const stream = new PassThrough();
  stream.write('P\n');
  const reading = lines(decompressed(stream));
  expect(String((await reading.next()).value)).toBe('P');
  await reading.return();
});
