import * as B from '@bytestring/bytes-core';
import { checkReading, scratchFolder } from '@bytestring/test-kit';
import { writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { PassThrough } from 'node:stream';
import { text as consume } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip, gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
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

it('rejects a failed response, whose body can still be read', async () => {
  const response = new Response('Not found', { status: 404 });
  expect(() => IO.lines(response)).toThrow('status 404');
  expect(await linesOf(response.body)).toEqual(['Not found']);
});

it('rejects a Node stream that has been read, in whole or in part', async () => {
  const [whole, part] = [0, 1].map(() => new PassThrough().end('a\nb\n'));
  await consume(whole);
  part.read(2);
  for (const stream of [whole, part]) expect(() => IO.lines(stream)).toThrow('already been read');
  expect(await linesOf(part.iterator())).toEqual(['b']);
});

it('lets a timer stop the reading of a source that never waits', async () => {
  const chunk = Buffer.from(numbers);
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(chunk) });
  const reading = IO.forEachLine(endless, () => undefined, { signal: AbortSignal.timeout(20) });
  await expect(reading).rejects.toMatchObject({ name: 'TimeoutError' });
});
