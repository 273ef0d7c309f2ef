import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { forAllSeedsAsync, randomBytes, randomChunks } from '@bytestring/test-kit';
import { Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { Writer, WriterSync } from '../index.js';

describe.each([
  ['Writer', Writer],
  ['WriterSync', WriterSync],
])('%s', (_, Class) => {
  it('finishes short writes, keeps the order, and never changes what it sent', async () => {
    await forAllSeedsAsync(200, async (random) => {
      const sent = [];
      const writeSync = (bytes) => sent[sent.push(bytes.subarray(0, 1 + random(9))) - 1].length;
      const writer = new Class({ writeSync }, { bufferSize: random(20), newline: 'crlf' });
      const lines = Array.from({ length: random(6) }, () =>
        B.pack(randomBytes(random, random(30))),
      );
      const forms = [
        (line) => line,
        (line) => line.toUint8Array(),
        (line) => randomChunks(line, random),
        L.fromStrict,
      ];
      await Promise.all([
        ...lines.map((line) => writer.writeLine(forms[random(4)](line))),
        writer.close(),
      ]);
      expect(B.from(Buffer.concat(sent))).toEqual(B.join([...lines, B.empty], B.ascii('\r\n')));
      await expect(async () => writer.write(B.empty)).rejects.toMatchObject({ code: 'CLOSED' });
    });
  });

  it('keeps failing after a failure, and still closes its sink', async () => {
    let closed = false;
    const writer = new Class({ writeSync: () => 0, closeSync: () => (closed = true) });
    await writer.write(B.ascii('a'));
    for (const call of ['flush', 'writeLine', 'close'])
      await expect(async () => writer[call]()).rejects.toThrow('taking 0 of 1');
    expect(closed).toBe(true);
  });

  it('refuses a string', async () => {
    await expect(async () => new Class({ writeSync: () => 1 }).write('text')).rejects.toThrow(
      'for text, utf8',
    );
  });
});

it('honours backpressure', async () => {
  let [total, mostQueued] = [0, 0];
  const stream = new Writable({
    write(chunk, _, done) {
      total += chunk.length;
      mostQueued = Math.max(mostQueued, this.writableLength);
      delay(1).then(done);
    },
  });
  const writer = new Writer(stream);
  await writer.write(L.replicate(2e6, 1));
  await writer.close();
  expect([total, mostQueued, stream.writableFinished]).toEqual([2e6, 65_536, true]);
});

it('lets a stream change what it is given', async () => {
  const bytes = B.replicate(70_000, 1);
  await new Writer(new Writable({ write: (chunk, _, done) => done(void chunk.fill(0)) })).write(
    bytes,
  );
  expect(B.count(bytes, 1)).toBe(70_000);
});

it("reports a stream's error", async () => {
  const writer = new Writer(
    new Writable({ write: (_chunk, _encoding, done) => done(new Error('full')) }),
  );
  await writer.write(B.ascii('a'));
  await expect(writer.close()).rejects.toThrow('full');
});
