import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { checkWriting, forAllSeedsAsync, randomBytes, randomChunks } from '@bytestring/test-kit';
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { connect, createServer } from 'node:net';
import { PassThrough, Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { linesSync, Reader, Writer, WriterSync } from '../index.js';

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

  it('handles misbehaving sinks', () =>
    checkWriting(async (target, lines) => {
      const writer = new Class(target);
      try {
        for (const line of lines) {
          await writer.writeLine(B.ascii(line));
          await writer.flush();
        }
      } finally {
        await writer.close();
      }
    }, Class === WriterSync));

  it('writes lines that are adjacent in memory like any others', async () => {
    await forAllSeedsAsync(200, async (random) => {
      const input = B.pack(randomBytes(random, 80, [0x61, 0x62, 0x0a, 0x0d, 0x0a]));
      const [newline, end] = [
        ['lf', '\n'],
        ['crlf', '\r\n'],
      ][random(2)];
      let [sent, expected] = ['', ''];
      const writeSync = (bytes) => ((sent += B.from(bytes)), bytes.length);
      const writer = new Class({ writeSync }, { bufferSize: random(60), newline });
      for (const line of linesSync(input, { newline: 'any' })) {
        const call = ['write', 'flush', 'writeLine', 'writeLine', 'writeLine'][random(5)];
        await writer[call](line);
        expected += { write: line, flush: '', writeLine: line + end }[call];
      }
      await writer.close();
      expect(sent).toBe(expected);
    });
  });

  it('never sends a line without its end', async () => {
    const sent = [];
    const writeSync = (bytes) => (sent.push(String(B.from(bytes))), bytes.length);
    const writer = new Class({ writeSync }, { bufferSize: 6 });
    for (const line of ['ab', 'cde', 'a long one']) await writer.writeLine(B.ascii(line));
    expect(sent).toEqual(['ab\n', 'cde\n', 'a long one\n']);
  });

  async function written(...outputs) {
    const sent = [];
    const writer = new Class({ writeSync: (bytes) => (sent.push(B.from(bytes)), bytes.length) });
    for (const output of outputs) await writer.write(output);
    await writer.close();
    return String(B.concat(sent));
  }

  it('takes text as UTF-8, even with a surrogate pair split between two strings', async () => {
    const held = { toByteString: () => B.ascii('held') };
    const buffer = Uint8Array.of(0x21).buffer;
    expect(await written('é', ['a\ud83d', '', '\ude3b', B.ascii('b')], held, buffer)).toBe(
      'éa😻bheld!',
    );
  });

  it.each([['a\ud83d'], [['a', '\ud83d']], [['a\ud83d', B.ascii('b')]], [['a', '\ude3b']]])(
    'rejects the lone surrogate of %j',
    (output) => expect(written(output)).rejects.toMatchObject({ code: 'UNENCODABLE', offset: 1 }),
  );

  it('lists the accepted types in its error', async () => {
    await expect(written(42)).rejects.toThrow(/^write: expected a string, bytes, .* got 42/);
    await expect(written([42])).rejects.toThrow('a Uint8Array or a string');
  });
});

it('rejects a stream whose encoding is not UTF-8', async () => {
  const stream = new PassThrough({ encoding: 'latin1' }).end(Buffer.of(0xe9));
  await expect(new Writer(new PassThrough()).write(stream)).rejects.toThrow('set no encoding');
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

it.each([
  ['a write', Buffer.alloc(100_000)],
  ['a wait for the source', Buffer.alloc(1)],
])('rejects %s when the stream is destroyed, and closes the source', async (_, chunk) => {
  const [source, target] = [new PassThrough(), new Writable({ write() {} })];
  source.write(chunk);
  const written = new Writer(target).write(source);
  await delay(5);
  target.destroy();
  await expect(written).rejects.toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' });
  expect(source.destroyed).toBe(true);
});

it.runIf(process.platform === 'linux').each([true, false])(
  'reports a failed sync',
  async (emitClose) => {
    const writer = new Writer(createWriteStream('/dev/null', { flush: true, emitClose }));
    await writer.write(B.ascii('a'));
    await expect(writer.close()).rejects.toMatchObject({ code: 'EINVAL' });
  },
);

it('closes a stream whose other side nobody has read', async () => {
  const stream = new PassThrough();
  const writer = new Writer(stream);
  await writer.write(B.ascii('a'));
  await writer.close();
  expect(String(stream.read())).toBe('a');
});

it('closes a socket whose peer ended first', async () => {
  const server = createServer((socket) => socket.once('data', (data) => socket.end(data)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  for (const pause of [0, 20]) {
    const socket = connect(server.address().port, '127.0.0.1');
    const writer = new Writer(socket);
    await writer.write(B.ascii('hi'));
    await writer.flush();
    expect(String(await new Reader(socket).readAll())).toBe('hi');
    if (pause) await delay(pause);
    await writer.close();
  }
  server.close();
});
