import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { forAllSeedsAsync, randomBytes, randomChunks } from '@bytestring/test-kit';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { PassThrough } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { chunks, stalling, text } from '../../test/collect.js';
import { Reader, ReaderSync, Writer } from '../index.js';

/** Each read on a string: its result, and how much it consumes. */
function model(rest, call, n, newline) {
  const end = { 'lf-or-crlf': /\r?\n|$/, lf: /\n|$/, any: /\r\n?|\n|$/ }[newline].exec(rest);
  const line = rest.slice(0, end.index);
  const whole = line.length + end[0].length;
  const at = rest.indexOf('\r\r');
  switch (call) {
    case 'readLine':
      return line.length > 5 ? ['LINE_TOO_LONG', 0] : [rest ? line : undefined, whole];
    case 'readLineUpTo':
      return line.length > n
        ? [`${line.slice(0, n)} false`, n]
        : [rest ? `${line} true` : undefined, whole];
    case 'readUntil':
      if (at < 0) return [rest ? 'failure' : undefined, 0];
      return at > 5 ? ['failure', 0] : [rest.slice(0, at), at + 2];
    case 'readExact':
      return rest.length < n ? ['UNEXPECTED_END', 0] : [rest.slice(0, n), n];
    case 'isEOF':
      return [rest === '', 0];
    default:
      return [rest.slice(0, n), call === 'read' ? n : 0];
  }
}

const shown = (result) =>
  B.isByteString(result)
    ? text(result)
    : result?.line
      ? `${text(result.line)} ${result.complete}`
      : result;

describe.each([
  ['Reader', Reader],
  ['ReaderSync', ReaderSync],
])('%s', (_, Class) => {
  it('agrees with the model, and discards no byte', async () => {
    await forAllSeedsAsync(600, async (random) => {
      const bytes = B.pack(randomBytes(random, random(40), [0x0d, 0x0a, 0x61, 0x62, 0xff, 0xfe]));
      const reader = new Class(randomChunks(bytes, random), { maxLineLength: 5 });
      let rest = text(bytes);
      for (let step = 0; step < 10; step++) {
        const call = [
          'readLine',
          'readLineUpTo',
          'readUntil',
          'read',
          'readExact',
          'peek',
          'isEOF',
        ][random(7)];
        const n = 1 + random(5);
        reader.newline = ['lf-or-crlf', 'lf', 'any'][random(3)];
        const argument = { readUntil: B.ascii('\r\r'), readLine: undefined, isEOF: undefined };
        const got = await (async () =>
          shown(await reader[call](call in argument ? argument[call] : n)))().catch((error) =>
          call === 'readUntil' ? 'failure' : error.code,
        );
        const [want, consumed] = model(rest, call, n, reader.newline);
        expect(got).toBe(want);
        rest = rest.slice(consumed);
      }
      expect([text(await reader.readAll()), reader.position]).toEqual([rest, bytes.length]);
    });
  });

  it('returns one line for each bounded read', async () => {
    const reader = new Class(B.ascii('foo\nbar\nbaz\n'));
    for (const want of ['foo true', 'bar true', 'baz true', undefined])
      expect(shown(await reader.readLineUpTo(42))).toBe(want);
  });

  it('never returns part of an endless line as whole', async () => {
    const reader = new Class(L.repeat(0x61), { maxLineLength: 1e5 });
    for (let i = 0; i < 2; i++)
      await expect(async () => reader.readLine()).rejects.toMatchObject({ code: 'LINE_TOO_LONG' });
    await expect(async () => reader.readAll({ limit: 1e6 })).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
    });
    expect([shown(await reader.readLineUpTo(2)), reader.position]).toEqual(['aa false', 2]);
  });

  it('supports unread, and rejects reads once closed', async () => {
    const reader = new Class(chunks('ab¦cd'));
    await reader.unread(await reader.readSome());
    expect([reader.position, text(await reader.readAvailable())]).toEqual([0, 'ab']);
    await reader[Class === Reader ? Symbol.asyncDispose : Symbol.dispose]();
    await expect(async () => reader.read(1)).rejects.toMatchObject({ code: 'CLOSED' });
  });

  it('keeps what came before a failure, and does not treat the failure as the end', async () => {
    const reader = new Class(
      (function* () {
        yield B.ascii('cut');
        throw new Error('broken');
      })(),
    );
    for (let i = 0; i < 2; i++)
      await expect(async () => reader.readLine()).rejects.toThrow('broken');
    expect(text(await reader.read(3))).toBe('cut');
  });

  it('reads one long line in small chunks in linear time', async () => {
    expect(await new Class(L.take(L.cycle(B.ascii('abcde')), 1e6)).readLine()).toHaveLength(1e6);
  });
});

it('returns a complete line without waiting for more', async () => {
  const reader = new Reader(stalling('a\nb\r'), { newline: 'any' });
  expect([await reader.readLine(), await reader.readLine()].map(text)).toEqual(['a', 'b']);
  const waiting = reader.readLine();
  await reader.close();
  await expect(waiting).rejects.toMatchObject({ code: 'CLOSED' });
});

it('serves overlapping calls in order, and loses nothing to an aborted one', async () => {
  const stream = new PassThrough();
  const reader = new Reader(stream);
  stream.write('par');
  await expect(reader.readLine({ signal: AbortSignal.timeout(10) })).rejects.toThrow('timeout');
  const first = reader.readLine();
  const abandoned = reader.read(1, { signal: AbortSignal.timeout(10) });
  const later = [reader.read(2), reader.readAll()];
  await expect(abandoned).rejects.toThrow('timeout');
  stream.end('t\nabcd');
  expect((await Promise.all([first, ...later])).map(text)).toEqual(['part', 'ab', 'cd']);
});

it('can be polled', async () => {
  const stream = new PassThrough();
  const reader = new Reader(stream);
  expect(await reader.readAvailable()).toEqual(B.empty);
  stream.write('late');
  await delay(10);
  expect(text(await reader.readAvailable())).toBe('late');
});

it('can answer on a socket whose input has ended', async () => {
  const server = createServer({ allowHalfOpen: true }, async (socket) => {
    const request = await new Reader(socket).readAll();
    const writer = new Writer(socket, { newline: 'crlf' });
    await writer.writeLine(B.reverse(request));
    await writer.close();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const reader = new Reader(connect(server.address().port, '127.0.0.1').end('abc'));
  expect([text(await reader.readLine()), await reader.isEOF()]).toEqual(['cba', true]);
  server.close();
});
