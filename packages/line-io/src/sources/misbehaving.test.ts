import * as B from '@bytestring/bytes-core';
import { checkReading, misbehavingSources, MISHAP, scratchFolder } from '@bytestring/test-kit';
import { getEventListeners, once } from 'node:events';
import * as fs from 'node:fs';
import { createServer, request } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { createGunzip, gzipSync } from 'node:zlib';
import { describe, expect, it, vi } from 'vitest';
import { collect, stalling } from '../../test/collect.js';
import * as IO from '../index.js';
import { appendFile, writeFile } from '../node/index.js';

const scratch = scratchFolder();

const iterate = async (read, source, see, options) => {
  for await (const line of read(source, options)) see(line);
};
const READINGS = {
  forEachLine: (read, source, see, options) => read(source, see, options),
  lines: iterate,
  textLines: iterate,
  lineBatches: (read, source, see, options) =>
    iterate(read, source, (batch) => batch.forEach(see), options),
  async Reader(Reader, source, see, options) {
    const reader = new Reader(source, options);
    try {
      for (let line; (line = await reader.readLine());) see(line);
    } finally {
      await (async () => reader.close())().catch(() => undefined);
    }
  },
};

for (const suffix of ['', 'Sync']) {
  it.each(Object.keys(READINGS))(`%s${suffix} handles misbehaving sources`, (name) =>
    checkReading((...args) => READINGS[name](IO[name + suffix], ...args), suffix === 'Sync'),
  );
}

it.each([
  ['writeFile', (source, signal) => writeFile(scratch('out'), source, { signal })],
  [
    'an atomic one',
    (source, signal) => writeFile(scratch('out'), source, { signal, atomic: true }),
  ],
  ['appendFile', (source, signal) => signal ?? appendFile(scratch('out'), source)],
  ['Writer', (source, signal) => signal ?? new IO.Writer(new PassThrough()).write(source)],
])('%s handles misbehaving sources', async (_, write) => {
  for (const { name, mishap, subject, isReleased } of misbehavingSources([Buffer.from('a')])) {
    const written = write(subject, mishap === 'stall' ? AbortSignal.timeout(5) : undefined);
    // These functions take no signal.
    if (written instanceof AbortSignal) continue;
    const [{ status }] = await Promise.allSettled([written]);
    expect(status, name).toBe(mishap === 'end' ? 'fulfilled' : 'rejected');
    await vi.waitFor(() => expect(isReleased(), name).toBe(true), { interval: 1 });
    expect(fs.readdirSync(scratch()), name).toEqual(['out']);
  }
});

it('delivers the lines of a truncated gzip file to a slow consumer, and then the error', async () => {
  const packed = gzipSync(Array.from({ length: 20_000 }, (_, i) => `line ${i}\n`).join(''));
  const gunzip = createGunzip();
  gunzip.write(packed.subarray(0, -8), () => gunzip.end());
  let count = 0;
  await expect(
    IO.forEachLine(gunzip, () => (++count % 1000 === 0 ? delay(2) : undefined)),
  ).rejects.toMatchObject({ code: 'Z_BUF_ERROR' });
  expect(count).toBe(20_000);
});

describe.each(['lineStream', 'textLineStream'])('%s', (name) => {
  async function drain(source, options) {
    const seen = [];
    const stream = ReadableStream.from(source).pipeThrough(IO[name](options));
    try {
      for await (const line of stream) seen.push(await delay(1, String(line)));
    } catch (error) {
      seen.push(error.code ?? error);
    }
    return seen;
  }

  it('delivers the lines before an error', async () => {
    function* failing() {
      yield* [Buffer.from('a\nb\nc\n'), Buffer.from('d\ne\ncut')];
      throw MISHAP;
    }
    expect(await drain(failing())).toEqual([...'abcde', MISHAP]);
    expect(await drain([Buffer.from('a\nb\nc\nlong\n')], { maxLineLength: 2 })).toEqual([
      ...'abc',
      'LINE_TOO_LONG',
    ]);
  });

  it('passes a cancellation on', async () => {
    const cancel = vi.fn();
    const source = new ReadableStream({ pull: (to) => to.enqueue(Buffer.from('a\n')), cancel });
    const transform = IO[name]();
    expect(transform).toBeInstanceOf(TransformStream);
    for await (const line of source.pipeThrough(transform)) if (line) break;
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled());
  });
});

it('ends a waiting call on return, without a partial line', async () => {
  const web = new ReadableStream({ start: (to) => to.enqueue(Buffer.from('cut')) });
  const node = new PassThrough();
  node.write('cut');
  for (const source of [stalling('cut'), web, node, new IO.Reader(stalling('cut'))]) {
    const lines = IO.lines(source);
    const waiting = lines.next();
    await delay(5);
    await lines.return();
    expect(await waiting).toEqual({ done: true, value: undefined });
  }
});

it('reads a stream that has already ended', async () => {
  const [ended, destroyed] = [Readable.from([]).resume(), new PassThrough().destroy()];
  await delay(5);
  expect(await collect(IO.lines(ended))).toEqual([]);
  await expect(collect(IO.lines(destroyed))).rejects.toThrow('Premature close');
});

it('leaves the response usable after an early stop on a request', async () => {
  const server = createServer((incoming, response) => {
    IO.forEachLine(incoming, () => {}, { maxLineLength: 1000 }).catch(async () => {
      await delay(20);
      response.writeHead(413).end('too long');
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const outgoing = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
  const [[response]] = await Promise.all([
    once(outgoing, 'response'),
    once(outgoing.end(Buffer.alloc(20e6)), 'finish'),
  ]);
  expect([response.statusCode, ...(await collect(IO.textLines(response)))]).toEqual([
    413,
    'too long',
  ]);
  server.close();
});

it('needs one listener for any number of waiting calls', async () => {
  const warned = vi.fn();
  process.on('warning', warned);
  const { signal } = new AbortController();
  const stream = new PassThrough();
  const reader = new IO.Reader(stream, { signal });
  const reads = Array.from({ length: 50 }, () => reader.read(1, { signal }));
  await delay(5);
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  stream.end('x'.repeat(50));
  expect(B.concat(await Promise.all(reads))).toHaveLength(50);
  process.off('warning', warned);
  expect([getEventListeners(signal, 'abort'), warned.mock.calls]).toEqual([[], []]);
});
