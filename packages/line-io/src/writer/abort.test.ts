import { checkFailingProducer, MISHAP } from '@bytestring/test-kit';
import { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { Writer, WriterSync } from '../index.js';

const never = () => new Promise(() => undefined);

describe.each([Writer, WriterSync])('$name', (Class) => {
  it('aborts any sink when the producer fails, and then closes quietly', () =>
    checkFailingProducer(async (target, lines) => {
      const writer = new Class(target);
      try {
        for (const line of lines) await writer.writeLine(line);
      } catch (error) {
        await writer.abort(error);
        throw error;
      } finally {
        await writer.close();
      }
    }, Class === WriterSync));

  it('discards buffered output, closes a sink that cannot abort, and rejects later writes', async () => {
    const calls = [];
    const writer = new Class({
      writeSync: () => calls.push('write'),
      closeSync: () => calls.push('close'),
    });
    await writer.write('a');
    await writer.abort();
    await writer.abort(MISHAP);
    await expect(async () => writer.write('b')).rejects.toMatchObject({ code: 'CLOSED' });
    expect(calls).toEqual(['close']);
  });

  it('does not abort after it has closed', async () => {
    const calls = [];
    const writer = new Class({ writeSync: () => 1, abortSync: () => calls.push('abort') });
    await writer.close();
    await writer.abort(MISHAP);
    expect(calls).toEqual([]);
  });
});

it.each([
  ['a Node stream', () => new Writable({ write: never })],
  ['a web stream', () => new WritableStream({ write: never })],
])('ends the calls that wait for %s', async (_, make) => {
  const stream = make();
  const writer = new Writer(stream, { bufferSize: 0 });
  const calls = Promise.allSettled([writer.write('a'), writer.write('b'), writer.close()]);
  await setImmediate();
  await writer.abort(MISHAP);
  expect((await calls).map(({ reason }) => reason)).toEqual([MISHAP, MISHAP, MISHAP]);
  expect(stream.destroyed ?? !stream.locked).toBe(true);
});

it('ends a write that waits for its source', async () => {
  const writer = new Writer({ writeSync: () => 1 });
  const written = writer.write(new ReadableStream({ pull: never })).catch((error) => error);
  await setImmediate();
  await writer.abort(MISHAP);
  expect(await written).toBe(MISHAP);
});
