import * as B from '@bytestring/bytes-core';
import { checkReading, forAllSeedsAsync, randomChunks, scratchFolder } from '@bytestring/test-kit';
import { writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { PassThrough } from 'node:stream';
import { text as consume } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { createGunzip, gzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { collect } from '../../test/collect.js';
import * as IO from '../index.js';
import { file, toNodeStream } from '../node/index.js';

const scratch = scratchFolder();
const linesOf = (source, options) => collect(IO.textLines(source, options));
const numbers = Array.from({ length: 20_000 }, (_, i) => `${i}\n`).join('');

it('reads a Blob, a File, a Response, and ArrayBuffers', async () => {
  writeFileSync(scratch('lines'), 'a\nb');
  const handle = await open(scratch('lines'));
  const buffer = Uint8Array.of(0x61, 0x0a, 0x62).buffer;
  const blob = new Blob(['a', '\nb']);
  const sources = [
    blob,
    blob,
    new File(['a\nb'], 'x'),
    new Response('a\nb'),
    buffer,
    [buffer],
    handle.readableWebStream(),
  ];
  for (const source of sources) expect(await linesOf(source)).toEqual(['a', 'b']);
  await handle.close();
  expect([await linesOf(new Response(null)), [...IO.textLinesSync(buffer)]]).toEqual([
    [],
    ['a', 'b'],
  ]);
  expect(() => IO.linesSync(blob)).toThrow('without "Sync"');
});

it('rejects a body that has been read, unless it was kept open', async () => {
  const response = new Response('a\nb');
  for await (const line of IO.lines(response, { keepOpen: true })) if (line) break;
  expect(await linesOf(response)).toEqual(['b']);
  expect(() => IO.lines(response)).toThrow('a body that has not been read');
});

it.each([
  ['toNodeStream', toNodeStream],
  ['toWebStream', IO.toWebStream],
  ['decompressed', IO.decompressed],
])('%s handles misbehaving sources', (_, convert) =>
  checkReading((source, see, options) => IO.forEachLine(convert(source, options), see), false),
);

it('works with pipeline, which may change its chunks', async () => {
  writeFileSync(scratch('packed'), gzipSync(numbers));
  expect(await pipeline(toNodeStream(file(scratch('packed'))), createGunzip(), consume)).toBe(
    numbers,
  );
  const bytes = B.replicate(9, 1);
  for (const convert of [toNodeStream, IO.toWebStream])
    for await (const chunk of convert(bytes)) chunk.fill(0);
  expect(B.count(bytes, 1)).toBe(9);
});

describe.each(['zlib', 'JavaScript'])('decompressed, by %s', (engine) => {
  afterEach(() => vi.restoreAllMocks());
  const decompressed = (source) => {
    if (engine !== 'zlib') vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    return IO.decompressed(source);
  };
  const contentOf = async (source) => String(B.concat(await collect(decompressed(source))));

  it('reads all concatenated members, in any chunks, and passes other bytes through', async () => {
    await forAllSeedsAsync(60, async (random) => {
      const texts = Array.from({ length: 1 + random(3) }, () => numbers.slice(0, random(300)));
      const padding = () => Buffer.alloc(random(3));
      const packed = B.from(Buffer.concat(texts.flatMap((each) => [gzipSync(each), padding()])));
      expect(await contentOf(randomChunks(packed, random))).toBe(texts.join(''));
    });
    for (const plain of ['', '\x1f', '\x1fa', numbers])
      expect(await contentOf(B.ascii(plain))).toBe(plain);
  });

  it('rejects damaged data', async () => {
    const packed = gzipSync(numbers);
    packed[packed.length - 5] ^= 1;
    await expect(contentOf(packed)).rejects.toMatchObject({ code: 'INVALID_ENCODING' });
  });

  it('closes its source when it is stopped, even in a wait', async () => {
    const stream = new PassThrough();
    stream.write(gzipSync(numbers).subarray(0, 15));
    const lines = IO.lines(decompressed(stream));
    const waiting = lines.next();
    await delay(10);
    await lines.return();
    expect([(await waiting).done, stream.destroyed]).toEqual([true, true]);
  });
});

it('delivers the lines of truncated gzip before the error, and can read a file again', async () => {
  const packed = gzipSync(numbers).subarray(0, -8);
  const source = IO.decompressed(packed);
  for (let pass = 0; pass < 2; pass++) {
    let count = 0;
    await expect(IO.forEachLine(source, () => count++)).rejects.toMatchObject({
      code: 'UNEXPECTED_END',
      offset: packed.length,
    });
    expect(count).toBe(20_000);
  }
});

it('delivers a whole member before unexpected bytes or a bad checksum, and skips its name', async () => {
  const packed = gzipSync(numbers);
  const flagged = [packed.subarray(0, 3), Buffer.of(0x1c), packed.subarray(4, 10)];
  const named = Buffer.concat([
    ...flagged,
    Buffer.from('\x01\0xname\0note\0'),
    packed.subarray(10),
  ]);
  for (const [bad, problem] of [
    [[named, Buffer.from('junk')], `offset ${named.length} is not gzip`],
    [[packed.subarray(0, -8), Buffer.alloc(8)], 'does not match'],
    [[packed, packed.subarray(0, 5)], 'cut short'],
    [[packed, packed.subarray(0, 10)], 'cut short'],
    [[packed, packed.subarray(0, 11)], 'cut short'],
  ]) {
    let count = 0;
    await expect(
      IO.forEachLine(IO.decompressed(Buffer.concat(bad)), () => count++),
    ).rejects.toThrow(problem);
    expect(count).toBe(20_000);
  }
});

it('inflates only as fast as it is read', async () => {
  let taken = 0;
  const member = gzipSync(Buffer.alloc(1e7));
  function* endless() {
    for (;;) yield (taken++, member);
  }
  const chunks = IO.decompressed(endless())[Symbol.asyncIterator]();
  await chunks.next();
  await delay(100);
  await chunks.return();
  expect(taken).toBe(1);
});
